package maxccut.bound.internal.relax;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;

/** A graph and c as the optimizers see them: numbered edges, and weights of mean size 1. */
public final class ScaledProblem {
  /** Certificates count in a unit that leaves the total weight about this many digits. */
  private static final int DIGITS = 12;

  public final WeightedGraph graph;
  public final int c;
  public final int n;
  public final int m;
  public final int[] smallerEnd;
  public final int[] largerEnd;
  public final int[] edgeOfArc;
  public final double[] weight;

  /** Each edge's absolute weight, but not far below the median. It scales the steps taken there. */
  public final double[] size;

  final int exponent;
  private final double meanWeight;
  private final double unitsPerWeight;

  public ScaledProblem(WeightedGraph graph, int c) {
    this.graph = graph;
    this.c = c;
    n = graph.vertexCount();
    m = graph.edgeCount();
    smallerEnd = new int[m];
    largerEnd = new int[m];
    edgeOfArc = new int[2 * m];
    weight = new double[m];
    double total = (double) Math.max(1, graph.totalAbsWeight());
    meanWeight = total / Math.max(1, m);
    exponent = (int) Math.log10(total) - DIGITS;
    unitsPerWeight = meanWeight / Math.pow(10, exponent);

    int[] arcsSeen = new int[n];
    int edge = 0;
    for (int u = 0; u < n; u++) {
      for (int arc = graph.firstArc(u) + arcsSeen[u]; arc < graph.endArc(u); arc++) {
        int v = graph.head(arc);
        smallerEnd[edge] = u;
        largerEnd[edge] = v;
        weight[edge] = (double) graph.weight(arc) / meanWeight;
        edgeOfArc[arc] = edge;
        edgeOfArc[graph.firstArc(v) + arcsSeen[v]++] = edge++;
      }
    }
    double median = Arrays.stream(weight).map(Math::abs).sorted().skip(m / 2).findFirst().orElse(1);
    size = Arrays.stream(weight).map(w -> Math.max(Math.abs(w), median / 4)).toArray();
  }

  /** Returns the edge between two vertices, or -1. */
  public int edgeBetween(int u, int v) {
    int low = graph.firstArc(u);
    int high = graph.endArc(u);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (graph.head(middle) < v) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < graph.endArc(u) && graph.head(low) == v ? edgeOfArc[low] : -1;
  }

  /** Returns the value of a fractional cut. */
  public double valueOf(double[] cut) {
    double value = 0;
    for (int e = 0; e < m; e++) {
      value += weight[e] * cut[e];
    }
    return value;
  }

  public double positiveWeight() {
    return (double) graph.positiveWeight() / meanWeight;
  }

  /** Converts to the unit of a certificate. */
  public long toUnits(double amount) {
    return Math.round(amount * unitsPerWeight);
  }

  /** Converts to the graph's own weights. */
  double toValue(double amount) {
    return amount * meanWeight;
  }
}
