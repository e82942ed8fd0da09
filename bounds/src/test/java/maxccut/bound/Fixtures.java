package maxccut.bound;

import java.util.Random;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.patches.PatchBound;
import maxccut.bound.internal.relax.KeptPieces;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.sdp.EliminationOrder;
import maxccut.bound.internal.sdp.SemidefiniteBound;
import maxccut.bound.internal.sdp.SemidefiniteRelaxation;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;
import maxccut.testing.Weights;

/** Structured graphs, and certificates from a single method. */
final class Fixtures {
  private Fixtures() {}

  static WeightedGraph torus(Random random, int rows, int columns, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(rows * columns);
    for (int v = 0; v < rows * columns; v++) {
      builder.addEdge(v, v - v % columns + (v + 1) % columns, weights.draw(random));
      builder.addEdge(v, (v + columns) % (rows * columns), weights.draw(random));
    }
    return builder.build();
  }

  /** Returns disjoint cliques, with an isolated vertex after each. */
  static WeightedGraph cliques(int count, int size, long weight) {
    GraphBuilder builder = WeightedGraph.builder(count * (size + 1));
    for (int first = 0; first < count * (size + 1); first += size + 1) {
      for (int u = 0; u < size; u++) {
        for (int v = 0; v < u; v++) {
          builder.addEdge(first + u, first + v, weight);
        }
      }
    }
    return builder.build();
  }

  /** Runs the semidefinite bound alone, as a small graph would otherwise be solved exactly. */
  static Certificate semidefinite(WeightedGraph graph, int c) {
    ScaledProblem instance = new ScaledProblem(graph, c);
    KeptPieces incumbent = new KeptPieces(instance);
    EliminationOrder order = EliminationOrder.of(graph, () -> false).orElseThrow();
    new SemidefiniteBound(instance, incumbent.best, new SemidefiniteRelaxation(instance), order)
        .advance(() -> false, Deadline.never());
    return new Certificate(Sha256.of(graph), c, incumbent.bound(), incumbent.pieces());
  }

  /** Runs the cycle bound alone, and if asked the patches after it. */
  static Certificate cycles(WeightedGraph graph, int c, boolean patches) {
    ScaledProblem instance = new ScaledProblem(graph, c);
    KeptPieces incumbent = new KeptPieces(instance);
    CyclePacking packing = new CyclePacking(instance, incumbent.best);
    packing.advance(() -> false, Deadline.never());
    if (patches) {
      new PatchBound(instance, packing).advance(() -> false, Deadline.never());
    }
    return new Certificate(Sha256.of(graph), c, incumbent.bound(), incumbent.pieces());
  }
}
