package maxccut.heuristic.internal.community;

import java.util.Arrays;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;

/**
 * A network whose vertices may stand for groups. Communities are worth the weight inside them, less
 * the product of the masses of each pair inside them.
 */
public final class Network {
  final int n;
  final int[] firstArc;
  final int[] head;
  final double[] weight;
  final double[] mass;

  private Network(int[] firstArc, int[] head, double[] weight, double[] mass) {
    this.n = mass.length;
    this.firstArc = firstArc;
    this.head = head;
    this.weight = weight;
    this.mass = mass;
  }

  public static Network of(WeightedGraph graph, double[] mass) {
    int arcs = 2 * graph.edgeCount();
    return new Network(
        IntStream.rangeClosed(0, mass.length)
            .map(v -> v < mass.length ? graph.firstArc(v) : arcs)
            .toArray(),
        IntStream.range(0, arcs).map(graph::head).toArray(),
        IntStream.range(0, arcs).mapToDouble(arc -> (double) graph.weight(arc)).toArray(),
        mass);
  }

  /** Returns what communities are worth, up to a constant. */
  public double value(int[] community) {
    double inside = 0;
    for (int v = 0; v < n; v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        inside += community[head[arc]] == community[v] ? weight[arc] : 0;
      }
    }
    return (inside - Arrays.stream(masses(community, n)).map(sum -> sum * sum).sum()) / 2;
  }

  double[] masses(int[] group, int count) {
    double[] sums = new double[count];
    for (int v = 0; v < n; v++) {
      sums[group[v]] += mass[v];
    }
    return sums;
  }

  /** Makes a vertex of each group. The groups must be numbered without a gap. */
  Network contracted(int[] group, int count) {
    int[] firstMember = new int[count];
    Arrays.fill(firstMember, -1);
    int[] nextMember = new int[n];
    for (int v = 0; v < n; v++) {
      nextMember[v] = firstMember[group[v]];
      firstMember[group[v]] = v;
    }
    int[] first = new int[count + 1];
    int[] heads = new int[firstArc[n]];
    double[] weights = new double[heads.length];
    int[] arcTo = new int[count];
    Arrays.fill(arcTo, -1);
    for (int g = 0, arcs = 0; g < count; first[++g] = arcs) {
      for (int v = firstMember[g]; v >= 0; v = nextMember[v]) {
        for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
          int other = group[head[arc]];
          if (other != g) {
            arcTo[other] = arcTo[other] < first[g] ? arcs++ : arcTo[other];
            heads[arcTo[other]] = other;
            weights[arcTo[other]] += weight[arc];
          }
        }
      }
    }
    return new Network(first, heads, weights, masses(group, count));
  }

  /**
   * Numbers groups, which are below a limit, in the order of their first vertices. Returns their
   * number.
   */
  static int renumber(int[] group, int limit) {
    int[] numbers = new int[limit];
    int count = 0;
    for (int v = 0; v < group.length; v++) {
      numbers[group[v]] = numbers[group[v]] == 0 ? ++count : numbers[group[v]];
      group[v] = numbers[group[v]] - 1;
    }
    return count;
  }
}
