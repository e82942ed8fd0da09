package maxccut.report.data;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One planned run, finished or not: a line of {@code runs.csv}.
 *
 * @param outcome its value and bound are weights of cuts in the user's units, so more is better
 * @param bestSeconds when it first had its value, counting the time of its start; null if unknown
 * @param objective null unless the graph stands for a QUBO or Ising model
 * @param start null for a method that begins from nothing
 * @param climb null unless this is a finished run of LS
 * @param cause why it failed; otherwise empty
 */
public record RunLine(
    String graph,
    int colors,
    String method,
    long seed,
    Row.Outcome outcome,
    @Nullable Double bestSeconds,
    @Nullable ModelResult objective,
    @Nullable Start start,
    Row.@Nullable Climb climb,
    String cause) {

  /** The method whose coloring a run begins from, and that coloring's value once it is known. */
  public record Start(String method, @Nullable BigDecimal value) {}

  /** A run's value, its bound and its start's value as objectives of a model. */
  public record ModelResult(
      boolean maximized,
      @Nullable BigDecimal value,
      @Nullable BigDecimal bound,
      @Nullable BigDecimal startValue) {}

  public Row.Key key() {
    return new Row.Key(graph, colors);
  }

  /** Returns the size of the first flip of LS, if it made one. */
  public @Nullable Integer firstFlip() {
    return climb == null || climb.flips().isEmpty() ? null : climb.flips().get(0).size();
  }

  /** Returns the line without its bound, which another run's value has shown to be wrong. */
  RunLine refuted() {
    return new RunLine(
        graph,
        colors,
        method,
        seed,
        new Row.Outcome(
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
