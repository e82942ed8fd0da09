package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.SplittableRandom;

/**
 * One coloring under the Metropolis rule: a move is made if its loss is below the temperature times
 * an exponential random number.
 *
 * <p>Most attempts fail, so they must be cheap. A sweep takes the vertices in batches. It first
 * compares their stored losses with a stretch of a table of random numbers, without a branch. Then
 * it goes through the few that passed, and checks each again, as a neighbor may just have moved.
 */
abstract sealed class Replica permits TwoColorReplica, FewColorReplica, ManyColorReplica {

  private static final int WINDOWS = 1 << 12;

  /** Exponential random numbers, less the hesitation. */
  static final double[] NOISE = noise();

  final SweepGraph graph;
  final int[] colors;
  final int[] passed = new int[BATCH];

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
  static Replica of(SweepGraph graph, int[] start, long seed) {
    Replica replica =
        graph.colorCount == 2 && !graph.movesPairs
            ? new TwoColorReplica(graph)
            : graph.hasFewColors() ? new FewColorReplica(graph) : new ManyColorReplica(graph);
    replica.random = seed;
    for (int v = 0; v < graph.vertexCount; v++) {
      replica.colors[graph.position[v]] = start[v];
    }
    replica.store();
    replica.work = graph.head.length + 4L * graph.vertexCount;
    return replica;
  }

  /** Computes what is stored from the colors of the start. */
  abstract void store();

  /** Offers moves to a batch of vertices, the first of which meets {@code NOISE[window]}. */
  abstract void update(int from, int to, int window, double temperature);

  /** Returns how many updates it takes to offer a vertex each of its moves. */
  int passesPerSweep() {
    return 1;
  }

  /** Offers the ends of each edge a move of both, if this kind of replica has such moves. */
  void movePairs(double temperature) {}

  /** Offers each vertex each of its moves about once. At 0, it makes just those that gain. */
  final void sweep(double temperature) {
    for (int pass = passesPerSweep(); pass > 0; pass--) {
      for (int from = 0; from < graph.vertexCount; from += BATCH) {
        update(from, Math.min(from + BATCH, graph.vertexCount), nextWindow(), temperature);
      }
      work += graph.vertexCount;
    }
    if (graph.movesPairs) {
      movePairs(temperature);
    }
  }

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
