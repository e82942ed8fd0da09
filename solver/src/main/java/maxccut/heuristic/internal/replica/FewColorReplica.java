package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

/**
 * A replica that keeps every vertex's weight to every color. An update offers each vertex of a
 * batch the color that lies the same random number of places beyond its own. It can also move the
 * two ends of an edge at once.
 */
final class FewColorReplica extends BatchReplica {
  private final int c;
  private final boolean movesPairs;
  private final double[] weightTo;

  FewColorReplica(SweepGraph graph, int c, boolean movesPairs) {
    super(graph);
    this.movesPairs = movesPairs;
    this.c = c;
    this.weightTo = new double[Math.multiplyExact(graph.vertexCount, c)];
  }

  @Override
  void store() {
    for (int v = 0; v < graph.vertexCount; v++) {
      for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1]; arc++) {
        weightTo[v * c + colors[graph.head[arc]]] += graph.weight[arc];
      }
    }
  }

  @Override
  void sweep(double temperature) {
    for (int pass = 1; pass < c; pass++) {
      super.sweep(temperature);
    }
    if (movesPairs) {
      movePairs(temperature);
    }
  }

  @Override
  void update(int from, int to, int window, double temperature) {
    double[] coolness = graph.coolness;
    int offset = window - from;
    int places = 1 + nextInt(c - 1);
    int count = 0;
    for (int v = from; v < to; v++) {
      double loss = weightTo[v * c + beyond(colors[v], places)] - weightTo[v * c + colors[v]];
      passed[count & (BATCH - 1)] = v;
      count += signBit(loss * coolness[v] - temperature * NOISE[v + offset]);
    }
    work += to - from;
    for (int i = 0; i < count; i++) {
      int v = passed[i];
      int color = beyond(colors[v], places);
      double loss = weightTo[v * c + color] - weightTo[v * c + colors[v]];
      if (loss * coolness[v] < temperature * NOISE[v + offset]) {
        noteLoss(loss * coolness[v]);
        value -= loss;
        move(v, color);
      }
    }
  }

  private int beyond(int color, int places) {
    int wrapped = color + places - c;
    return wrapped + (c & wrapped >> 31);
  }

  /**
   * The ends of a positive edge exchange their colors, and those of a negative one move together.
   */
  @SuppressWarnings("ShortCircuitBoolean")
  private void movePairs(double temperature) {
    int[] head = graph.head;
    double[] weight = graph.weight;
    int places = 1 + nextInt(c - 1);
    for (int v = 0; v < graph.vertexCount; v++) {
      int own = colors[v];
      int window = nextWindow();
      double allowed = temperature / graph.coolness[v];
      for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
        int u = head[arc];
        int theirs = colors[u];
        boolean apart = weight[arc] > 0;
        int ownNext = apart ? theirs : beyond(own, places);
        int theirsNext = apart ? own : ownNext;
        double loss =
            weightTo[v * c + ownNext]
                - weightTo[v * c + own]
                + weightTo[u * c + theirsNext]
                - weightTo[u * c + theirs]
                - 2 * Math.abs(weight[arc]);
        // One test, as the processor could not predict the second.
        if ((loss < allowed * NOISE[window + (arc & (BATCH - 1))]) & (apart == (own != theirs))) {
          noteLoss(loss * graph.coolness[v]);
          value -= loss;
          move(v, ownNext);
          move(u, theirsNext);
          break;
        }
      }
    }
    work += (long) PAIR_WORK * head.length;
  }

  private void move(int v, int color) {
    int[] head = graph.head;
    double[] weight = graph.weight;
    int old = colors[v];
    colors[v] = color;
    int arc = graph.firstArc[v];
    int end = graph.firstArc[v + 1];
    work += 2L * (end - arc) + MOVE_WORK;
    for (; arc < end; arc++) {
      int row = head[arc] * c;
      weightTo[row + old] -= weight[arc];
      weightTo[row + color] += weight[arc];
    }
  }
}
