package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

/**
 * A replica on arcs. Most attempts fail, so they must be cheap. A sweep takes the vertices in
 * batches. It first compares their stored losses with a stretch of a table of random numbers,
 * without a branch. Then it goes through the few that passed, and checks each again, as a neighbor
 * may just have moved.
 */
abstract class BatchReplica extends Replica {
  final int[] passed = new int[BATCH];

  BatchReplica(SweepGraph graph) {
    super(graph);
  }

  /** Offers a move to each vertex of a batch, the first of which meets {@code NOISE[window]}. */
  abstract void update(int from, int to, int window, double temperature);

  @Override
  void sweep(double temperature) {
    for (int from = 0; from < graph.vertexCount; from += BATCH) {
      update(from, Math.min(from + BATCH, graph.vertexCount), nextWindow(), temperature);
    }
    work += graph.vertexCount;
  }
}
