package maxccut.bound.internal.wide;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.checker.internal.check.BucketElimination;
import maxccut.checker.internal.check.PatchTable;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Reads an optimal coloring from the tables of a bucket elimination. They are made from the last
 * position to the first, and read the other way: each vertex takes the best color, given those
 * before it.
 *
 * <p>Where the tables do not fit in memory together, it keeps a few as checkpoints and makes the
 * others again. These are spaced by the binomial rule of reverse-mode differentiation: s
 * checkpoints and r passes serve C(s + r, r) steps.
 */
final class Traceback {
  private final WeightedGraph graph;
  private final int[] order;
  private final int[] position;
  private final BucketElimination plan;
  private final Deadline deadline;

  /** The bytes of all tables that are made before each position. */
  private final double[] bytesBefore;

  /** By position. The second differs from the first only in the color that is being tried. */
  private final int[] colors;

  private final int[] tried;

  Traceback(WeightedGraph graph, int[] order, BucketElimination plan, Deadline deadline) {
    this.graph = graph;
    this.order = order;
    this.plan = plan;
    this.deadline = deadline;
    int n = order.length;
    position = new int[n];
    bytesBefore = new double[n + 1];
    colors = new int[n];
    tried = new int[n];
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
      bytesBefore[i + 1] = bytesBefore[i] + plan.tableBytes(i);
    }
  }

  /**
   * Returns the colors by vertex.
   *
   * @param spareBytes the memory that it may take beyond that of one elimination
   * @throws Refusal if the time is up
   */
  int[] run(double spareBytes) throws Refusal {
    color(0, order.length, new HashMap<>(), spareBytes);
    int[] byVertex = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      byVertex[order[i]] = colors[i];
    }
    return byVertex;
  }

  /** Colors some positions, given the colors before them and the tables that wait after them. */
  private void color(int begin, int to, Map<Integer, PatchTable> waiting, double spareBytes)
      throws Refusal {
    int from = begin;
    while (to - from > 1 && bytesBefore[to] - bytesBefore[from + 1] > spareBytes) {
      int middle = checkpoint(from, to, spareBytes);
      Map<Integer, PatchTable> kept = new HashMap<>(waiting);
      for (int i = to - 1; i >= middle; i--) {
        plan.eliminate(i, kept, deadline::expired);
      }
      double bytes = kept.keySet().stream().filter(i -> i < to).mapToDouble(plan::tableBytes).sum();
      color(from, middle, kept, spareBytes - bytes);
      from = middle;
    }
    Map<Integer, PatchTable> all = new HashMap<>(waiting);
    for (int i = to - 1; i > from; i--) {
      Map<Integer, PatchTable> used = new HashMap<>();
      for (int later : plan.waitingFor(i)) {
        used.put(later, requireNonNull(all.get(later)));
      }
      plan.eliminate(i, used, deadline::expired);
      all.putAll(used);
    }
    for (int i = from; i < to; i++) {
      choose(i, all);
    }
  }

  /**
   * Returns a position strictly between the two: the nearest to the binomial rule's whose tables
   * fit. Those of the first are read at once, and take no spare memory.
   */
  private int checkpoint(int from, int to, double spareBytes) {
    double largest = 0;
    for (int i = from + 1; i < to; i++) {
      largest = Math.max(largest, plan.tableBytes(i));
    }
    double total = bytesBefore[to] - bytesBefore[from + 1];
    double slots = Math.max(1, Math.floor(spareBytes / largest));
    int passes = 1;
    for (double served = slots + 1; served < total / largest; served *= (slots + passes) / passes) {
      passes++;
    }
    double ideal = bytesBefore[to] - total * passes / (slots + passes);
    int best = from + 1;
    double kept = 0;
    for (int i = to - 1; i > from; i--) {
      kept += plan.tableBytes(i);
      for (int later : plan.waitingFor(i)) {
        kept -= later < to ? plan.tableBytes(later) : 0;
      }
      if (kept <= spareBytes
          && Math.abs(bytesBefore[i] - ideal) < Math.abs(bytesBefore[best] - ideal)) {
        best = i;
      }
    }
    return best;
  }

  private void choose(int i, Map<Integer, PatchTable> tables) {
    long[] lost = new long[plan.colorCount()];
    for (int arc = graph.firstArc(order[i]); arc < graph.endArc(order[i]); arc++) {
      int at = position[graph.head(arc)];
      lost[colors[at]] += at < i ? graph.weight(arc) : 0;
    }
    List<Integer> waiting = plan.waitingFor(i);
    int best = 0;
    for (int color = 1; color < lost.length; color++) {
      tried[i] = color;
      for (int later : waiting) {
        lost[color] -= requireNonNull(tables.get(later)).difference(tried, colors);
      }
      best = lost[color] < lost[best] ? color : best;
    }
    colors[i] = best;
    tried[i] = best;
  }
}
