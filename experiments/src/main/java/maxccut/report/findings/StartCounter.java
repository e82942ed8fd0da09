package maxccut.report.findings;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import maxccut.report.data.Published;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.findings.Finding.Counts;
import maxccut.report.findings.Finding.IlpCount;
import maxccut.report.findings.Finding.PaperCount;
import maxccut.report.stats.ClusteredSample;

/** Counts the starts that speak for a claim. */
final class StartCounter {
  /** What to make of a start of which the runs have not shown enough. */
  enum Doubt {
    /** Count only what has been seen. */
    AS_SEEN,
    AGAINST_THE_CLAIM,
    FOR_THE_CLAIM
  }

  private final List<ClimbedStart> starts;
  private final Doubt doubt;

  StartCounter(List<ClimbedStart> starts, Doubt doubt) {
    this.starts = starts;
    this.doubt = doubt;
  }

  Counts count(PaperClaim claim) {
    return switch (claim) {
      case LS_IMPROVES_STARTS ->
          new Counts(
              sample(starts, this::ls),
              new PaperCount(inPaper(LS), instances()),
              sample(starts, start -> ls(start) - inPaper(start, LS)),
              null);
      case LS_BEATS_ILP ->
          new Counts(
              sample(starts, this::ls),
              new PaperCount(inPaper(LS), instances()),
              sample(starts, start -> ls(start) - ilp(start)),
              new IlpCount(inPaper(ILP1, ILP2), sample(starts, this::ilp).sum()));
      case FIRST_FLIP_ABOVE_TWO ->
          amongImproved(ClimbedStart::needsMoreThanTwo, Published.FIRST_FLIPS_ABOVE_TWO);
      case FIRST_FLIP_WITHIN_A_MINUTE ->
          amongImproved(ClimbedStart::isImprovedQuickly, Published.FIRST_FLIPS_WITHIN_60_S);
    };
  }

  /** The paper has its count only over all of its instances. */
  private Counts amongImproved(Function<ClimbedStart, Truth> property, int published) {
    ToDoubleFunction<ClimbedStart> score = start -> score(property.apply(start));
    List<ClimbedStart> improved =
        starts.stream().filter(start -> isImproved(start, score.applyAsDouble(start))).toList();
    return new Counts(
        sample(improved, score),
        instances() == Published.rows().size() ? new PaperCount(published, inPaper(LS)) : null,
        null,
        null);
  }

  /** A start that may have a flip is taken in if that moves the share the way of the doubt. */
  private boolean isImproved(ClimbedStart start, double score) {
    return switch (start.hasSmallFlip()) {
      case YES -> true;
      case NO -> false;
      case UNKNOWN -> doubt == (score > 0 ? Doubt.FOR_THE_CLAIM : Doubt.AGAINST_THE_CLAIM);
    };
  }

  private double ls(ClimbedStart start) {
    return score(start.hasSmallFlip());
  }

  private double ilp(ClimbedStart start) {
    Truth improved = start.isImprovedByIlp();
    return improved == Truth.YES || (improved == Truth.UNKNOWN && doubt == Doubt.AGAINST_THE_CLAIM)
        ? 1
        : 0;
  }

  private double score(Truth truth) {
    return truth == Truth.YES || (truth == Truth.UNKNOWN && doubt == Doubt.FOR_THE_CLAIM) ? 1 : 0;
  }

  private int instances() {
    return (int) starts.stream().map(start -> start.row().key()).distinct().count();
  }

  private int inPaper(RunKind... kinds) {
    return (int) Math.round(sample(starts, start -> inPaper(start, kinds)).sum());
  }

  private static double inPaper(ClimbedStart start, RunKind... kinds) {
    return start.paper().improvedBy(kinds) == Truth.YES ? 1 : 0;
  }

  /** Returns a cluster per graph, with the mean over the seeds of each of its instances. */
  static ClusteredSample sample(List<ClimbedStart> starts, ToDoubleFunction<ClimbedStart> figure) {
    return new ClusteredSample(
        starts.stream()
            .collect(
                groupingBy(
                    start -> start.row().graph(),
                    LinkedHashMap::new,
                    groupingBy(start -> start.row().colors(), averagingDouble(figure))))
            .values()
            .stream()
            .map(byColors -> List.copyOf(byColors.values()))
            .toList());
  }
}
