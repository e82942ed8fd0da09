package maxccut.run.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.run.store.RunRecord.ClimbShare;
import maxccut.run.worker.Alternation.Alternated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlternationTest {
  private static final int LEAVES = 20;

  @ParameterizedTest
  @CsvSource({
    // gains of the turns, who has them, value, gain by flips, hand-overs
    "3 2 1 1 1, MMMMM, 8, 0, 0",
    "3 0 2 1 0 0 0, MMLLLMM, 6, 3, 1",
    "3 0 0 0 1 0 4, MMLMMML, 8, 4, 2",
    "3 1 0, MMM, 4, 0, 0",
    "3 0 17 0 0, MML, 20, 17, 1"
  })
  void eachGoesOnUntilItStalls(String script, String turns, long value, long flips, int handovers) {
    GraphBuilder star = WeightedGraph.builder(LEAVES + 1);
    IntStream.range(0, LEAVES).forEach(leaf -> star.addEdge(leaf, LEAVES, 1));
    WeightedGraph graph = star.build();
    List<String> gains = List.of(script.split(" ", -1));
    StringBuilder seen = new StringBuilder();
    Function<Character, UnaryOperator<Coloring>> player =
        name ->
            best -> {
              int gain = Integer.parseInt(gains.get(seen.length()));
              seen.append(name);
              return worth(graph.value(best) + gain);
            };

    Alternated end =
        Alternation.run(graph, worth(0), gains.size(), player.apply('M'), player.apply('L'));

    assertThat(seen).hasToString(turns);
    assertThat(graph.value(end.coloring())).isEqualTo(value);
    assertThat(end.climbing()).isEqualTo(new ClimbShare(flips, handovers));
  }

  private static Coloring worth(long value) {
    return Coloring.of(2, IntStream.rangeClosed(0, LEAVES).map(v -> v < value ? 1 : 0).toArray());
  }
}
