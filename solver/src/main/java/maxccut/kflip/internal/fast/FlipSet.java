package maxccut.kflip.internal.fast;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/**
 * Vertices that are all to change color, and the most that they can gain, whatever the colors. An
 * <em>outer</em> edge leads from a member to a vertex that keeps its color.
 */
final class FlipSet {
  static final int OUTSIDE = -1;

  private final ColoringState state;
  private final WeightedGraph graph;
  private final IntList members = new IntList();
  private final int[] indexOf;

  /** All zeros, but while a member's outer edges are added up by color. */
  private final long[] weightTo;

  private long[] mostOnTop = new long[16];
  private long arcCount;

  FlipSet(ColoringState state) {
    this.state = state;
    this.graph = state.graph();
    this.indexOf = new int[graph.vertexCount()];
    this.weightTo = new long[state.colorCount()];
    Arrays.fill(indexOf, OUTSIDE);
  }

  void add(int vertex) {
    indexOf[vertex] = members.size();
    members.add(vertex);
    arcCount += graph.degree(vertex);
    if (mostOnTop.length < members.size()) {
      mostOnTop = new long[2 * members.size()];
    }
  }

  void removeLast() {
    int vertex = members.pop();
    indexOf[vertex] = OUTSIDE;
    arcCount -= graph.degree(vertex);
  }

  int size() {
    return members.size();
  }

  int vertex(int index) {
    return members.get(index);
  }

  /** Returns a vertex's place among the members, or {@link #OUTSIDE}. */
  int indexOf(int vertex) {
    return indexOf[vertex];
  }

  long arcCount() {
    return arcCount;
  }

  /** Returns the most that a member gains on top of the others' moves, as last weighed. */
  long mostOnTop(int index) {
    return mostOnTop[index];
  }

  /** Returns the most that the set gains: each member's best outside, and all inner edges right. */
  long weigh() {
    long most = 0;
    for (int i = 0; i < members.size(); i++) {
      int vertex = members.get(i);
      long inner = 0;
      for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
        int theirs = state.colorOf(graph.head(arc));
        long weight = graph.weight(arc);
        if (indexOf[graph.head(arc)] == OUTSIDE) {
          weightTo[theirs] += weight;
        } else {
          boolean cut = theirs != state.colorOf(vertex);
          inner += cut || weight < 0 ? Math.abs(weight) : 0;
          most += graph.head(arc) < vertex && cut != weight > 0 ? Math.abs(weight) : 0;
        }
      }
      long outer = takeOuterGain(vertex);
      mostOnTop[i] = outer + inner;
      most += outer;
    }
    return most;
  }

  /** Counts on a free color, which at worst overestimates. Leaves the sums at zero. */
  private long takeOuterGain(int vertex) {
    long own = weightTo[state.colorOf(vertex)];
    weightTo[state.colorOf(vertex)] = 0;
    long least = 0;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int color = state.colorOf(graph.head(arc));
      least = MoveTable.min(least, weightTo[color]);
      weightTo[color] = 0;
    }
    return own - least;
  }
}
