package maxccut.service.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFile;
import maxccut.io.QuadraticModel;
import org.jspecify.annotations.Nullable;

/**
 * What a user measures a coloring by, its <em>score</em>: the weight of the cut, a model's
 * objective, or the disagreements of a clustering. Each is a constant plus or minus a cut in {@link
 * #graph}, in the units of the user's file.
 */
public final class Goal {
  private final GraphFile file;
  private final @Nullable QuadraticModel model;
  private final boolean clustering;
  private final WeightedGraph graph;

  public Goal(GraphFile file, boolean clustering) {
    this.file = file;
    this.model = file.model().orElse(null);
    this.clustering = clustering;
    this.graph = clustering ? Clusters.negated(file.graph()) : file.graph();
  }

  public GraphFile file() {
    return file;
  }

  public boolean isClustering() {
    return clustering;
  }

  /** Returns whether the score is called the value, and not the objective. */
  public boolean isCut() {
    return model == null && !clustering;
  }

  /** Returns the graph, on the file's vertices, whose cut is to be large. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns a coloring's score. That of a model comes from its entries as they were written. */
  public BigDecimal score(Coloring coloring) {
    return model == null ? scoreOf(graph.value(coloring)) : model.objective(coloring);
  }

  /** Returns the score of a cut with this value. */
  BigDecimal scoreOf(long cut) {
    return model == null
        ? clustering ? disagreements(file.toUserUnits(cut)) : file.toUserUnits(cut)
        : model.objectiveOf(cut);
  }

  private BigDecimal disagreements(BigDecimal cut) {
    BigDecimal sum =
        file.toUserUnits(graph.positiveWeight())
            .subtract(cut)
            .add(file.conflictingWeight())
            .stripTrailingZeros();
    return sum.setScale(Math.max(0, sum.scale()));
  }

  /** Returns the score that nothing beats under the weights as written, given a bound on cuts. */
  BigDecimal boundOf(long bound) {
    if (model != null) {
      return model.objectiveBound(bound);
    }
    BigDecimal cut = file.widenBound(bound);
    return clustering ? disagreements(cut).max(BigDecimal.ZERO) : cut;
  }

  /** Returns whether a coloring's score is as good as the target, or better. */
  public boolean reaches(Coloring coloring, BigDecimal target) {
    int order = score(coloring).compareTo(target);
    return isMaximized() ? order >= 0 : order <= 0;
  }

  /** Returns the cut below which no coloring reaches the target. */
  long leastCutFor(BigDecimal target) {
    BigDecimal cut = isMaximized() ? target.subtract(scoreOf(0)) : scoreOf(0).subtract(target);
    BigDecimal limit = BigDecimal.valueOf(2 * WeightedGraph.MAX_TOTAL_WEIGHT);
    return (model == null ? cut : cut.subtract(file.roundingError()))
        .scaleByPowerOfTen(file.decimals())
        .min(limit)
        .max(limit.negate())
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }

  boolean isMaximized() {
    return model == null ? !clustering : model.maximizes();
  }
}
