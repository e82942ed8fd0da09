package maxccut.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import maxccut.testing.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WeightedGraphTest {
  @Property(seed = "1", tries = 300)
  void builderAgreesWithAMatrix(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int n) {
    Random random = new Random(seed);
    long[][] matrix = new long[n][n];
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int left = random.nextInt(60); left > 0; left--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      int weight = random.nextInt(5) - 2;
      builder.addEdge(u, v, weight);
      matrix[Math.min(u, v)][Math.max(u, v)] += u == v ? 0 : weight;
    }
    WeightedGraph graph = builder.build();
    Coloring coloring = RandomInstances.coloring(random, n, 3);
    long value = 0;
    int edges = 0;
    for (int u = 0; u < n; u++) {
      for (int v = u; v < n; v++) {
        assertThat(graph.weightBetween(u, v)).isEqualTo(matrix[u][v]);
        assertThat(graph.weightBetween(v, u)).isEqualTo(matrix[u][v]);
        value += coloring.colorOf(u) == coloring.colorOf(v) ? 0 : matrix[u][v];
        edges += matrix[u][v] == 0 ? 0 : 1;
      }
    }
    assertThat(graph.value(coloring)).isEqualTo(value);
    assertThat(graph.edgeCount()).isEqualTo(edges);
  }

  @Test
  void refusesWeightsThatCouldOverflow() {
    GraphBuilder full = WeightedGraph.builder(3).addEdge(0, 1, WeightedGraph.MAX_TOTAL_WEIGHT);
    assertThat(full.build().value(Coloring.of(2, 0, 1, 0))).isEqualTo(1L << 60);
    assertThatIllegalArgumentException().isThrownBy(() -> full.addEdge(1, 2, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WeightedGraph.builder(2).addEdge(0, 1, Long.MIN_VALUE));
  }

  @Test
  void refusesColoringsThatDoNotFit() {
    assertThatIllegalArgumentException().isThrownBy(() -> Coloring.of(2, 0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Coloring.of(1, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WeightedGraph.builder(2).build().value(Coloring.of(2, 0)));
  }
}
