package maxccut.heuristic.internal.community;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.internal.searching.WorkMeter;

/**
 * Breeds communities. Those of rank 0 come from {@link Leiden}, and those of a higher rank from
 * crossing two of the rank below. So any budget ends in few and good ones, with no pool to size.
 * For one thread.
 */
public final class Tournament {
  /** Crossing mends more than further passes would. */
  private static final int PASSES = 3;

  /** A crossing divides the parents' common parts anew so many times. */
  private static final int TRIES = 4;

  private final Network network;
  private final Leiden leiden;

  public Tournament(Network network, SplittableRandom random, WorkMeter meter) {
    this.network = network;
    this.leiden = new Leiden(random, meter);
  }

  public int[] breed(int rank) {
    if (rank > 0) {
      int[] one = breed(rank - 1);
      return leiden.meter().stopped() ? one : cross(one, breed(rank - 1));
    }
    int[] community = IntStream.range(0, network.n).toArray();
    leiden.improve(network, community, PASSES);
    return community;
  }

  /**
   * Returns communities that are no worse than either parent. It keeps together what both do, at
   * first.
   */
  public int[] cross(int[] one, int[] other) {
    int[] better = network.value(one) >= network.value(other) ? one : other;
    if (leiden.meter().stopped()) {
      return better;
    }
    Map<Long, Integer> numbers = new HashMap<>();
    int[] part = new int[network.n];
    Arrays.setAll(
        part,
        v -> numbers.computeIfAbsent((long) one[v] * network.n + other[v], pair -> numbers.size()));
    Network coarse = network.contracted(part, numbers.size());
    int[] best = new int[coarse.n];
    for (int v = 0; v < network.n; v++) {
      best[part[v]] = better[v];
    }
    Network.renumber(best, network.n);
    leiden.improve(coarse, best, Integer.MAX_VALUE);
    for (int tries = TRIES; tries > 0; tries--) {
      int[] fresh = IntStream.range(0, coarse.n).toArray();
      leiden.improve(coarse, fresh, Integer.MAX_VALUE);
      best = coarse.value(fresh) >= coarse.value(best) ? fresh : best;
    }
    int[] chosen = best;
    int[] child = Arrays.stream(part).map(p -> chosen[p]).toArray();
    leiden.improve(network, child, PASSES);
    return child;
  }
}
