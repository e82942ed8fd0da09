package maxccut.bound.internal.wide;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.checker.internal.check.BucketElimination;
import maxccut.checker.internal.check.PatchTable;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/** Colors the positions of an order one by one, and reads from the tables what each color loses. */
final class TableReader {
  /** By position. */
  final int[] colors;

  /** It differs from the colors only in the one that is being tried. */
  private final int[] tried;

  private final WeightedGraph graph;
  private final int[] order;
  private final int[] position;
  private final BucketElimination plan;

  TableReader(WeightedGraph graph, int[] order, BucketElimination plan) {
    this.graph = graph;
    this.order = order;
    this.plan = plan;
    position = new int[order.length];
    colors = new int[order.length];
    tried = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
  }

  /** Returns the colors of a position with which a best coloring goes on, given those before it. */
  int[] bestColors(int i, Map<Integer, PatchTable> tables) {
    set(i, 0);
    long[] lost = new long[plan.colorCount()];
    for (int arc = graph.firstArc(order[i]); arc < graph.endArc(order[i]); arc++) {
      int at = position[graph.head(arc)];
      lost[colors[at]] += at < i ? graph.weight(arc) : 0;
    }
    List<Integer> waiting = plan.waitingFor(i);
    long least = lost[0];
    for (int color = 1; color < lost.length; color++) {
      tried[i] = color;
      for (int later : waiting) {
        lost[color] -= requireNonNull(tables.get(later)).difference(tried, colors);
      }
      least = Math.min(least, lost[color]);
    }
    tried[i] = 0;
    IntList best = new IntList();
    for (int color = 0; color < lost.length; color++) {
      if (lost[color] == least) {
        best.add(color);
      }
    }
    return best.toArray();
  }

  void set(int i, int color) {
    colors[i] = color;
    tried[i] = color;
  }

  int[] byVertex() {
    return Arrays.stream(position).map(i -> colors[i]).toArray();
  }

  /**
   * Makes a position's table, and keeps those that it uses. Returns what {@code eliminate} does.
   */
  long addTable(int i, Map<Integer, PatchTable> tables, Deadline deadline) throws Refusal {
    Map<Integer, PatchTable> used = new HashMap<>();
    for (int later : plan.waitingFor(i)) {
      used.put(later, requireNonNull(tables.get(later)));
    }
    long best = plan.eliminate(i, used, deadline::expired);
    tables.putAll(used);
    return best;
  }
}
