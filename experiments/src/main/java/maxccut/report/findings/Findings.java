package maxccut.report.findings;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import maxccut.report.data.Conditions;
import maxccut.report.data.Figures;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunResult;
import maxccut.report.data.Truth;

/** The verdicts of a run on each of the paper's claims, over all its seeds. */
public final class Findings {
  private final List<ClimbedStart> starts;
  private final List<Finding> all = new ArrayList<>();

  /** Takes a row for each instance and seed. */
  public Findings(List<Row> rows, Conditions conditions) {
    starts =
        rows.stream()
            .filter(ClimbedStart::isPlanned)
            .map(row -> new ClimbedStart(row, conditions))
            .toList();
    for (PaperClaim claim :
        starts.isEmpty() ? List.<PaperClaim>of() : List.of(PaperClaim.values())) {
      for (GraphSubset subset : GraphSubset.values()) {
        for (Finding finding : new Referee(claim, subset, starts, conditions).findings()) {
          if (finding.instances() > 0 || (subset == GraphSubset.ALL && !finding.strongStarts())) {
            all.add(finding);
          }
        }
      }
    }
  }

  /** Returns whether the run lacks MOH and LS on any of the paper's instances. */
  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns the findings that have instances, and always the {@link #overall} ones. */
  public List<Finding> all() {
    return List.copyOf(all);
  }

  public List<Finding> on(PaperClaim claim) {
    return all.stream().filter(finding -> finding.claim() == claim).toList();
  }

  /** Returns a claim's finding on all graphs and starts. The findings must not be empty. */
  public Finding overall(PaperClaim claim) {
    return on(claim).get(0);
  }

  /** Returns how many of the paper's instances the run has. */
  public int instances() {
    return (int) starts.stream().map(start -> start.row().key()).distinct().count();
  }

  /** Returns the most seeds that an instance has. */
  public int seeds() {
    Map<Row.Key, Long> seeds =
        starts.stream().collect(groupingBy(start -> start.row().key(), counting()));
    return seeds.values().stream().mapToInt(Long::intValue).max().orElse(0);
  }

  /** Returns on how many instances with a flip that counts the first one has certain sizes. */
  public double firstFlips(IntPredicate size) {
    return StartCounter.sample(improved(), start -> size.test(firstSize(start)) ? 1 : 0).sum();
  }

  /** Returns for each instance with a flip that counts the median size of its first flips. */
  public double[] firstFlipSizes() {
    return improved().stream().collect(groupingBy(start -> start.row().key())).values().stream()
        .mapToDouble(seeds -> Figures.median(seeds.stream().mapToDouble(Findings::firstSize)))
        .sorted()
        .toArray();
  }

  /** Returns the longest that the paper's engine took, where it found a flip within a minute. */
  public OptionalDouble slowestQuickFlip() {
    return improved().stream()
        .filter(start -> start.isImprovedQuickly() == Truth.YES)
        .flatMap(start -> start.paperEngineFlip().stream())
        .mapToDouble(RunResult.ReportedFlip::seconds)
        .max();
  }

  /** Returns from how many starts with a flip the paper's engine had less than its minute. */
  public long untimedStarts() {
    return improved().stream().filter(start -> start.isImprovedQuickly() == Truth.UNKNOWN).count();
  }

  /** Returns of how many starts it is not known whether a flip that counts improves them. */
  public long unsettledStarts() {
    return starts.stream().filter(start -> start.hasSmallFlip() == Truth.UNKNOWN).count();
  }

  public boolean hasAllInstances() {
    return instances() == Published.rows().size();
  }

  private List<ClimbedStart> improved() {
    return starts.stream().filter(start -> start.hasSmallFlip() == Truth.YES).toList();
  }

  private static int firstSize(ClimbedStart start) {
    return start.firstFlip().orElseThrow().size();
  }
}
