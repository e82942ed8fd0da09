package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class BestResultsTest {
  @Test
  void everyValueInTheIndexIsThatOfItsColoring() throws IOException {
    Path best = Path.of("../results/best");
    recompute(best);
  }

  /** Reads a coloring without the product's reader. */
  static long value(WeightedGraph graph, CSVRecord line, Path file) throws IOException {
    int[] colors =
        Files.readAllLines(file).stream().mapToInt(color -> Integer.parseInt(color) - 1).toArray();
    return graph.value(Coloring.of(Integer.parseInt(line.get("c")), colors));
  }

  static void recompute(Path best) throws IOException {
    List<String> indexed = new ArrayList<>();
    for (CSVRecord line : Experiment.csv(best.resolve("index.csv"))) {
      String name = line.get("graph") + "-c" + line.get("c") + ".txt";
      assertThat(value(GSet.graph(line.get("graph")), line, best.resolve(name)))
          .as(name)
          .isEqualTo(Long.parseLong(line.get("value")));
      indexed.add(name);
    }
    assertThat(best.toFile().list((folder, name) -> name.endsWith(".txt")))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(indexed);
  }
}
