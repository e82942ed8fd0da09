package maxccut.io.internal.edges;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * A graph whose decimal weights were multiplied by {@code 10^decimals} to make them whole. If the
 * sum would then be too large, there are fewer decimals and the weights are rounded.
 *
 * @param roundingError at least the sum of all weights' changes, so no value changes by more
 */
public record ScaledGraph(WeightedGraph graph, int decimals, BigDecimal roundingError) {
  private static final long[] POWERS = LongStream.iterate(1, p -> 10 * p).limit(19).toArray();
  private static final long TOO_LARGE = WeightedGraph.MAX_TOTAL_WEIGHT + 1;

  public static ScaledGraph of(EdgeList edges, int vertexCount) {
    int decimals = mostDecimals(edges);
    GraphBuilder builder = WeightedGraph.builder(vertexCount);
    double lostUnits = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      long magnitude = magnitude(edges, edge, decimals);
      builder.addEdge(
          edges.tail(edge), edges.head(edge), Long.signum(edges.digits(edge)) * magnitude);
      lostUnits += lostUnits(Math.abs(edges.digits(edge)), edges.scale(edge) - decimals);
    }
    // The factor covers the rounding in the sum of doubles.
    BigDecimal error =
        BigDecimal.valueOf(lostUnits * 1.000001)
            .scaleByPowerOfTen(-decimals)
            .add(edges.lostDigits())
            .round(new MathContext(2, RoundingMode.UP));
    return new ScaledGraph(builder.build(), decimals, error.stripTrailingZeros());
  }

  /** Returns a scaled number in the file's units, exactly. */
  public static BigDecimal inUnits(long value, int decimals) {
    return plain(BigDecimal.valueOf(value, decimals));
  }

  /** Returns a number without trailing zeros after its point, and without an exponent before it. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Returns a bound on the graph's cuts in the file's units, for the weights before rounding. */
  public BigDecimal widened(long bound) {
    return plain(inUnits(bound, decimals).add(roundingError));
  }

  /** Returns this graph with a further error from rounding. */
  public ScaledGraph widenedBy(BigDecimal error) {
    return new ScaledGraph(graph, decimals, roundingError.add(error).stripTrailingZeros());
  }

  /** Returns the graph's size and its range of weights. */
  public String describe() {
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    String size = n + (n == 1 ? " vertex, " : " vertices, ") + m + (m == 1 ? " edge" : " edges");
    if (m == 0) {
      return size;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int arc = 0; arc < 2 * m; arc++) {
      least = Math.min(least, graph.weight(arc));
      most = Math.max(most, graph.weight(arc));
    }
    String from = inUnits(least, decimals).toPlainString();
    return least == most
        ? size + ", all weights " + from
        : size + ", weights " + from + " to " + inUnits(most, decimals).toPlainString();
  }

  /** Returns the most decimals, up to those of the weights, with which the sum is allowed. */
  private static int mostDecimals(EdgeList edges) {
    int fits = -1;
    int most = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      most = Math.max(most, edges.digits(edge) == 0 ? 0 : edges.scale(edge));
    }
    for (int tried = most; fits < most; tried = (fits + most + 1) / 2) {
      if (sumFits(edges, tried)) {
        fits = tried;
      } else {
        most = tried - 1;
      }
    }
    if (fits < 0) {
      throw new EdgeList.TooLargeException(
          "the absolute weights add up to more than 2^60, too much for exact 64-bit arithmetic");
    }
    return fits;
  }

  private static boolean sumFits(EdgeList edges, int decimals) {
    long sum = 0;
    for (int edge = 0; edge < edges.size() && sum < TOO_LARGE; edge++) {
      sum += magnitude(edges, edge, decimals);
    }
    return sum < TOO_LARGE;
  }

  /** Returns the scaled absolute weight, rounded to the nearest, and at most TOO_LARGE. */
  private static long magnitude(EdgeList edges, int edge, int decimals) {
    long digits = Math.abs(edges.digits(edge));
    int cut = edges.scale(edge) - decimals;
    if (digits == 0 || cut >= POWERS.length) {
      return 0;
    }
    if (cut > 0) {
      return digits / POWERS[cut] + (digits % POWERS[cut] >= POWERS[cut] / 2 ? 1 : 0);
    }
    boolean fits = -cut < POWERS.length && digits <= TOO_LARGE / POWERS[-cut];
    return fits ? digits * POWERS[-cut] : TOO_LARGE;
  }

  /** Returns what cutting so many digits changes, in units of the last digit that is kept. */
  private static double lostUnits(long digits, int cut) {
    if (cut <= 0 || digits == 0) {
      return 0;
    }
    if (cut >= POWERS.length) {
      return digits / Math.pow(10, Math.min(cut, 300));
    }
    long rest = digits % POWERS[cut];
    return (double) Math.min(rest, POWERS[cut] - rest) / (double) POWERS[cut];
  }
}
