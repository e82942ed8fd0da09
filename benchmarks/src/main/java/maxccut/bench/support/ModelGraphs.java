package maxccut.bench.support;

import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.LongStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.internal.IntList;

/** Seeded graphs of the kinds that people bring, most with weights of many sizes. */
public final class ModelGraphs {
  private ModelGraphs() {}

  /** Returns one of these graphs by the name of its kind, or else a graph of the G-set. */
  public static WeightedGraph named(String name) {
    return switch (name) {
      case "lattice" -> lattice(12);
      case "chain" -> chain(400);
      case "frequency" -> frequency(1000);
      case "network" -> network(5000);
      case "penalty" -> penalty(200, 4);
      case "signed" -> LargeGraphs.random(10_000, 30_000, true);
      case "million" -> LargeGraphs.random(1_000_000, 3_000_000, true);
      default ->
          name.startsWith("palubeckis-") ? palubeckis(name.split("-", -1)) : GSet.graph(name);
    };
  }

  /**
   * A random QUBO of Palubeckis (2004), from a name such as palubeckis-3000-50-31000 with its size,
   * density in percent and seed. The last vertex stands for 0, and a cut is worth the QUBO.
   */
  private static WeightedGraph palubeckis(String[] name) {
    int n = Integer.parseInt(name[1]);
    int percent = Integer.parseInt(name[2]);
    PrimitiveIterator.OfDouble draws =
        LongStream.iterate(Long.parseLong(name[3]), state -> 16807 * state % Integer.MAX_VALUE)
            .skip(1)
            .mapToDouble(state -> (double) state / 0x1p31)
            .iterator();
    GraphBuilder builder = WeightedGraph.builder(n + 1);
    long[] rowSum = new long[n];
    for (int u = 0; u < n; u++) {
      for (int v = u; v < n; v++) {
        // His generator compares in single precision, which changes some of the graphs.
        if (v == u || (float) (100 * draws.nextDouble()) <= percent) {
          long entry = (long) Math.floor(201 * draws.nextDouble() - 100);
          builder.addEdge(u, v, -entry);
          rowSum[u] += entry;
          rowSum[v] += v == u ? 0 : entry;
        }
      }
      builder.addEdge(u, n, rowSum[u]);
    }
    return builder.build();
  }

  /** A spin glass on a three-dimensional torus, with Gaussian weights. */
  private static WeightedGraph lattice(int side) {
    Random random = new Random(1);
    int n = side * side * side;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      for (int stride = 1; stride < n; stride *= side) {
        int next = v / stride % side == side - 1 ? v - (side - 1) * stride : v + stride;
        builder.addEdge(v, next, Math.round(1e5 * random.nextGaussian()));
      }
    }
    return builder.build();
  }

  /** Spins on a ring, whose Gaussian couplings fall with the square of their distance. */
  private static WeightedGraph chain(int n) {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        double distance = n / Math.PI * StrictMath.sin(Math.PI * (u - v) / n);
        builder.addEdge(u, v, Math.round(1e5 * random.nextGaussian() / (distance * distance)));
      }
    }
    return builder.build();
  }

  /**
   * Senders in a square, which interfere with about 25 others, and the more the nearer they are.
   */
  private static WeightedGraph frequency(int n) {
    Random random = new Random(1);
    double[] x = random.doubles(n).toArray();
    double[] y = random.doubles(n).toArray();
    double reach = Math.sqrt(25 / (Math.PI * n));
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        double distance = StrictMath.hypot(x[u] - x[v], y[u] - y[v]) / reach;
        if (distance < 1) {
          builder.addEdge(u, v, Math.round(10 / (0.01 + distance * distance)));
        }
      }
    }
    return builder.build();
  }

  /** Preferential attachment: each new vertex links to the ends of one to six random edges. */
  private static WeightedGraph network(int n) {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(n);
    IntList ends = new IntList();
    ends.add(0);
    for (int v = 1; v < n; v++) {
      int known = ends.size();
      for (int links = 1 + random.nextInt(6); links > 0; links--) {
        int other = ends.get(random.nextInt(known));
        builder.addEdge(v, other, 1);
        ends.add(other);
        ends.add(v);
      }
    }
    return builder.build();
  }

  /**
   * A QUBO with random costs on pairs, and a penalty unless each group has one variable set. The
   * last vertex stands for 0, and a cut is worth minus twice the QUBO, up to a constant.
   */
  private static WeightedGraph penalty(int groups, int size) {
    Random random = new Random(1);
    int n = groups * size;
    int penalty = 50;
    GraphBuilder builder = WeightedGraph.builder(n + 1);
    for (int u = 0; u < n; u++) {
      builder.addEdge(u, n, 2L * penalty);
      for (int v = 0; v < u; v++) {
        long cost =
            u / size == v / size
                ? 2 * penalty
                : random.nextInt(n) < 16 ? random.nextInt(21) - 10 : 0;
        builder.addEdge(u, v, cost).addEdge(u, n, -cost).addEdge(v, n, -cost);
      }
    }
    return builder.build();
  }
}
