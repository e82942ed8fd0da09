package maxccut.kflip.internal.paper;

import java.util.BitSet;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/**
 * Lists the connected sets of k vertices that contain a root, each once and with polynomial delay
 * (Komusiewicz and Sommer, whom the paper follows).
 *
 * <p>A set grows by one vertex of its extension list at a time, and later branches do without the
 * vertices of earlier ones. So if one branch cannot reach k vertices, no later one can. Stopping
 * there is what bounds the delay.
 */
public final class ConnectedSets {
  /** Follows the growing set. */
  public interface Visitor {
    /** Adds a vertex, and returns whether to go on to supersets. At k vertices it must not. */
    boolean enter(int vertex);

    /** Removes the last vertex for which {@link #enter} returned true. */
    void leave();

    /** Returns whether to end the whole enumeration. */
    boolean finished();
  }

  private final WeightedGraph graph;
  private final IntList extension = new IntList();
  private final boolean[] listed;

  public ConnectedSets(WeightedGraph graph) {
    this.graph = graph;
    this.listed = new boolean[graph.vertexCount()];
  }

  public void enumerate(int root, BitSet allowed, Visitor visitor) {
    listed[root] = true;
    grow(root, 0, allowed, visitor);
    listed[root] = false;
  }

  /** Returns false if the set with this vertex is known to have no superset of full size. */
  private boolean grow(int vertex, int firstChoice, BitSet allowed, Visitor visitor) {
    if (!visitor.enter(vertex)) {
      return true;
    }
    int inherited = extension.size();
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbor = graph.head(arc);
      if (!listed[neighbor] && allowed.get(neighbor)) {
        listed[neighbor] = true;
        extension.add(neighbor);
      }
    }
    int choice = firstChoice;
    while (choice < extension.size()
        && !visitor.finished()
        && grow(extension.get(choice), choice + 1, allowed, visitor)) {
      choice++;
    }
    while (extension.size() > inherited) {
      listed[extension.pop()] = false;
    }
    visitor.leave();
    return choice > firstChoice;
  }
}
