package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.Arrays;

/**
 * A replica whose time and memory per vertex do not depend on c. A vertex considers the colors of
 * its neighbors, and one <em>free</em> color that none of them has: all free ones are worth the
 * same, and offering each would drown the others. It is the lowest one, so that clusters which grow
 * toward each other often have the same color, and join. The replica stores only the least loss of
 * a vertex's moves, until a neighbor moves.
 */
final class ManyColorReplica extends BatchReplica {
  private static final double UNKNOWN = -Double.MAX_VALUE;
  private static final int NONE = -1;

  /** Above any sum of weights. */
  private static final double BARRED = 1e100;

  /** The lowest bits of a score name its color, so that a minimum without branches finds both. */
  private static final long COLOR_BITS = Short.MAX_VALUE;

  private final int c;

  /** For each vertex, the least loss of a move times its coolness. */
  private final double[] leastLoss;

  // For the vertex at hand: its neighbors' colors, and for each color whether and how it has it.
  private final int[] near;
  private final byte[] isNear;
  private final double[] weightTo;

  ManyColorReplica(SweepGraph graph, int c) {
    super(graph);
    this.c = c;
    this.leastLoss = new double[graph.vertexCount];
    this.near = new int[c + 1];
    this.isNear = new byte[c];
    this.weightTo = new double[c];
  }

  @Override
  void store() {
    Arrays.fill(leastLoss, UNKNOWN);
  }

  @Override
  void update(int from, int to, int window, double temperature) {
    int offset = window - from;
    int count = 0;
    for (int v = from; v < to; v++) {
      passed[count & (BATCH - 1)] = v;
      count += signBit(leastLoss[v] - temperature * NOISE[v + offset]);
    }
    for (int i = 0; i < count; i++) {
      offerBest(passed[i], temperature * NOISE[passed[i] + offset], temperature);
    }
  }

  /** Finds the other color that is best after noise, and takes it if it loses less than allowed. */
  private void offerBest(int v, double allowed, double temperature) {
    int nearCount = weighNeighbors(v);
    int own = colors[v];
    double coolness = graph.coolness[v];

    double ownWeight = weightTo[own];
    int free = freeColor(v);
    double least = free == NONE ? BARRED : 0;
    int window = nextWindow();
    double bestScore = tagged(least - temperature * NOISE[window], free == NONE ? own : free);
    weightTo[own] = BARRED;
    for (int i = 0; i < nearCount; i++) {
      double weight = weightTo[near[i]] * coolness;
      double score = weight - temperature * NOISE[window + ((i + 1) & (BATCH - 1))];
      bestScore = Math.min(bestScore, tagged(score, near[i]));
      least = Math.min(least, weight);
    }
    int best = (int) (Double.doubleToRawLongBits(bestScore) & COLOR_BITS);
    double loss = weightTo[best] - ownWeight;
    weightTo[own] = 0;
    for (int i = 0; i < nearCount; i++) {
      isNear[near[i]] = 0;
      weightTo[near[i]] = 0;
    }
    if (best != own && loss * coolness < allowed) {
      noteLoss(loss * coolness);
      value -= loss;
      move(v, best);
    } else {
      leastLoss[v] = least - ownWeight * coolness;
    }
  }

  private static double tagged(double score, int color) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(score) & ~COLOR_BITS) | color);
  }

  /** Fills in what is known of the vertex at hand, and returns the number of colors near it. */
  private int weighNeighbors(int v) {
    int count = 0;
    int arc = graph.firstArc[v];
    int end = graph.firstArc[v + 1];
    work += 5L * (end - arc) + 2 * MOVE_WORK;
    for (; arc < end; arc++) {
      int color = colors[graph.head[arc]];
      near[count] = color;
      count += 1 - isNear[color];
      isNear[color] = 1;
      weightTo[color] += graph.weight[arc];
    }
    return count;
  }

  /** Returns the lowest free color, unless that is the vertex's own. */
  private int freeColor(int v) {
    int color = 0;
    while (color < c && isNear[color] == 1) {
      color++;
    }
    return color == c || color == colors[v] ? NONE : color;
  }

  private void move(int v, int color) {
    colors[v] = color;
    leastLoss[v] = UNKNOWN;
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      leastLoss[graph.head[arc]] = UNKNOWN;
    }
    work += MOVE_WORK;
  }
}
