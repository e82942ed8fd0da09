package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The run that we publish in {@code results/recorded}. */
class RecordedRunTest {
  private static final Path RECORDED = Path.of("../results/recorded");

  @Test
  void hasEveryRunOfEveryInstance() {
    assertThat(command("status", RECORDED).succeeds().out())
        .contains(213 * 6 + " done, 0 running, 0 failed, 0 waiting");
  }

  @Test
  void itsResultsGiveItsTablesAndItsReport(@TempDir Path again) {
    command("tables", RECORDED, "--out", again).succeeds();

    String[] tables = again.toFile().list((folder, name) -> name.endsWith(".tex"));
    assertThat(RECORDED.resolve("tables").toFile().list()).contains(tables);
    for (String table : tables) {
      assertThat(again.resolve(table))
          .hasSameBinaryContentAs(RECORDED.resolve("tables").resolve(table));
    }
    assertThat(again.resolve("report.html"))
        .hasSameBinaryContentAs(RECORDED.resolve("report.html"))
        .content()
        .contains("<img alt=\"Gap per instance\"")
        .doesNotContain("Chart.js");
  }

  @Test
  void ourBestColoringsLieBetweenItsValuesAndItsBounds() throws IOException {
    Map<String, Long> best = new HashMap<>();
    for (CSVRecord line : Experiment.csv(Path.of("../results/best/index.csv"))) {
      best.put(instance(line), Long.valueOf(line.get("value")));
    }
    List<CSVRecord> results = Experiment.csv(RECORDED.resolve("results.csv"));

    assertThat(results).hasSameSizeAs(best.keySet());
    for (CSVRecord line : results) {
      for (String value : List.of("moh", "ls", "ilp", "solve")) {
        for (String bound : List.of("ub", "bound")) {
          assertThat(best.get(instance(line)))
              .as(instance(line))
              .isBetween(Long.valueOf(line.get(value)), Long.valueOf(line.get(bound)));
        }
      }
    }
  }

  private static String instance(CSVRecord line) {
    return line.get("graph") + "-c" + line.get("c");
  }
}
