package maxccut.report.data;

import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import maxccut.gset.GSet;
import maxccut.run.store.Weights;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one instance: a line of {@code results.csv}. Values are in the user's units.
 *
 * @param outcomes has an entry for each planned run
 * @param climbs has an entry for each finished run of LS; the paper's rows have none
 */
public record Row(
    String graph,
    int colors,
    int vertexCount,
    int edgeCount,
    Weights weights,
    Map<RunKind, Outcome> outcomes,
    Map<RunKind, Climb> climbs) {

  /** Returns the runs of the paper's protocol. */
  public static RunKind[] paperRuns() {
    return new RunKind[] {MOH, LS, ILP1, ILP2};
  }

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

  /** Identifies an instance across our results, the paper's and the literature's. */
  public record Key(String graph, int colors) {}

  public Key key() {
    return new Key(graph, colors);
  }

  /** Returns the graph's name as the paper writes it: g22 for G22. */
  public String label() {
    return isGSet() ? "g" + graph.substring(1) : graph;
  }

  boolean isGSet() {
    return GSet.canonicalName(graph).filter(graph::equals).isPresent();
  }

  /** Returns whether summaries count this instance. Like the paper, they leave out G23. */
  public boolean isCounted() {
    return !(isGSet() && graph.startsWith("G23"));
  }

  public Family family() {
    return Family.of(graph);
  }

  public Climb climb(RunKind kind) {
    return climbs.getOrDefault(kind, Climb.UNKNOWN);
  }

  /** Returns the flips of the run LS. */
  public List<ReportedFlip> flips() {
    return climb(LS).flips();
  }

  /** Returns the radius that a climb has proved, unless it has proved its result optimal. */
  public @Nullable Integer openRadius(RunKind kind) {
    Integer radius = climb(kind).certifiedRadius();
    return radius == null || radius >= vertexCount ? null : radius;
  }

  public boolean planned(RunKind kind) {
    return outcomes.containsKey(kind);
  }

  public Outcome outcome(RunKind kind) {
    return outcomes.getOrDefault(kind, Outcome.PENDING);
  }

  public boolean finished(RunKind... kinds) {
    return Stream.of(kinds).allMatch(kind -> outcome(kind).finished());
  }

  /** Returns the best value among those of the runs that have one. */
  public @Nullable BigDecimal value(RunKind... kinds) {
    return Stream.of(kinds)
        .map(kind -> outcome(kind).value())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Returns the smallest bound among those of the runs that have one. */
  public @Nullable BigDecimal bound(RunKind... kinds) {
    return Stream.of(kinds)
        .map(kind -> outcome(kind).bound())
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  public @Nullable BigDecimal bestValue() {
    return value(RunKind.values());
  }

  public @Nullable BigDecimal bestBound() {
    return bound(RunKind.values());
  }

  /** Returns whether one of the runs ended above the start. */
  public Truth improvedBy(RunKind... kinds) {
    return Truth.of(above(value(kinds), value(MOH)), finished(MOH) && finished(kinds));
  }

  /** Returns whether an ILP bound equals the best value of the runs. */
  Truth provedOptimal(RunKind... kinds) {
    return Truth.of(same(value(kinds), bound(ILP1, ILP2)), finished(kinds) && finished(ILP1, ILP2));
  }

  /** Returns whether the start lies below the ILP's bounds, so that it may not be optimal. */
  public Truth improvable() {
    return improvedBy(LS, ILP1, ILP2) == Truth.YES ? Truth.YES : provedOptimal(MOH).not();
  }

  /** Returns how far the best bound lies above the best value, in percent of that value. */
  public @Nullable BigDecimal gapPercent() {
    BigDecimal value = bestValue();
    BigDecimal bound = bestBound();
    return value == null || bound == null ? null : percent(bound.subtract(value), value);
  }

  /** Returns null unless the whole is positive. */
  public static @Nullable BigDecimal percent(BigDecimal part, @Nullable BigDecimal whole) {
    return whole == null || whole.signum() <= 0
        ? null
        : part.movePointRight(2).divide(whole, 4, RoundingMode.HALF_EVEN);
  }

  public static List<Row> where(List<Row> rows, Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }

  public static boolean above(@Nullable BigDecimal left, @Nullable BigDecimal right) {
    return left != null && right != null && left.compareTo(right) > 0;
  }

  public static boolean same(@Nullable BigDecimal left, @Nullable BigDecimal right) {
    return left != null && right != null && left.compareTo(right) == 0;
  }
}
