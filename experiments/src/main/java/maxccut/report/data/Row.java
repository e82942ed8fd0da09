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
import maxccut.report.data.RunResult.Climb;
import maxccut.report.data.RunResult.Outcome;
import maxccut.report.data.RunResult.ReportedFlip;
import maxccut.run.store.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A view of the runs of one instance and one seed: a line of {@code results.csv}.
 *
 * @param runs has an entry for each planned run
 */
public record Row(
    String graph,
    int colors,
    int vertexCount,
    int edgeCount,
    Weights weights,
    Map<RunKind, RunResult> runs) {

  /** Returns the runs of the paper's protocol. */
  public static RunKind[] paperRuns() {
    return new RunKind[] {MOH, LS, ILP1, ILP2};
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
    RunResult run = runs.get(kind);
    return run == null || run.climb() == null ? Climb.UNKNOWN : run.climb();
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
    return runs.containsKey(kind);
  }

  public Outcome outcome(RunKind kind) {
    RunResult run = runs.get(kind);
    return run == null ? Outcome.PENDING : run.outcome();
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
    return gapPercent(RunKind.values());
  }

  /** Returns the same for some runs, or null unless they have a bound and a positive value. */
  public @Nullable BigDecimal gapPercent(RunKind... kinds) {
    BigDecimal value = value(kinds);
    BigDecimal bound = bound(kinds);
    return value == null || bound == null || value.signum() <= 0
        ? null
        : bound.subtract(value).movePointRight(2).divide(value, 4, RoundingMode.HALF_EVEN);
  }

  public static <T> List<T> where(List<T> rows, Predicate<T> test) {
    return rows.stream().filter(test).toList();
  }

  public static boolean above(@Nullable BigDecimal left, @Nullable BigDecimal right) {
    return left != null && right != null && left.compareTo(right) > 0;
  }

  public static boolean same(@Nullable BigDecimal left, @Nullable BigDecimal right) {
    return left != null && right != null && left.compareTo(right) == 0;
  }
}
