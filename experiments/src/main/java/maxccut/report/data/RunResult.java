package maxccut.report.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What one planned run gave, finished or not, in the user's units. A line of {@code runs.csv} is
 * all of it, and every other table is a view of these.
 *
 * @param outcome its value and bound are weights of cuts in the user's units, so more is better
 * @param bestSeconds when it first had its value, counting the time of its start; null if unknown
 * @param objective null unless the graph stands for a QUBO or Ising model
 * @param start null for a method that begins from nothing
 * @param climb null unless this is a finished run of LS
 * @param cause why it failed; otherwise empty
 */
public record RunResult(
    String graph,
    int colors,
    String method,
    long seed,
    Outcome outcome,
    @Nullable Double bestSeconds,
    @Nullable ModelResult objective,
    @Nullable Start start,
    @Nullable Climb climb,
    String cause) {

  /** The flips of a run of LS in order, and the largest k for which its result is k-optimal. */
  public record Climb(List<ReportedFlip> flips, @Nullable Integer certifiedRadius) {
    static final Climb UNKNOWN = new Climb(List.of(), null);
  }

  /** A flip of {@code size} vertices, found {@code seconds} after LS began. */
  public record ReportedFlip(int size, BigDecimal gain, double seconds) {}

  /**
   * How a planned run stands. A finished ILP run may lack a value, a bound or both.
   *
   * @param commit with -dirty if the tree was edited; null if the record names none
   */
  public record Outcome(
      String status,
      @Nullable BigDecimal value,
      @Nullable BigDecimal bound,
      @Nullable Double seconds,
      @Nullable Double cpuSeconds,
      @Nullable String commit) {
    public static final Outcome PENDING = new Outcome("pending", null, null, null, null, null);
    public static final Outcome FAILED = new Outcome("failed", null, null, null, null, null);

    public boolean finished() {
      return !status.equals(PENDING.status) && !status.equals(FAILED.status);
    }
  }

  /** The method whose coloring a run begins from, and that coloring's value once it is known. */
  public record Start(String method, @Nullable BigDecimal value) {}

  /** A run's value, its bound and its start's value as objectives of a model. */
  public record ModelResult(
      boolean maximized,
      @Nullable BigDecimal value,
      @Nullable BigDecimal bound,
      @Nullable BigDecimal startValue) {}

  /** Returns a run of which only its cells in {@code results.csv} are known. */
  public static RunResult of(
      Row.Key instance, RunKind kind, Outcome outcome, @Nullable Climb climb) {
    return new RunResult(
        instance.graph(),
        instance.colors(),
        kind.id(),
        Settings.USUAL_SEED,
        outcome,
        null,
        null,
        null,
        climb,
        "");
  }

  public Row.Key key() {
    return new Row.Key(graph, colors);
  }

  /** Returns the runs of each instance, in their order. */
  public static List<List<RunResult>> byInstance(List<RunResult> runs) {
    return List.copyOf(
        runs.stream().collect(groupingBy(RunResult::key, LinkedHashMap::new, toList())).values());
  }

  /** Returns its value in the user's terms: a cut's weight, or a model's objective. */
  public @Nullable BigDecimal userValue() {
    return objective == null ? outcome.value() : objective.value();
  }

  public @Nullable BigDecimal userBound() {
    return objective == null ? outcome.bound() : objective.bound();
  }

  public boolean isMaximized() {
    return objective == null || objective.maximized();
  }

  /** Returns the size of the first flip of LS, if it made one. */
  public @Nullable Integer firstFlip() {
    return climb == null || climb.flips().isEmpty() ? null : climb.flips().get(0).size();
  }

  /** Returns the line without its bound, which another run's value has shown to be wrong. */
  RunResult refuted() {
    return new RunResult(
        graph,
        colors,
        method,
        seed,
        new Outcome(
            "refuted",
            outcome.value(),
            null,
            outcome.seconds(),
            outcome.cpuSeconds(),
            outcome.commit()),
        bestSeconds,
        objective == null
            ? null
            : new ModelResult(
                objective.maximized(), objective.value(), null, objective.startValue()),
        start,
        climb,
        cause);
  }
}
