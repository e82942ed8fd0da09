package maxccut.service.internal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.io.QuadraticModel;
import org.jspecify.annotations.Nullable;

/**
 * What a user measures a coloring by, its <em>score</em>: the weight of the cut, or some objective.
 * Each is a constant plus or minus a multiple of a cut in {@link #graph}.
 */
public final class Goal {
  /** What is asked of a file. A model is the largest cut of its graph. */
  public enum Aim {
    LARGEST_CUT,
    LEAST_CUT,
    CLUSTERING,
    MODULARITY
  }

  private final GraphFile file;
  private final Aim aim;
  private final @Nullable QuadraticModel model;
  private final @Nullable ColorCosts costs;
  private final @Nullable Modularity modularity;
  private final WeightedGraph graph;
  private final int decimals;

  /** The most by which a cut differs from the score's, as the graph was rounded once more. */
  private final BigDecimal ownError;

  /** The score of a cut of 0. */
  private final BigDecimal constant;

  /**
   * Takes a modularity just for that aim.
   *
   * @param withPairs if not, the graph of a modularity is left without edges, and says nothing
   */
  public Goal(
      GraphFile file,
      Aim aim,
      @Nullable ColorCosts costs,
      @Nullable Modularity modularity,
      boolean withPairs) {
    this.file = file;
    this.aim = aim;
    this.model = file.model().orElse(null);
    this.costs = costs;
    this.modularity = modularity;
    WeightedGraph signed =
        aim == Aim.LARGEST_CUT || aim == Aim.MODULARITY
            ? file.graph()
            : Clusters.negated(file.graph());
    GraphFile built =
        modularity != null
            ? (withPairs
                ? modularity.pairs()
                : new DecimalGraphBuilder(signed.vertexCount()).build())
            : costs != null ? costs.addedTo(signed, file.decimals()) : null;
    graph = built == null ? signed : built.graph();
    decimals = (built == null ? file : built).decimals();
    ownError = built == null ? ZERO : built.roundingError();
    constant =
        model != null
            ? model.objectiveOf(0)
            : modularity != null ? modularity.ofCut(ZERO) : uncutScore(file, aim, signed, costs);
  }

  private static BigDecimal uncutScore(
      GraphFile file, Aim aim, WeightedGraph signed, @Nullable ColorCosts costs) {
    BigDecimal ofEdges =
        aim == Aim.CLUSTERING
            ? file.toUserUnits(signed.positiveWeight()).add(file.conflictingWeight())
            : aim == Aim.LARGEST_CUT && costs != null
                ? file.toUserUnits(2 * signed.positiveWeight() - signed.totalAbsWeight())
                : ZERO;
    return costs == null ? ofEdges : ofEdges.add(costs.total());
  }

  public GraphFile file() {
    return file;
  }

  /** Returns whether the classes are clusters or communities. */
  public boolean isClustering() {
    return aim == Aim.CLUSTERING || aim == Aim.MODULARITY;
  }

  /** Returns whether the score is called the value, and not the objective. */
  public boolean isCut() {
    return aim == Aim.LARGEST_CUT && model == null && costs == null;
  }

  public Optional<Modularity> modularity() {
    return Optional.ofNullable(modularity);
  }

  Optional<ColorCosts> costs() {
    return Optional.ofNullable(costs);
  }

  /**
   * Returns the graph whose cut is to be large. It has the file's vertices, and then one for each
   * of {@link #fixedColors}.
   */
  public WeightedGraph graph() {
    return graph;
  }

  int[] fixedColors() {
    return costs == null ? new int[0] : costs.colors;
  }

  /** Returns the power of ten by which the graph's weights were multiplied. */
  int decimals() {
    return decimals;
  }

  /** Returns the most by which rounding has changed a cut, before that multiplication. */
  BigDecimal cutError() {
    return (modularity == null ? file.roundingError() : modularity.error()).add(ownError);
  }

  /** Returns a coloring's score. Costs, and the entries of a model, count as they were written. */
  public BigDecimal score(Coloring coloring) {
    if (model != null || modularity != null) {
      return model != null
          ? model.objective(coloring)
          : plain(requireNonNull(modularity).of(coloring));
    }
    BigDecimal cut = file.toUserUnits(file.graph().value(coloring));
    BigDecimal saved = costs == null ? ZERO : costs.total().subtract(costs.of(coloring));
    return scoreOf((aim == Aim.LARGEST_CUT ? cut : cut.negate()).add(saved));
  }

  /** Returns the score of a cut with this value. */
  BigDecimal scoreOf(long cut) {
    return scoreOf(BigDecimal.valueOf(cut, decimals));
  }

  private BigDecimal scoreOf(BigDecimal cut) {
    return plain(
        modularity != null
            ? modularity.ofCut(cut)
            : isMaximized() ? constant.add(cut) : constant.subtract(cut));
  }

  /** Returns what a score changes by if the cut does by so much, rounded up. */
  BigDecimal changeOf(BigDecimal cut, int digits) {
    return plain(
        modularity == null
            ? cut
            : cut.divide(modularity.divisor(), new MathContext(digits, RoundingMode.UP)));
  }

  /** Returns the score that nothing beats under the weights as written, given a bound on cuts. */
  BigDecimal boundOf(long bound) {
    BigDecimal score = scoreOf(BigDecimal.valueOf(bound, decimals).add(cutError()));
    return aim == Aim.CLUSTERING && costs == null ? score.max(ZERO) : score;
  }

  /** Returns whether a score is as good as the target, or better. */
  public boolean reaches(BigDecimal score, BigDecimal target) {
    return isMaximized() ? score.compareTo(target) >= 0 : score.compareTo(target) <= 0;
  }

  /** Returns the cut below which no coloring reaches the target. */
  long leastCutFor(BigDecimal target) {
    BigDecimal rise = isMaximized() ? target.subtract(constant) : constant.subtract(target);
    BigDecimal doubt =
        model != null
            ? file.roundingError()
            : modularity != null ? ownError.add(modularity.lastPlace()) : ownError;
    BigDecimal limit = BigDecimal.valueOf(2 * WeightedGraph.MAX_TOTAL_WEIGHT);
    return rise.multiply(modularity == null ? ONE : modularity.divisor())
        .subtract(doubt)
        .scaleByPowerOfTen(decimals)
        .min(limit)
        .max(limit.negate())
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }

  boolean isMaximized() {
    return model != null ? model.maximizes() : modularity != null || isCut();
  }

  /** Returns a number without trailing zeros after its point, and without an exponent before it. */
  static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }
}
