package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs that we publish in {@code results}. */
class RecordedRunTest {
  private static final Path RESULTS = Path.of("../results");
  private static final Path RECORDED = RESULTS.resolve("recorded");
  private static final List<String> COLORINGS =
      List.of("moh", "ls", "ls_paper", "ilp1", "ilp2", "solve");

  @ParameterizedTest
  @ValueSource(strings = {"recorded", "handover"})
  void hasNoRunThatFailedOrStarvedOrCameFromAnEditedTree(String name) {
    assertThat(command("status", RESULTS.resolve(name)).succeeds().out())
        .doesNotContain("-dirty", "unknown", "tarved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recorded", "handover"})
  void itsDataGiveEveryOtherFileByteForByte(String name, @TempDir Path again) throws IOException {
    Path folder = RESULTS.resolve(name);
    List<String> data = List.of("manifest.json", "results.csv", "runs.tar.xz", "study.json");
    for (String file : data) {
      if (Files.exists(folder.resolve(file))) {
        Files.copy(folder.resolve(file), again.resolve(file));
      }
    }

    command("tables", again).succeeds();

    assertThat(files(again)).contains(Path.of("report.html")).isSubsetOf(files(folder));
    for (Path file : files(again)) {
      assertThat(folder.resolve(file)).hasSameBinaryContentAs(again.resolve(file));
    }
  }

  @Test
  void itsArchiveHasTheRecordAndTheColoringOfEveryValue(@TempDir Path run) throws IOException {
    try (InputStream packed = Files.newInputStream(RECORDED.resolve("runs.tar.xz"));
        TarArchiveInputStream tar =
            new TarArchiveInputStream(new XZCompressorInputStream(packed))) {
      new Expander().expand(tar, run);
    }
    Files.copy(RECORDED.resolve("manifest.json"), run.resolve("manifest.json"));

    command("tables", run).succeeds();

    assertThat(run.resolve("results.csv")).hasSameBinaryContentAs(RECORDED.resolve("results.csv"));
    Map<String, WeightedGraph> graphs = new HashMap<>();
    for (CSVRecord line : Experiment.csv(RECORDED.resolve("results.csv"))) {
      WeightedGraph graph = graphs.computeIfAbsent(line.get("graph"), GSet::graph);
      for (String kind : filled(line, COLORINGS)) {
        Path file = run.resolve("colorings/" + instance(line) + "-" + kind + ".txt");
        assertThat(BestResultsTest.value(graph, line, file))
            .as(file.toString())
            .isEqualTo(Long.parseLong(line.get(kind)));
      }
    }
  }

  @Test
  void ourBestColoringsLieBetweenItsValuesAndItsBounds() throws IOException {
    Map<String, Long> best = new HashMap<>();
    for (CSVRecord line : Experiment.csv(RESULTS.resolve("best/index.csv"))) {
      best.put(instance(line), Long.valueOf(line.get("value")));
    }

    List<CSVRecord> results = Experiment.csv(RECORDED.resolve("results.csv"));

    assertThat(results).hasSameSizeAs(best.keySet());
    for (CSVRecord line : results) {
      for (String value : filled(line, COLORINGS)) {
        assertThat(best.get(instance(line)))
            .as(instance(line))
            .isGreaterThanOrEqualTo(Long.valueOf(line.get(value)));
      }
      for (String bound : filled(line, List.of("ub", "bound"))) {
        assertThat(best.get(instance(line)))
            .as(instance(line))
            .isLessThanOrEqualTo(Long.valueOf(line.get(bound)));
      }
    }
  }

  private static List<String> filled(CSVRecord line, List<String> columns) {
    return columns.stream().filter(column -> !line.get(column).isEmpty()).toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
  }

  private static String instance(CSVRecord line) {
    return line.get("graph") + "-c" + line.get("c");
  }
}
