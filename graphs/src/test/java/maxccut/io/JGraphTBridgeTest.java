package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class JGraphTBridgeTest {
  private final Graph<String, DefaultWeightedEdge> arcs =
      new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);

  @Property(seed = "1", tries = 100)
  void graphsRoundTrip(@ForAll Weights weights, @ForAll long seed) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), 2, weights);
    assertThat(JGraphTBridge.of(JGraphTBridge.toJGraphT(graph)).graph()).isEqualTo(graph);
  }

  @Test
  void oppositeArcsCanAddUpInExactDecimals() {
    Graphs.addEdgeWithVertices(arcs, "a", "b", 0.1);
    Graphs.addEdgeWithVertices(arcs, "b", "a", 0.2);
    Graphs.addEdgeWithVertices(arcs, "b", "b", 1e30);
    JGraphTBridge<String> bridge = JGraphTBridge.of(arcs, Samples.options("--repeats sum"));
    Coloring coloring = bridge.toColoring(2, Map.of("a", 1, "b", 0));

    assertThat(bridge.toUserUnits(bridge.graph().value(coloring))).isEqualTo("0.3");
    assertThat(bridge.toMap(coloring)).isEqualTo(Map.of("a", 1, "b", 0));
    assertThatThrownBy(() -> bridge.toColoring(2, Map.of("a", 1))).hasMessageContaining("vertex b");
  }

  @Test
  void aWeightThatIsNoNumberIsRefused() {
    Graphs.addEdgeWithVertices(arcs, "a", "b", Double.NaN);
    assertThatThrownBy(() -> JGraphTBridge.of(arcs)).hasMessageContaining("weight NaN");
  }
}
