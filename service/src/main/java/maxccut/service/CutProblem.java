package maxccut.service;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import maxccut.io.GraphFile;
import maxccut.io.Limits;
import maxccut.io.QuadraticModel;
import maxccut.service.internal.ColorCosts;
import maxccut.service.internal.ColorLists;
import maxccut.service.internal.Constraints;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.Goal;
import maxccut.service.internal.Goal.Aim;
import maxccut.service.internal.Modularity;
import maxccut.service.internal.SizePenalty;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the user's terms: a graph to cut or to cluster, or a QUBO or Ising model, with what
 * its colorings cost and must obey. Immutable.
 */
public final class CutProblem {
  private final GraphFile file;
  private Aim aim;
  private OptionalInt colors;
  private ColorLists lists;
  private @Nullable ColorCosts costs;
  private @Nullable Modularity modularity;
  private boolean equalSizes;
  private int maxSize = Formulation.NO_LIMIT;

  private CutProblem(GraphFile file, Aim aim) {
    if (file.model().isPresent() && aim != Aim.LARGEST_CUT) {
      throw new IllegalArgumentException("a QUBO or Ising model cannot be clustered");
    }
    this.file = file;
    this.aim = aim;
    this.colors = file.model().isPresent() ? OptionalInt.of(2) : OptionalInt.empty();
    this.lists = new ColorLists(file, Map.of());
  }

  /** Returns the model of a file, or else the cut of its graph, which still needs its colors. */
  public static CutProblem of(GraphFile file) {
    return new CutProblem(file, Aim.LARGEST_CUT);
  }

  /**
   * Returns correlation clustering: positive weights attract, negative ones repel, and the
   * objective, which is to be small, is the weight of the edges that do not get their way. There
   * may be any number of clusters, or at most as many as {@link #withColors} says.
   *
   * @throws IllegalArgumentException if the file holds a model
   */
  public static CutProblem clustering(GraphFile file) {
    return new CutProblem(file, Aim.CLUSTERING);
  }

  /**
   * Returns the search for the communities of the highest modularity, at a resolution of 1. There
   * may be any number of them, or at most as many as {@link #withColors} says.
   *
   * @throws IllegalArgumentException if the file holds a model, a negative weight or no edge
   */
  public static CutProblem modularity(GraphFile file) {
    return new CutProblem(file, Aim.MODULARITY).withResolution(BigDecimal.ONE);
  }

  /** Returns the problem that a file's {@link GraphFile#options} ask for. */
  public static CutProblem asRead(GraphFile file) {
    return file.options().isModularity()
        ? modularity(file)
        : file.options().isClustering() ? clustering(file) : of(file);
  }

  /**
   * Sets c, the number of colors.
   *
   * @throws IllegalArgumentException if it is past the {@link Limits}, or not 2 for a model
   */
  public CutProblem withColors(int colorCount) {
    refuseIf(
        file.model().isPresent() && colorCount != 2,
        "the variables of a QUBO or Ising model have two values; leave out -c " + colorCount);
    return with(copy -> copy.colors = OptionalInt.of(Limits.checkColors(colorCount)));
  }

  /**
   * Limits some vertices to the given colors, from 0; or some variables of a model, by their
   * vertices, to the given values. The others stay free. A clustering then needs {@link
   * #withColors}, as it does with costs or sizes.
   *
   * @throws IllegalArgumentException if a list is empty, or names no vertex, color or value
   */
  public CutProblem withAllowed(Map<Integer, ? extends Collection<Integer>> allowed) {
    return with(copy -> copy.lists = new ColorLists(file, allowed));
  }

  /** Keeps the sizes of all c classes within one of each other. */
  public CutProblem withEqualSizes() {
    return with(copy -> copy.equalSizes = true);
  }

  /**
   * Allows no class more than so many vertices.
   *
   * @throws IllegalArgumentException if that is less than 1
   */
  public CutProblem withMaxSize(int size) {
    refuseIf(size < 1, "the largest size must be at least 1, not " + size);
    return with(copy -> copy.maxSize = size);
  }

