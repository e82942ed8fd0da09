package maxccut.service.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.bound.ClaimTerms;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SizeLimits;
import maxccut.io.GraphFile;
import maxccut.search.StopReason;
import maxccut.service.internal.ScaledGadget.Enforcement;
import org.jspecify.annotations.Nullable;

/**
 * A user's problem as plain Max c-Cut: the graph and the c that the algorithms get, and the way
 * back from what they find.
 *
 * <p>The rule on rounded weights stands here. Bounds are widened so that they hold for the weights
 * as written, and nothing is called optimal or given a certified radius.
 */
public final class Formulation {
  /** The limit of a clustering that may have any number of clusters. */
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Unused colors with which flips can open new clusters; more than a search gets to try. */
  private static final int SPARE_CLUSTERS = 32;

  /** The factor of a modularity is a fraction, and gets so many digits. */
  private static final int FACTOR_DIGITS = 34;

  /** The most vertices of which a graph may have all pairs. */
  public static final int MOST_PAIRED_VERTICES = 3000;

  private final Goal goal;
  private final Constraints constraints;
  private final int limit;
  private final Enforcement wanted;
  private final int neededColors;
  private final int colors;
  private final @Nullable ScaledGadget gadget;

  /**
   * Formulates a problem in outline. Its graph is the goal's, and enforces no constraint.
   *
   * @throws IllegalArgumentException if no coloring meets the constraints
   */
  public Formulation(Goal goal, Constraints constraints) {
    this.goal = goal;
    this.constraints = constraints;
    this.limit = constraints.limit();
    Map<Integer, BitSet> binding = constraints.binding(goal);
    this.wanted =
        new Enforcement(limit, binding, constraints.sizes(goal, binding), BigDecimal.ZERO, false);
    this.neededColors =
        hasFreeClusters() ? Math.min(limit, Clusters.enoughColors(goal.graph())) : limit;
    this.colors = neededColors;
    this.gadget = null;
  }

  private Formulation(Formulation base, int colors, Enforcement wanted) {
    this.goal = base.goal;
    this.constraints = base.constraints;
    this.limit = base.limit;
    this.wanted = wanted;
    this.neededColors = base.neededColors;
    this.colors = colors;
    this.gadget =
        wanted.lists().isEmpty() && wanted.penalty().signum() == 0
            ? null
            : ScaledGadget.of(goal, wanted);
  }

  /** Formulates a graph's cut, or a model, with all colors allowed. */
  public static Formulation plain(GraphFile file, int colors) {
    return new Formulation(
        new Goal(file, Goal.Aim.LARGEST_CUT, null, null, false),
        new Constraints(colors, new ColorLists(file, Map.of()), false, NO_LIMIT));
  }

  /**
   * Returns a formulation whose graph enforces the lists, and has this penalty on the sizes: 0 if
   * there are none.
   *
   * @throws IllegalArgumentException if that graph would be too large or too heavy
   */
  public Formulation enforced(BigDecimal penalty) {
    return new Formulation(
        this, colors, new Enforcement(limit, wanted.lists(), wanted.sizes(), penalty, false));
  }

  /**
   * Returns a formulation in which colorings that differ for the user differ in more than the names
   * of their colors.
   */
  public Formulation forCounting() {
    int all = hasFreeClusters() ? Math.max(2, Math.min(limit, goal.graph().vertexCount())) : colors;
    return new Formulation(
        this, all, new Enforcement(limit, wanted.lists(), wanted.sizes(), wanted.penalty(), true));
  }

  /** Returns the limits on the classes of the goal's graph, with its lists. */
  public Optional<SizeLimits> sizes() {
    return Optional.ofNullable(wanted.sizes());
  }

  public BigDecimal penalty() {
    return wanted.penalty();
  }

  /** Returns how far a bound on {@link #graph} may lie above a coloring that it proves optimal. */
  public long slack() {
    return gadget == null ? 0 : gadget.slack();
  }

  public Goal goal() {
    return goal;
  }

  /** Returns the graph for the algorithms, of which a certificate speaks. */
  public WeightedGraph graph() {
    return gadget == null ? goal.graph() : gadget.graph();
  }

  /** Returns the c for the algorithms. */
  public int colors() {
    return colors;
  }

  /** Returns the power of ten by which the user's units were multiplied for {@link #graph}. */
  public int decimals() {
    return goal.decimals() - (gadget == null ? 0 : gadget.droppedDecimals);
  }

