package maxccut.bound.internal.wide;

import java.util.HashMap;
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

  private final TableReader reader;

  private final BucketElimination plan;
  private final Deadline deadline;

  /** The bytes of all tables that are made before each position. */
  private final double[] bytesBefore;

  Traceback(WeightedGraph graph, int[] order, BucketElimination plan, Deadline deadline) {
    this.reader = new TableReader(graph, order, plan);
    this.plan = plan;
    this.deadline = deadline;
    int n = order.length;

    bytesBefore = new double[n + 1];

    for (int i = 0; i < n; i++) {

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
    color(0, reader.colors.length, new HashMap<>(), spareBytes);
    return reader.byVertex();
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
      reader.addTable(i, all, deadline);
    }
    for (int i = from; i < to; i++) {
      reader.set(i, reader.bestColors(i, all)[0]);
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
}
