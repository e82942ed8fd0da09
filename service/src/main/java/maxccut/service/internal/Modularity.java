package maxccut.service.internal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;

/**
 * The modularity of a network's communities, as NetworkX computes it: the share of the weight m
 * that lies inside them, less the resolution r times the sum of the squares of their shares of all
 * degrees. A loop counts once in m, and twice in its vertex's degree d.
 *
 * <p>That is 1 − r + cut / 2m², if each pair weighs r·d(u)·d(v) − 2m·w(uv).
 */
public final class Modularity {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final int FEWEST_PLACES = 15;
  private static final int MOST_PLACES = 20;

  /** The pairs' weights add up to a whole part of at most so many digits. */
  private static final int MOST_DIGITS = 17;

  private final GraphFile file;
  private final BigDecimal resolution;
  private final BigDecimal[] degrees;
  private final BigDecimal total;

  /** The pairs' weights are divided by ten to this power, so that they fit. */
  private final int shrinking;

  /** With so many decimals, different modularities look different. */
  private final int neededPlaces;

  /** Refuses a network that has no modularity with an {@link IllegalArgumentException}. */
  public Modularity(GraphFile file, BigDecimal resolution) {
    this.file = file;
    this.resolution = resolution;
    WeightedGraph graph = file.graph();
    if (graph.positiveWeight() < graph.totalAbsWeight()
        || file.loops().values().stream().anyMatch(loop -> loop.signum() < 0)) {
      throw new IllegalArgumentException(
          "modularity needs positive weights; for a signed network, take the problem clustering");
    }
    degrees = new BigDecimal[graph.vertexCount()];
    Arrays.setAll(degrees, v -> file.toUserUnits(graph.absWeight(v)));
    file.loops().forEach((v, loop) -> degrees[v] = degrees[v].add(loop).add(loop));
    total =
        file.loops().values().stream()
            .reduce(file.toUserUnits(graph.positiveWeight()), BigDecimal::add);
    if (total.signum() == 0) {
      throw new IllegalArgumentException("a network without edges has no modularity");
    }
    BigDecimal square = total.pow(2).multiply(TWO);
    shrinking = Math.max(0, digitsOf(square.multiply(resolution.add(ONE))) - MOST_DIGITS);
    int decimals = Math.max(file.decimals(), total.scale());
    neededPlaces = 2 * decimals + Math.max(0, resolution.scale()) + digitsOf(square);
  }

  private static int digitsOf(BigDecimal number) {
    return number.precision() - number.scale();
  }

  /** Returns the modularity, rounded only in its last place. */
  BigDecimal of(Coloring coloring) {
    BigDecimal[] sums = new BigDecimal[coloring.colorCount()];
    Arrays.fill(sums, ZERO);
    for (int v = 0; v < degrees.length; v++) {
      sums[coloring.colorOf(v)] = sums[coloring.colorOf(v)].add(degrees[v]);
    }
    BigDecimal squares =
        Stream.of(sums).map(sum -> sum.multiply(sum)).reduce(ZERO, BigDecimal::add);
    BigDecimal apart = total.multiply(TWO).pow(2).subtract(squares).divide(TWO);
    BigDecimal cut =
        resolution
            .multiply(apart)
            .subtract(total.multiply(TWO).multiply(file.toUserUnits(file.graph().value(coloring))));
    return ofCut(cut.movePointLeft(shrinking));
  }

  /** Returns the modularity of a cut of the {@link #pairs}. */
  BigDecimal ofCut(BigDecimal cut) {
    return ONE.subtract(resolution)
        .multiply(divisor())
        .add(cut)
        .divide(divisor(), places(), RoundingMode.HALF_UP);
  }

  /** Returns the cut that makes a modularity of 1. */
  BigDecimal divisor() {
    return total.pow(2).multiply(TWO).movePointLeft(shrinking);
  }

  private int places() {
    return Math.max(FEWEST_PLACES, Math.min(neededPlaces, MOST_PLACES));
  }

  /** Returns a cut that is as large as the last place of a modularity. */
  BigDecimal lastPlace() {
    return divisor().movePointLeft(places());
  }

  /**
   * Returns, as a cut, the most that the file's rounding and ours can hide. Moving a weight of e
   * changes the share inside by at most e / m, and the squares by at most four times that.
   */
  BigDecimal error() {
    BigDecimal ofFile =
        file.roundingError()
            .multiply(total)
            .multiply(TWO)
            .multiply(resolution.multiply(BigDecimal.valueOf(4)).add(ONE));
    return ofFile.movePointLeft(shrinking).add(neededPlaces > MOST_PLACES ? lastPlace() : ZERO);
  }

  /** Returns the graph of all pairs. */
  GraphFile pairs() {
    if (degrees.length > Formulation.MOST_PAIRED_VERTICES) {
      throw new IllegalArgumentException(
          "this takes all pairs of vertices, and so at most %s vertices; of a larger network, solve finds the communities if their number is left open"
              .formatted(Formulation.MOST_PAIRED_VERTICES));
    }
    DecimalGraphBuilder builder = new DecimalGraphBuilder(degrees.length);
    BigDecimal perWeight = total.multiply(TWO).movePointLeft(file.decimals());
    for (int u = 0; u < degrees.length; u++) {
      BigDecimal own = resolution.multiply(degrees[u]);
      for (int v = u + 1; v < degrees.length; v++) {
        BigDecimal weight =
            own.multiply(degrees[v])
                .subtract(perWeight.multiply(BigDecimal.valueOf(file.graph().weightBetween(u, v))));
        builder.addEdge(u, v, weight.movePointLeft(shrinking).stripTrailingZeros());
      }
    }
    return builder.build();
  }

  /**
   * Returns numbers whose products are the weights that pairs are expected to have, in the graph's
   * units.
   */
  public double[] masses() {
    double factor =
        Math.sqrt(
            resolution.doubleValue()
                / total.multiply(TWO).movePointRight(file.decimals()).doubleValue());
    return Stream.of(degrees)
        .mapToDouble(degree -> factor * degree.movePointRight(file.decimals()).doubleValue())
        .toArray();
  }
}