  /** Returns whether a color is just a cluster's name, so that classes may merge and be renamed. */
  public boolean hasFreeClusters() {
    return goal.isClustering() && wanted.lists().isEmpty() && wanted.sizes() == null;
  }

  /** Returns a formulation in which flips of an accepted coloring do not run out of colors. */
  public Formulation withRoomFor(Coloring accepted) {
    if (!hasFreeClusters()) {
      return this;
    }
    int most = Math.min(limit, goal.graph().vertexCount());
    int roomy = Math.max(neededColors, Math.min(accepted.colorCount() + SPARE_CLUSTERS, most));
    return new Formulation(this, roomy, wanted);
  }

  /** Returns whether a bound for so many colors on {@link #graph} holds for the problem. */
  public boolean isBoundedWith(int colorCount) {
    return hasFreeClusters() ? colorCount >= neededColors : colorCount == colors;
  }

  /**
   * Returns a user's coloring in the form that results have.
   *
   * @throws IllegalArgumentException if it does not fit the graph, or breaks a constraint
   */
  public Coloring accept(Coloring given) {
    Coloring coloring = normalized(given);
    IllegalArgumentException breach = breach(coloring).orElse(null);
    if (breach != null) {
      throw breach;
    }
    return coloring;
  }

  /** The same for a coloring that may break a constraint. */
  public Coloring normalized(Coloring given) {
    int n = goal.file().graph().vertexCount();
    if (given.vertexCount() != n) {
      throw new IllegalArgumentException(
          "the coloring has " + given.vertexCount() + " vertices, the graph " + n);
    }
    if (hasFreeClusters()) {
      return Clusters.renumbered(given);
    }
    Coloring coloring = Coloring.of(limit, given.toArray());
    boolean turned = goal.file().model().isPresent() && given.colorOf(n - 1) == 1;
    return turned
        ? Coloring.of(2, Arrays.stream(given.toArray()).map(color -> 1 - color).toArray())
        : coloring;
  }

  /** Returns whether a normalized coloring meets all constraints. */
  public boolean isObeyedBy(Coloring coloring) {
    return breach(coloring).isEmpty();
  }

  private Optional<? extends IllegalArgumentException> breach(Coloring coloring) {
    return constraints.breach(coloring, wanted.sizes());
  }

  /** Returns the one that stands for all colorings that are the same for the user. */
  public Coloring canonical(Coloring coloring) {
    boolean named = !wanted.lists().isEmpty() || goal.file().model().isPresent();
    return normalized(named ? coloring : Clusters.renumbered(coloring));
  }

  /**
   * Returns whether a coloring of {@link #graph} is the one that stands for a coloring that obeys.
   */
  public boolean isEncoding(Coloring found) {
    Coloring coloring = canonical(decode(found));
    return isObeyedBy(coloring)
        && Clusters.renumbered(encode(coloring)).equals(Clusters.renumbered(found));
  }

  /** Translates an accepted coloring for the algorithms. Clusters must not outnumber the colors. */
  public Coloring encode(Coloring accepted) {
    Coloring ofGoal =
        Coloring.of(
            colors,
            IntStream.concat(Arrays.stream(accepted.toArray()), Arrays.stream(goal.fixedColors()))
                .toArray());
    return gadget == null ? ofGoal : gadget.encode(ofGoal);
  }

  /** Returns what an accepted coloring is worth in {@link #graph}. */
  public long valueOf(Coloring accepted) {
    return graph().value(encode(accepted));
  }

  /** Returns what a search starts from: the user's coloring, or else one that obeys the lists. */
  public Optional<Coloring> start(@Nullable Coloring accepted, long seed) {
    if (accepted != null) {
      return Optional.of(encode(tidy(accepted)));
    }
    return gadget == null
        ? Optional.empty()
        : Optional.of(encode(constraints.lists().draw(colors, seed)));
  }

  /** Translates what an algorithm found. The result obeys the lists, and is no worse. */
  public Coloring decode(Coloring found) {
    if (hasFreeClusters()) {
      return Clusters.renumbered(found);
    }
    int[] all = (gadget == null ? found : gadget.decode(found)).toArray();
    return Coloring.of(colors, Arrays.copyOf(all, goal.file().graph().vertexCount()));
  }

