package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

/** A replica for c = 2. A vertex has one move, whose loss is its field times its spin. */
final class TwoColorReplica extends BatchReplica {
  /** For each vertex, its weight to color 1 less that to color 0. */
  private final double[] field;

  /** For each vertex its coolness, negated if it has color 1. */
  private final double[] spin;

  TwoColorReplica(SweepGraph graph) {
    super(graph);
    this.field = new double[graph.vertexCount];
    this.spin = new double[graph.vertexCount];
  }

  @Override
  void store() {
    for (int v = 0; v < graph.vertexCount; v++) {
      spin[v] = (1 - 2 * colors[v]) * graph.coolness[v];
      spread(v, 2 * colors[v] - 1);
    }
  }

  @Override
  void update(int from, int to, int window, double temperature) {
    int offset = window - from;
    int count = 0;
    for (int v = from; v < to; v++) {
      passed[count & (BATCH - 1)] = v;
      count += signBit(field[v] * spin[v] - temperature * NOISE[v + offset]);
    }
    for (int i = 0; i < count; i++) {
      int v = passed[i];
      double loss = field[v] * spin[v];
      if (loss < temperature * NOISE[v + offset]) {
        double sign = Math.copySign(1.0, spin[v]);
        noteLoss(loss);
        value -= sign * field[v];
        colors[v] ^= 1;
        spin[v] = -spin[v];
        spread(v, 2 * sign);
      }
    }
  }

  private void spread(int v, double change) {
    int[] head = graph.head;
    double[] weight = graph.weight;
    int arc = graph.firstArc[v];
    int end = graph.firstArc[v + 1];
    work += end - arc + MOVE_WORK;
    for (; arc < end; arc++) {
      field[head[arc]] += change * weight[arc];
    }
  }
}
