package maxccut.gset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import maxccut.graph.WeightedGraph;
import org.junit.jupiter.api.Test;

class GSetTest {
  @Test
  void randomNumbersMatchTheGraphBase() {
    assertThat(new GraphBaseRandom(-314159).next()).isEqualTo(119318998);
    GraphBaseRandom random = new GraphBaseRandom(8001);
    assertThat(new int[] {random.next(), random.next(), random.next()})
        .containsExactly(1414150523, 1816102906, 1089118783);
  }

  @Test
  void everyGraphPassesItsChecksumAndHasTheSizeInItsHeader() {
    assertThat(GSet.names()).hasSize(71).doesNotContain("G23-mirror");
    for (String name : GSet.names()) {
      WeightedGraph graph = GSet.graph(name);
      assertThat(GSet.fileText(name))
          .startsWith(graph.vertexCount() + " " + graph.edgeCount() + " \n");
    }
  }

  @Test
  void theTwoGraphsNamedG23ShareFewEdges() {
    WeightedGraph mirror = GSet.graph("g23-MIRROR");
    long[] shared = {0};
    GSet.graph("G23").forEachEdge((u, v, w) -> shared[0] += mirror.weightBetween(u, v));
    assertThat(shared[0]).isEqualTo(181);
  }

  @Test
  void namesMatchInAnyCaseAndUnknownOnesAreRefused() {
    assertThat(GSet.canonicalName("g22")).contains("G22");
    assertThat(GSet.canonicalName("G68")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> GSet.graph("G68"));
  }
}
