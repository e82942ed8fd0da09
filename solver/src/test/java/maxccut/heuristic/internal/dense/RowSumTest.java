package maxccut.heuristic.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RowSumTest {
  /** All rows have one sign and the heaviest weight of their width, or random ones and outliers. */
  @Property(seed = "1", tries = 200)
  void addsRowsOfAnyWidthExactly(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 20) int bits,
      @ForAll boolean extreme,
      @ForAll boolean vectors) {
    Random random = new Random(seed);
    int n = 30 + random.nextInt(100);
    int most = (1 << bits) - 1;
    int sign = random.nextBoolean() ? 1 : -1;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, extreme ? most : random.nextInt(-most, most + 1));
      }
    }
    WeightedGraph graph = builder.addEdge(0, 1, 5L * most).build();
    WeightMatrix matrix = new WeightMatrix(graph, vectors ? new VectorRows() : new ScalarRows());
    int doublings = random.nextInt(2);
    RowSum sum = new RowSum(matrix, doublings);
    long[] expected = new long[n];
    for (int step = 0; step < 11; step++) {
      int row = random.nextInt(step + 1);
      int factor = extreme || random.nextBoolean() ? sign : -sign;
      sum.add(row, factor);
      Arrays.setAll(
          expected, v -> expected[v] + ((factor * graph.weightBetween(row, v)) << doublings));
      assertThat(IntStream.range(0, n).mapToLong(sum::at).toArray()).isEqualTo(expected);
    }
    sum.settle();
    assertThat(Arrays.stream(sum.settled, 0, n).asLongStream().toArray()).isEqualTo(expected);
    assertThat(Arrays.copyOfRange(sum.settled, n, matrix.length)).containsOnly(0);
    assertThat(matrix.bits).isLessThanOrEqualTo(Integer.SIZE / (Integer.SIZE / (bits + 3)));
  }

  @Test
  void saysWhenHugeWeightsLeaveTheOthersNoDigits() {
    GraphBuilder builder = WeightedGraph.builder(50);
    RandomInstances.graph(new Random(1), 50, 0.5, Weights.SIGNED).forEachEdge(builder::addEdge);
    assertThat(new WeightMatrix(builder.build(), new ScalarRows()).isCoarse()).isFalse();
    assertThat(
            new WeightMatrix(builder.addEdge(0, 1, 1L << 40).build(), new ScalarRows()).isCoarse())
        .isTrue();
  }
}
