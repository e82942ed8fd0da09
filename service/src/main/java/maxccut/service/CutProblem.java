package maxccut.service;

import java.util.Collection;
import java.util.Map;
import java.util.OptionalInt;
import maxccut.io.GraphFile;
import maxccut.io.Limits;
import maxccut.service.internal.ColorLists;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.Goal;

/**
 * A problem in the user's terms: a graph to cut or to cluster, or a QUBO or Ising model, and the
 * colors that its vertices may have. Immutable.
 */
public final class CutProblem {
  private final Goal goal;
  private final OptionalInt colors;
  private final ColorLists lists;

  private CutProblem(Goal goal, OptionalInt colors, ColorLists lists) {
    this.goal = goal;
    this.colors = colors;
    this.lists = lists;
  }

  /** Returns the model of a file, or else the cut of its graph, which still needs its colors. */
  public static CutProblem of(GraphFile file) {
    OptionalInt colors = file.model().isPresent() ? OptionalInt.of(2) : OptionalInt.empty();
    return new CutProblem(new Goal(file, false), colors, new ColorLists(file, Map.of()));
  }

  /**
   * Returns correlation clustering: positive weights attract, negative ones repel, and the
   * objective, which is to be small, is the weight of the edges that do not get their way. There
   * may be any number of clusters, or at most as many as {@link #withColors} says.
   *
   * @throws IllegalArgumentException if the file holds a model
   */
  public static CutProblem clustering(GraphFile file) {
    if (file.model().isPresent()) {
      throw new IllegalArgumentException("a QUBO or Ising model cannot be clustered");
    }
    return new CutProblem(
        new Goal(file, true), OptionalInt.empty(), new ColorLists(file, Map.of()));
  }

  /** Returns the problem that a file's {@link GraphFile#options} ask for. */
  public static CutProblem asRead(GraphFile file) {
    return file.options().isClustering() ? clustering(file) : of(file);
  }

  /**
   * Sets c, the number of colors.
   *
   * @throws IllegalArgumentException if it is past the {@link Limits}, or not 2 for a model
   */
  public CutProblem withColors(int colorCount) {
    if (file().model().isPresent() && colorCount != 2) {
      throw new IllegalArgumentException(
          "the variables of a QUBO or Ising model have two values; leave out -c " + colorCount);
    }
    return new CutProblem(goal, OptionalInt.of(Limits.checkColors(colorCount)), lists);
  }

  /**
   * Limits some vertices to the given colors, from 0; or some variables of a model, by their
   * vertices, to the given values. The others stay free. A clustering then needs {@link
   * #withColors}.
   *
   * @throws IllegalArgumentException if a list is empty, or names no vertex, color or value
   */
  public CutProblem withAllowed(Map<Integer, ? extends Collection<Integer>> allowed) {
    return new CutProblem(goal, colors, new ColorLists(file(), allowed));
  }

  /** Returns the graph or model as it was given. */
  public GraphFile file() {
    return goal.file();
  }

  /** Returns whether this is a {@link #clustering}. */
  public boolean isClustering() {
    return goal.isClustering();
  }

  /** Returns c, if it was set or is that of a model. */
  public OptionalInt colors() {
    return colors;
  }

  Goal goal() {
    return goal;
  }

  ColorLists lists() {
    return lists;
  }

  Formulation formulate() {
    if (colors.isEmpty() && !(goal.isClustering() && lists.isEmpty())) {
      throw new IllegalArgumentException(
          goal.isClustering()
              ? "a clustering with allowed colors needs the number of colors"
              : "the number of colors is missing");
    }
    return Formulation.of(goal, lists, colors.orElse(Formulation.NO_LIMIT));
  }
}