  /**
   * Like {@link #decode(Coloring)}, and fails unless the coloring has the value that its algorithm
   * claims.
   */
  public Coloring decode(Coloring found, long claimed) {
    if (graph().value(found) != claimed) {
      throw new IllegalStateException(
          "a coloring is worth " + graph().value(found) + ", not " + claimed);
    }
    return decode(found);
  }

  /** Merges free clusters where that costs nothing, and leaves any other coloring as it is. */
  public Coloring tidy(Coloring coloring) {
    return hasFreeClusters() ? Clusters.merged(goal.graph(), coloring) : coloring;
  }

  /** Returns the score of a value of {@link #graph}, exact unless weights are rounded. */
  public BigDecimal scoreOf(long value) {
    return goal.scoreOf(gadget == null ? value : gadget.cutOf(value));
  }

  /** Returns the constant in: score = offset + factor · cut, with the cut in the user's units. */
  public BigDecimal offset() {
    BigDecimal shift = BigDecimal.valueOf(gadget == null ? 0 : gadget.shift(), decimals());
    return goal.scoreOf(0).subtract(factor().multiply(shift)).stripTrailingZeros();
  }

  /** Returns what a score gains with each of the user's units in a cut of {@link #graph}. */
  public BigDecimal factor() {
    BigDecimal size = goal.changeOf(BigDecimal.ONE, FACTOR_DIGITS);
    return goal.isMaximized() ? size : size.negate();
  }

  /** Returns a score with its name, for a progress line. */
  public String describe(BigDecimal score) {
    return (goal.isCut() ? "value " : "objective ") + score.toPlainString();
  }

  /** Returns a difference between two values of {@link #graph} in the user's units. */
  public BigDecimal gainOf(long gain) {
    return goal.changeOf(
        BigDecimal.valueOf(gain, decimals()), MathContext.DECIMAL64.getPrecision());
  }

  /** Returns the score that no coloring beats, given a bound on {@link #graph}. */
  public BigDecimal boundOf(long bound) {
    return goal.boundOf(gadget == null ? bound : gadget.cutOf(bound) + gadget.error);
  }

  /** Returns the value of {@link #graph} below which no coloring reaches a target. */
  public long leastValueFor(BigDecimal target) {
    long cut = goal.leastCutFor(target);
    return gadget == null ? cut : gadget.leastValueFor(cut);
  }

  /**
   * Returns how a bound on {@link #graph} becomes a claim that holds for the weights as written. A
   * gadget's weights are written nowhere, so its claim is on them as they are.
   */
  public ClaimTerms claimTerms() {
    BigDecimal margin = gadget == null ? goal.cutError() : BigDecimal.ZERO;
    return new ClaimTerms(decimals(), margin, gadget != null || !goal.isCut());
  }

  /** Returns the most by which rounding the weights has changed any score; 0 if they are exact. */
  public BigDecimal roundingError() {
    BigDecimal error =
        goal.changeOf(
            goal.cutError()
                .add(BigDecimal.valueOf(gadget == null ? 0 : gadget.error, goal.decimals())),
            2);
    return error.compareTo(goal.file().roundingError()) == 0
        ? goal.file().roundingError()
        : error.round(new MathContext(2, RoundingMode.UP)).stripTrailingZeros();
  }

  public boolean isRounded() {
    return roundingError().signum() > 0;
  }

  /** Returns what a search's reason means for the user's problem. */
  public StopReason meaningOf(StopReason reason) {
    return reason == StopReason.OPTIMAL && isRounded() ? StopReason.COMPLETED : reason;
  }

  /**
   * Returns the radius that is certified for the user's problem.
   *
   * @param proved the radius that a search has proved for its coloring
   * @param found that coloring
   * @param shown what it was translated to
   */
  public int radiusOf(int proved, Coloring found, Coloring shown) {
    int n = goal.file().graph().vertexCount();
    if (proved == 0 || isRounded()) {
      // A flip that rounded weights rule out may still gain a trifle.
      return 0;
    }
    if (proved >= graph().vertexCount()) {
      return n;
    }
    if (hasFreeClusters()) {
      // Each vertex of a flip may open a cluster of its own, if a color is left for it.
      int used = Clusters.count(found);
      int spare = colors >= Math.min(limit, n) ? n : colors - used;
      return Clusters.count(shown) < used ? 0 : Math.min(proved, spare);
    }
    boolean repaired = gadget != null && valueOf(shown) != graph().value(found);
    return repaired ? 0 : Math.min(proved, n);
  }
}
