package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.dense.RowKernel.WINDOWS;
import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.SplittableRandom;

/**
 * One coloring under the Metropolis rule: a move is made if its loss is below the temperature times
 * an exponential random number.
 */
abstract class Replica {

  /** Exponential random numbers, less the hesitation. */
  static final double[] NOISE = noise();

  final SweepGraph graph;
  final int[] colors;

  /** The value, less that of the start. */
  double value;

  /** The sum of the losses of all moves that lost, each over its vertex's heat. */
  double uphill;

  long uphillMoves;

  /** Counts vertices looked at and arcs updated. */
  long work;

  private long random;

  Replica(SweepGraph graph) {
    this.graph = graph;
    this.colors = new int[graph.vertexCount];
  }

  /** Returns a replica of the kind that suits the graph, with colors in the exact graph's order. */
  static Replica of(SweepGraph graph, int c, Moves moves, int[] start, long seed) {
    Replica replica =
        switch (moves) {
          case CHAINS -> new ChainReplica(graph);

          case PAIRS -> new FewColorReplica(graph, c, true);
          case SINGLE ->
              graph.limits != null
                  ? new SizedReplica(graph, graph.limits)
                  : graph.hasMatrix()
                      ? (c == 2 ? new DenseReplica(graph) : new DenseColorsReplica(graph, c))
                      : c == 2
                          ? new TwoColorReplica(graph)
                          : graph.hasFewColors(c)
                              ? new FewColorReplica(graph, c, false)
                              : new ManyColorReplica(graph, c);
        };
    replica.random = seed;
    for (int v = 0; v < graph.vertexCount; v++) {
      replica.colors[graph.position[v]] = start[v];
    }
    replica.store();
    replica.work =
        graph.hasMatrix()
            ? replica.work + 8L * graph.vertexCount
            : graph.arcCount + 4L * graph.vertexCount;
    return replica;
  }

  /** Computes what is stored from the colors of the start. */
  abstract void store();

  /** Offers each vertex each of its moves about once. At 0, it makes just those that gain. */
  abstract void sweep(double temperature);

  final int nextWindow() {
    return nextInt(WINDOWS);
  }

  final int nextInt(int bound) {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (int) (((random >>> 32) * bound) >>> 32);
  }

  /** Returns 1 if a number is negative and else 0, without a branch. */
  static int signBit(double number) {
    return (int) (Double.doubleToRawLongBits(number) >>> 63);
  }

  /** Counts a move if it loses, without a branch. */
  final void noteLoss(double loss) {
    uphill += 0.5 * (loss + Math.abs(loss));
    uphillMoves += signBit(0.0 - loss);
  }

  private static double[] noise() {
    SplittableRandom order = new SplittableRandom(0);
    double[] noise = new double[WINDOWS + BATCH];
    for (int i = 0; i < noise.length; i++) {
      // Evenly spaced quantiles in random order have the right tail, however small the table.
      int place = order.nextInt(i + 1);
      noise[i] = noise[place];
      noise[place] = -StrictMath.log((i + 0.5) / noise.length) - HESITATION;
    }
    return noise;
  }
}
