package maxccut.service.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFile;
import org.junit.jupiter.api.Test;

class FormulationTest {
  @Test
  void refusesAColoringThatIsNotWorthWhatItsAlgorithmClaims() {
    Formulation edge =
        Formulation.plain(GraphFile.of(WeightedGraph.builder(2).addEdge(0, 1, 5).build()), 2);
    Coloring cut = Coloring.of(2, new int[] {0, 1});

    assertThat(edge.decode(cut, 5)).isEqualTo(cut);
    assertThatIllegalStateException().isThrownBy(() -> edge.decode(cut, 6));
  }
}
