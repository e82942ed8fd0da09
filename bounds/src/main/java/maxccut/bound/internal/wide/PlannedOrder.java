package maxccut.bound.internal.wide;

import static maxccut.bound.internal.wide.WideTuning.*;

import java.util.Optional;
import maxccut.checker.internal.check.BucketElimination;
import maxccut.checker.internal.check.PatchCheck;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;

/**
 * An order of all vertices, with the checker's plan for it.
 *
 * @param entries in all tables together
 * @param seconds a guess at the time of a check, good to a factor of about 2
 */
@SuppressWarnings("ArrayRecordComponent")
record PlannedOrder(int[] vertices, BucketElimination plan, double entries, double seconds) {

  /** Returns nothing if the tables would take more than so many bytes. */
  static Optional<PlannedOrder> of(WeightedGraph graph, int c, int[] vertices, double mostBytes) {
    int[] backEdges = new int[vertices.length];
    boolean[] placed = new boolean[vertices.length];
    BucketElimination plan;
    try {
      PatchCheck patch = new PatchCheck(vertices, c);
      for (int i = 0; i < vertices.length; i++) {
        int v = vertices[i];
        placed[v] = true;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          if (placed[graph.head(arc)]) {
            patch.addEdge(v, graph.head(arc), graph.weight(arc));
            backEdges[i]++;
          }
        }
      }
      plan = patch.plan();
    } catch (Refusal refusal) {
      assert refusal.obstacle() == Refusal.Obstacle.MEMORY : refusal.getMessage();
      return Optional.empty();
    }
    if (plan.peakBytes() > mostBytes) {
      return Optional.empty();
    }
    double entries = 0;
    double seconds =
        SECONDS_TO_CLAIM_A_BYTE * plan.peakBytes() + SECONDS_TO_MOVE_AN_ENTRY * plan.movedEntries();
    int colors = plan.colorCount();
    for (int i = 0; i < vertices.length; i++) {
      double size = plan.tableEntries(i);
      int inputs = backEdges[i] + plan.waitingFor(i).size();
      double page = Math.min(Math.min(size, 3 * Math.sqrt(size)), MOST_PAGE_ENTRIES);
      double moved = colors * page * colors * inputs;
      entries += size;
      seconds +=
          SECONDS_PER_TABLE * inputs
              + SECONDS_TO_MOVE_AN_ENTRY * moved
              + SECONDS_TO_ADD_A_BYTE * plan.tableBytes(i) * colors * inputs;
    }
    return Optional.of(new PlannedOrder(vertices, plan, entries, seconds));
  }
}
