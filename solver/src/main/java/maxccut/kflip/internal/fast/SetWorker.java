package maxccut.kflip.internal.fast;

import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * A worker for many colors, whose time and memory do not grow with c beyond the degrees. It grows
 * sets of vertices, by the deficit rule and the set bound of {@link SupportSearch}, as if each
 * member could have the color that suits it best. Only for a set that may then gain does it choose
 * colors.
 */
final class SetWorker extends RootWorker {
  private static final int WHOLE_SET = -1;

  private final ColoringState state;
  private final WeightedGraph graph;
  private final FlipSet set;

  /** Members, and the vertices that may not join. */
  private final boolean[] closed;

  private final IntList closedRoots = new IntList();

  /** A stack with the vertices to branch on, for each node on the search path. */
  private final IntList branches = new IntList();

  /** The most that each vertex can support the members at hand, and else 0. */
  private final long[] support;

  private WorkMeter meter = new WorkMeter(() -> false);
  private boolean limitedBySize;

  SetWorker(ColoringState state) {
    this.state = state;
    this.graph = state.graph();
    this.set = new FlipSet(state);
    this.closed = new boolean[graph.vertexCount()];
    this.support = new long[graph.vertexCount()];
  }

  @Override
  void markStale(int vertex) {
    // Nothing is stored that depends on the colors.
  }

  @Override
  void begin(Pass pass) {
    while (!closedRoots.isEmpty()) {
      closed[closedRoots.pop()] = false;
    }
  }

  @Override
  void close(int root) {
    closed[root] = true;
    closedRoots.add(root);
  }

  @Override
  @Nullable Found search(int root, int k, WorkMeter workMeter) {
    meter = workMeter;
    limitedBySize = false;
    Found found = take(root, k - 1);
    closed[root] = false;
    return found;
  }

  @Override
  boolean wasLimitedBySize() {
    return limitedBySize;
  }

  /** Searches the sets with one more vertex and up to so many others. Leaves the vertex closed. */
  private @Nullable Found take(int vertex, int slots) {
    closed[vertex] = true;
    set.add(vertex);
    Found found = meter.charge(2 * set.arcCount() + 1) ? null : examine(slots);
    set.removeLast();
    return found;
  }

  private @Nullable Found examine(int slots) {
    long most = set.weigh();
    int needy = WHOLE_SET;
    for (int i = 0; i < set.size(); i++) {
      if (set.mostOnTop(i) <= 0
          && (needy == WHOLE_SET || set.mostOnTop(i) < set.mostOnTop(needy))) {
        needy = i;
      }
    }
    Found found =
        needy == WHOLE_SET && most > 0 ? new SetColoring(state, set, meter).improve() : null;
    limitedBySize |= slots == 0;
    if (found != null || slots == 0) {
      return found;
    }
    int first = branches.size();
    boolean viable = listSupporters(WHOLE_SET, -Math.min(0, most), slots);
    if (viable && needy != WHOLE_SET) {
      branches.truncate(first);
      viable = listSupporters(needy, -set.mostOnTop(needy), slots);
    }
    int next = first;
    for (; viable && next < branches.size() && found == null && !meter.stopped(); next++) {
      found = take(branches.get(next), slots - 1);
    }
    for (int i = first; i < next; i++) {
      closed[branches.get(i)] = false;
    }
    branches.truncate(first);
    return found;
  }

  /**
   * Pushes the open vertices that can support one member, or the whole set. Returns whether so many
   * of them may give more than a loss.
   */
  private boolean listSupporters(int member, long loss, int slots) {
    int first = branches.size();
    for (int i = 0; i < set.size(); i++) {
      if (member == WHOLE_SET || member == i) {
        addSupporters(set.vertex(i));
      }
    }
    long total = 0;
    long strongest = 0;
    for (int i = first; i < branches.size(); i++) {
      total += support[branches.get(i)];
      strongest = Math.max(strongest, support[branches.get(i)]);
      support[branches.get(i)] = 0;
    }
    boolean enoughSlots = strongest > loss / slots;
    limitedBySize |= total > loss && !enoughSlots;
    return total > loss && enoughSlots;
  }

  /** An edge that is as it should be can give twice its weight, and a cut negative one once. */
  private void addSupporters(int vertex) {
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      long weight = graph.weight(arc);
      boolean cut = state.colorOf(neighbor) != state.colorOf(vertex);
      if (!closed[neighbor] && (cut || weight < 0)) {
        if (support[neighbor] == 0) {
          branches.add(neighbor);
        }
        support[neighbor] += cut == weight > 0 ? 2 * Math.abs(weight) : -weight;
      }
    }
  }
}
