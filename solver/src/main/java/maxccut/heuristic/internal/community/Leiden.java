package maxccut.heuristic.internal.community;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.internal.IntList;
import maxccut.internal.searching.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * The Leiden algorithm of Traag, Waltman and van Eck (2019): move single vertices, split each
 * community into parts that hang together, and go on with a vertex for each part. For one thread.
 */
record Leiden(SplittableRandom random, WorkMeter meter) {
  /** What an arc and a vertex cost in a pass, in the unit of work. */
  private static final int ARC_WORK = 4;

  private static final int VERTEX_WORK = 30;

  /**
   * A gain must pass this share of the weights at stake, or rounding could make moves go in
   * circles.
   */
  private static final double LEAST_GAIN = 1e-12;

  /** Improves communities in place, until a pass gains nothing or for so many passes. */
  void improve(Network network, int[] community, int passes) {
    for (int pass = 0; pass < passes && descend(network, community) && !meter.stopped(); pass++) {
      // Each pass splits the communities in another way.
    }
  }

  /** Returns whether a vertex has moved, on any level. */
  private boolean descend(Network network, int[] community) {
    Network.renumber(community, network.n);
    boolean moved = moveVertices(network, community);
    int[] part = split(network, community);
    int count = Network.renumber(part, network.n);
    if (count < network.n && !meter.stopped()) {
      Network.renumber(community, network.n);
      int[] coarse = new int[count];
      for (int v = 0; v < network.n; v++) {
        coarse[part[v]] = community[v];
      }
      moved |= descend(network.contracted(part, count), coarse);
      Arrays.setAll(community, v -> coarse[part[v]]);
    }
    return moved;
  }

  private boolean moveVertices(Network network, int[] community) {
    int n = network.n;
    Groups groups = new Groups(network, community);
    int[] queue = shuffled(n);
    boolean[] rests = new boolean[n];
    boolean moved = false;
    for (int at = 0, queued = n;
        queued > 0 && !charge(network, queue[at]);
        at = (at + 1) % n, queued--) {
      int v = queue[at];
      rests[v] = true;
      if (groups.moveIfBetter(v, null)) {
        moved = true;
        int end = at + queued;
        for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
          int u = network.head[arc];
          if (rests[u] && community[u] != community[v]) {
            rests[u] = false;
            queue[end++ % n] = u;
            queued++;
          }
        }
      }
    }
    return moved;
  }

  /** Lets each vertex that is still alone join a part of its community. */
  private int[] split(Network network, int[] community) {
    int[] part = IntStream.range(0, network.n).toArray();
    Groups parts = new Groups(network, part);
    for (int v : shuffled(network.n)) {
      if (parts.sizes[part[v]] == 1 && !charge(network, v)) {
        parts.moveIfBetter(v, community);
      }
    }
    return part;
  }

  private boolean charge(Network network, int v) {
    return meter.charge(
        VERTEX_WORK + (long) ARC_WORK * (network.firstArc[v + 1] - network.firstArc[v]));
  }

  private int[] shuffled(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  /** A division of the vertices, with the sums that tell what a move gains. */
  private final class Groups {
    final int[] sizes;
    private final Network network;
    private final int[] group;
    private final double[] masses;
    private final double[] weightTo;
    private final IntList near = new IntList();
    private final IntList empty = new IntList();

    Groups(Network network, int[] group) {
      this.network = network;
      this.group = group;
      masses = network.masses(group, network.n);
      weightTo = new double[network.n];
      sizes = new int[network.n];
      Arrays.stream(group).forEach(g -> sizes[g]++);
      IntStream.range(0, network.n).filter(g -> sizes[g] == 0).forEach(empty::add);
    }

    /** Returns whether the vertex has moved. Given communities, it looks only within its own. */
    boolean moveIfBetter(int v, int @Nullable [] within) {
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        int u = network.head[arc];
        if (within == null || within[u] == within[v]) {
          if (weightTo[group[u]] == 0) {
            near.add(group[u]);
          }
          weightTo[group[u]] += network.weight[arc];
        }
      }
      int own = group[v];
      double mass = network.mass[v];
      double stay =
          weightTo[own]
              - mass * (masses[own] - mass)
              + LEAST_GAIN * (weightTo[own] + mass * masses[own]);
      int best = stay < 0 && sizes[own] > 1 ? empty.get(empty.size() - 1) : own;
      for (double most = 0; !near.isEmpty(); ) {
        int other = near.pop();
        double gain = weightTo[other] - mass * masses[other] - Math.max(stay, 0);
        weightTo[other] = 0;
        // Always to take the largest gain would make all runs too much alike.
        gain *= other != own && gain > 0 ? random.nextDouble() : 0;
        if (gain > most) {
          most = gain;
          best = other;
        }
      }
      if (best != own) {
        if (sizes[best]++ == 0) {
          empty.pop();
        }
        if (--sizes[own] == 0) {
          empty.add(own);
        }
        masses[own] -= mass;
        masses[best] += mass;
        group[v] = best;
      }
      return best != own;
    }
  }
}
