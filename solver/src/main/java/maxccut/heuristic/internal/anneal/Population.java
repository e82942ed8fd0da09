package maxccut.heuristic.internal.anneal;

import static maxccut.heuristic.internal.anneal.PopulationTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** The replicas of one annealing run, in blocks of lanes. The threads share the blocks. */
public final class Population {

  /**
   * A vector that straddles two cache lines costs a quarter more time, and Java has no aligned
   * arrays. But the G1 collector puts an array of this length at the start of a region, where this
   * padding after the header aligns it. Under other collectors the two do no harm.
   */
  private static final int ALIGNED_LENGTH = 1 << 23;

  private static final int PADDING = 24;

  private final LaneGraph graph;
  private final Kernel kernel;
  private final Noise noise;
  private final Crew crew;
  private final int threads;
  private final SplittableRandom random;
  private final int blocks;
  private final short[] colors;
  private final double[][] values;
  private final @Nullable ArcRuns packing;

  public Population(LaneGraph graph, Kernel kernel, int blocks, Workspace space) {
    this.graph = graph;
    this.kernel = kernel;
    this.random = space.random();
    this.noise = new Noise(graph.colorCount, random);
    this.crew = space.crew();
    this.threads = Math.min(space.threads(), blocks);
    this.blocks = blocks;
    int length = Math.toIntExact(PADDING + (long) blocks * Kernel.LANES * graph.vertexCount);
    this.packing = kernel.packing(graph);
    // Behind the blocks, each thread has room for one in packed form.
    int room =
        Math.toIntExact(
            length
                + (packing == null
                    ? 0
                    : (long) threads * packing.cellsPerVertex * graph.vertexCount));
    this.colors = new short[graph.vertexCount < CHUNK ? room : Math.max(room, ALIGNED_LENGTH)];
    this.values = new double[blocks][Kernel.LANES];
    for (int i = PADDING; i < length; i++) {
      colors[i] = (short) random.nextInt(graph.colorCount);
    }
  }

  int size() {
    return blocks * Kernel.LANES;
  }

  /** Sweeps every replica so many times, and then finds its value. */
  public void sweep(double temperature, int sweeps, Budget budget) {
    noise.setTemperature(temperature * graph.scale);
    long[] seeds = random.longs(blocks).toArray();
    crew.run(
        threads,
        thread -> {
          for (int block = thread; block < blocks; block += threads) {
            sweepBlock(
                thread, block, sweeps, new SplittableRandom(seeds[block]), budget.deadline());
          }
        });
    budget.charge((sweeps + 2L) * ((blocks + threads - 1) / threads) * graph.sweepWork);
  }

  private void sweepBlock(
      int thread, int block, int sweeps, SplittableRandom seeds, Deadline deadline) {
    int start = column(block * Kernel.LANES);
    int working =
        packing == null
            ? start
            : column(size()) + thread * packing.cellsPerVertex * graph.vertexCount;
    if (packing != null) {
      packing.pack(colors, start, working);
    }
    long sinceLook = 0;
    for (int sweep = 0; sweep < sweeps && sinceLook >= 0; sweep++) {
      for (int from = 0; from < graph.vertexCount && sinceLook >= 0; from += CHUNK) {
        int to = Math.min(from + CHUNK, graph.vertexCount);
        kernel.sweep(graph, colors, working, noise, from, to, seeds.nextLong());
        sinceLook += graph.firstArc[to] - graph.firstArc[from];
        sinceLook = sinceLook < ARCS_BETWEEN_LOOKS ? sinceLook : deadline.expired() ? -1 : 0;
      }
    }
    if (packing != null) {
      packing.unpack(colors, start, working);
    }
    Arrays.fill(values[block], 0);
    for (int from = 0; from < graph.vertexCount && !deadline.expired(); from += CHUNK) {
      kernel.addValues(
          graph, colors, start, from, Math.min(from + CHUNK, graph.vertexCount), values[block]);
    }
  }

  /** Returns a replica's value by the rounded weights, as of the last sweep. */
  double value(int replica) {
    return values[replica / Kernel.LANES][replica % Kernel.LANES] / 2;
  }

  int best() {
    int best = 0;
    for (int replica = 1; replica < size(); replica++) {
      best = value(replica) > value(best) ? replica : best;
    }
    return best;
  }

  int[] colors(int replica) {
    int[] result = new int[graph.vertexCount];
    int column = column(replica);
    Arrays.setAll(result, v -> colors[column + graph.position[v] * Kernel.LANES]);
    return result;
  }

  /**
   * Copies and drops replicas in proportion to {@code exp(betaStep * value)}. One random offset
   * serves all (systematic resampling), which drops as few as can be.
   */
  void resample(double betaStep) {
    double highest = value(best());
    double[] cumulative = new double[size()];
    double total = 0;
    for (int replica = 0; replica < size(); replica++) {
      total += StrictMath.exp(betaStep * (value(replica) - highest));
      cumulative[replica] = total;
    }
    int[] copies = new int[size()];
    double offset = random.nextDouble();
    for (int draw = 0, replica = 0; draw < size(); draw++) {
      while (replica < size() - 1 && cumulative[replica] < (draw + offset) / size() * total) {
        replica++;
      }
      copies[replica]++;
    }
    for (int replica = 0, dropped = 0; replica < size(); replica++) {
      for (; copies[replica] > 1; copies[replica]--) {
        while (copies[dropped] != 0) {
          dropped++;
        }
        copy(column(replica), column(dropped++));
      }
    }
  }

  private void copy(int fromColumn, int toColumn) {
    for (int at = 0; at < graph.vertexCount * Kernel.LANES; at += Kernel.LANES) {
      colors[toColumn + at] = colors[fromColumn + at];
    }
  }

  private int column(int replica) {
    return PADDING
        + (replica - replica % Kernel.LANES) * graph.vertexCount
        + replica % Kernel.LANES;
  }
}