  /**
   * Asks for the least cut, which is then the objective. An objective that is minimized anyway
   * stays as it is.
   *
   * @throws IllegalArgumentException for a modularity, or a model that is maximized
   */
  public CutProblem minimizing() {
    refuseIf(aim == Aim.MODULARITY, "modularity is always maximized");
    refuseIf(
        file.model().filter(QuadraticModel::maximizes).isPresent(),
        "this model is to be maximized; to minimize it, take another convention or the scale -1");
    return with(
        copy -> copy.aim = aim == Aim.LARGEST_CUT && file.model().isEmpty() ? Aim.LEAST_CUT : aim);
  }

  /**
   * Sets what some colors, from 0, cost for some vertices. The objective, which is to be small, is
   * then the costs plus the weight inside the classes; or plus the least cut or the disagreements,
   * if those are asked for.
   *
   * @throws IllegalArgumentException for a model or a modularity, or if a cost names no vertex or
   *     color
   */
  public CutProblem withCosts(Map<Integer, Map<Integer, BigDecimal>> byVertex) {
    refuseCosts();
    return with(copy -> copy.costs = new ColorCosts(file.graph().vertexCount(), byVertex));
  }

  /** Throws what {@link #withCosts} would for any costs, so that they need not be read. */
  public void refuseCosts() {
    refuseIf(file.model().isPresent(), "a model takes no costs; add them to its linear terms");
    refuseIf(aim == Aim.MODULARITY, "modularity takes no costs, as it is a share and has no unit");
  }

  /**
   * Sets the resolution of a modularity. A higher one gives smaller communities.
   *
   * @throws IllegalArgumentException for another problem, or unless it is from 0 to a million, with
   *     up to 30 decimals
   */
  public CutProblem withResolution(BigDecimal resolution) {
    refuseIf(aim != Aim.MODULARITY, "a resolution is only for the problem modularity");
    BigDecimal plain = resolution.stripTrailingZeros();
    refuseIf(
        plain.signum() < 0
            || plain.scale() > 30
            || plain.compareTo(BigDecimal.valueOf(1_000_000)) > 0,
        "the resolution must be from 0 to a million, with up to 30 decimals, not " + resolution);
    return with(copy -> copy.modularity = new Modularity(file, plain));
  }

  /** Returns the graph or model as it was given. */
  public GraphFile file() {
    return file;
  }

  /** Returns whether this is a {@link #clustering} or a {@link #modularity}. */
  public boolean isClustering() {
    return aim == Aim.CLUSTERING || aim == Aim.MODULARITY;
  }

  /** Returns c, if it was set or is that of a model. */
  public OptionalInt colors() {
    return colors;
  }

  /** Returns whether it has lists, costs or sizes, so that its meaning depends on c. */
  boolean dependsOnColors() {
    return !lists.isEmpty() || costs != null || equalSizes || maxSize < Formulation.NO_LIMIT;
  }

  int leastColorCount() {
    return Math.max(lists.leastColorCount(), costs == null ? 0 : costs.leastColorCount());
  }

  /** Returns whether it asks for any number of communities. */
  boolean isOpenModularity() {
    return aim == Aim.MODULARITY && colors.isEmpty();
  }

  /** Returns a formulation whose graph has the lists, but not the sizes. */
  Formulation formulate() {
    return outline(true).enforced(BigDecimal.ZERO);
  }

  /** Returns the formulation that a certificate speaks of, if it is one of this problem. */
  Formulation formulateFor(Path certificate) {
    Formulation outline = outline(true);
    return outline.enforced(
        outline.sizes().isEmpty() ? BigDecimal.ZERO : SizePenalty.in(certificate));
  }

  /**
   * Returns a formulation whose graph has no constraint. Without pairs, it can only accept and
   * score.
   */
  Formulation outline(boolean withPairs) {
    refuseIf(colors.isEmpty() && !isClustering(), "the number of colors is missing");
    refuseIf(
        colors.isEmpty() && dependsOnColors(),
        "a clustering with allowed colors, costs or sizes needs the number of colors");
    return new Formulation(
        new Goal(file, aim, costs, modularity, withPairs),
        new Constraints(colors.orElse(Formulation.NO_LIMIT), lists, equalSizes, maxSize));
  }

  private static void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw new IllegalArgumentException(reason);
    }
  }

  private CutProblem with(Consumer<CutProblem> change) {
    CutProblem copy = new CutProblem(file, aim);
    copy.colors = colors;
    copy.lists = lists;
    copy.costs = costs;
    copy.modularity = modularity;
    copy.equalSizes = equalSizes;
    copy.maxSize = maxSize;
    change.accept(copy);
    return copy;
  }
}
