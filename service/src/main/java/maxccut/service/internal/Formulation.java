package maxccut.service.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import maxccut.bound.ClaimTerms;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFile;
import maxccut.search.StopReason;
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

  private final Goal goal;
  private final ColorLists lists;
  private final int limit;
  private final int neededColors;
  private final int colors;
  private final @Nullable ScaledGadget gadget;

  private Formulation(
      Goal goal,
      ColorLists lists,
      int limit,
      int neededColors,
      int colors,
      @Nullable ScaledGadget gadget) {
    this.goal = goal;
    this.lists = lists;
    this.limit = limit;
    this.neededColors = neededColors;
    this.colors = colors;
    this.gadget = gadget;
  }

  /** Formulates a problem whose colorings have at most so many colors. */
  public static Formulation of(Goal goal, ColorLists lists, int limit) {
    Map<Integer, BitSet> binding = lists.binding(limit);
    if (!binding.isEmpty()) {
      ScaledGadget gadget = ScaledGadget.of(goal.graph(), goal.file().decimals(), limit, binding);
      return new Formulation(goal, lists, limit, limit, limit, gadget);
    }
    int needed = goal.isClustering() ? Math.min(limit, Clusters.enoughColors(goal.graph())) : limit;
    return new Formulation(goal, lists, limit, needed, needed, null);
  }

  /** Formulates a graph's cut, or a model, with all colors allowed. */
  public static Formulation plain(GraphFile file, int colors) {
    return of(new Goal(file, false), new ColorLists(file, Map.of()), colors);
  }

  public Goal goal() {
    return goal;
  }

  /** Returns the graph for the algorithms, of which a certificate speaks. */
  public WeightedGraph graph() {
    return gadget == null ? goal.graph() : gadget.anchors().graph();
  }

  /** Returns the c for the algorithms. */
  public int colors() {
    return colors;
  }

  /** Returns the power of ten by which the user's units were multiplied for {@link #graph}. */
  public int decimals() {
    return goal.file().decimals() - (gadget == null ? 0 : gadget.droppedDecimals());
  }

  /** Returns whether a color is just a cluster's name, so that classes may merge and be renamed. */
  public boolean hasFreeClusters() {
    return goal.isClustering() && gadget == null;
  }

  /** Returns a formulation in which flips of an accepted coloring do not run out of colors. */
  public Formulation withRoomFor(Coloring accepted) {
    if (!hasFreeClusters()) {
      return this;
    }
    int most = Math.min(limit, goal.graph().vertexCount());
    int roomy = Math.max(neededColors, Math.min(accepted.colorCount() + SPARE_CLUSTERS, most));
    return new Formulation(goal, lists, limit, neededColors, roomy, gadget);
  }

  /** Returns whether a bound for so many colors on {@link #graph} holds for the problem. */
  public boolean isBoundedWith(int colorCount) {
    return hasFreeClusters() ? colorCount >= neededColors : colorCount == colors;
  }

  /**
   * Returns a user's coloring in the form that results have.
   *
   * @throws IllegalArgumentException if it does not fit the graph, the limit or the lists
   */
  public Coloring accept(Coloring given) {
    int n = goal.graph().vertexCount();
    if (given.vertexCount() != n) {
      throw new IllegalArgumentException(
          "the coloring has " + given.vertexCount() + " vertices, the graph " + n);
    }
    if (hasFreeClusters()) {
      if (Clusters.count(given) > limit) {
        throw new IllegalArgumentException(
            "the coloring has " + Clusters.count(given) + " clusters, more than " + limit);
      }
      return Clusters.renumbered(given);
    }
    Coloring coloring = Coloring.of(limit, given.toArray());
    if (goal.file().model().isPresent() && given.colorOf(n - 1) == 1) {
      coloring = Coloring.of(2, Arrays.stream(given.toArray()).map(color -> 1 - color).toArray());
    }
    lists.check(coloring);
    return coloring;
  }

  /** Translates an accepted coloring for the algorithms. Clusters must not outnumber the colors. */
  public Coloring encode(Coloring accepted) {
    return gadget == null
        ? Coloring.of(colors, accepted.toArray())
        : gadget.anchors().encode(accepted);
  }

  /** Returns what a search starts from: the user's coloring, or else one that obeys the lists. */
  public Optional<Coloring> start(@Nullable Coloring accepted, long seed) {
    if (accepted != null) {
      return Optional.of(encode(tidy(accepted)));
    }
    return gadget == null ? Optional.empty() : Optional.of(encode(lists.draw(colors, seed)));
  }

  /** Translates what an algorithm found. The result obeys the lists, and is no worse. */
  public Coloring decode(Coloring found) {
    if (gadget != null) {
      return gadget.anchors().decode(found);
    }
    return hasFreeClusters() ? Clusters.renumbered(found) : found;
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
    BigDecimal shift =
        BigDecimal.valueOf(gadget == null ? 0 : gadget.anchors().shift(), decimals());
    return goal.scoreOf(0).subtract(factor().multiply(shift)).stripTrailingZeros();
  }

  /** Returns what a score gains with each of the user's units in a cut of {@link #graph}. */
  public BigDecimal factor() {
    BigDecimal perUnit = goal.scoreOf(1).subtract(goal.scoreOf(0));
    return perUnit.scaleByPowerOfTen(goal.file().decimals()).stripTrailingZeros();
  }

  /** Returns a score with its name, for a progress line. */
  public String describe(long value) {
    return (goal.isCut() ? "value " : "objective ") + scoreOf(value).toPlainString();
  }

  /** Returns a difference between two values of {@link #graph} in the user's units. */
  public BigDecimal gainOf(long gain) {
    return goal.file().toUserUnits(gadget == null ? gain : gain * gadget.unit());
  }

  /** Returns the score that no coloring beats, given a bound on {@link #graph}. */
  public BigDecimal boundOf(long bound) {
    return goal.boundOf(gadget == null ? bound : gadget.cutOf(bound) + gadget.error());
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
    BigDecimal margin = gadget == null ? goal.file().roundingError() : BigDecimal.ZERO;
    return new ClaimTerms(decimals(), margin, gadget != null || !goal.isCut());
  }

  /** Returns the most by which rounding the weights has changed any score; 0 if they are exact. */
  public BigDecimal roundingError() {
    BigDecimal error = goal.file().roundingError();
    return gadget == null || gadget.error() == 0
        ? error
        : error
            .add(goal.file().toUserUnits(gadget.error()))
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros();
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
    int n = goal.graph().vertexCount();
    if (isRounded()) {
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
    boolean repaired = gadget != null && graph().value(encode(shown)) != graph().value(found);
    return repaired ? 0 : Math.min(proved, n);
  }
}
