package maxccut.report.findings;

import java.util.Optional;
import maxccut.report.data.Figures;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.stats.ClusteredSample;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's claims on one part of the instances: a line of {@code findings.csv}.
 *
 * @param strongStarts whether only starts count that are worth at least the paper's
 */
public record Finding(
    PaperClaim claim, GraphSubset subset, boolean strongStarts, Counts counts, Judgment judgment) {

  /**
   * What a verdict rests on. A sample has an observation per instance, which is the mean over its
   * seeds, and a cluster per graph.
   *
   * @param ours 1 where the instance has the property that the claim is about
   * @param paper the paper's count; null where it gives none for these instances
   * @param lead our observation less the paper's, or less the ILP's for the claim on the ILP; null
   *     for the claims on flips, which the paper does not give by instance
   * @param ilp the starts that the ILP improved; null but for the claim on it
   */
  public record Counts(
      ClusteredSample ours,
      @Nullable PaperCount paper,
      @Nullable ClusteredSample lead,
      @Nullable IlpCount ilp) {}

  /** How many of some instances have a property in the paper. */
  public record PaperCount(int count, int outOf) {}

  /** How many starts the ILP improved, in the paper and in this run. */
  public record IlpCount(int paper, double ours) {}

  public int instances() {
    return counts.ours().size();
  }

  public Standing standing() {
    return judgment.standing();
  }

  /** Returns our count, as it is printed. */
  public String ours() {
    return Figures.count(counts.ours().sum());
  }

  public Optional<PaperCount> paper() {
    return Optional.ofNullable(counts.paper());
  }

  Optional<IlpCount> ilp() {
    return Optional.ofNullable(counts.ilp());
  }

  Optional<ClusteredSample> lead() {
    return Optional.ofNullable(counts.lead()).filter(lead -> lead.size() > 0);
  }

  /** Returns the name of its instances and starts. */
  public String subsetLabel() {
    return subset.label() + (strongStarts ? " with strong starts" : "");
  }
}
