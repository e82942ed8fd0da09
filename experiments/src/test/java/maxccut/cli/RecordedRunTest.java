package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs that we publish in {@code results}. */
class RecordedRunTest {
  private static final Path RESULTS = Path.of("../results");
  private static final Path RECORDED = RESULTS.resolve("recorded");
  private static final List<String> RUNS = List.of("recorded", "full-length");
  private static final List<String> COLORINGS =
      List.of("moh", "ls", "ls_paper", "ilp1", "ilp2", "solve");

  @TempDir static Path unpacked;

  @BeforeAll
  static void unpack() throws IOException {
    for (String name : RUNS) {
      Path run = Files.createDirectory(unpacked.resolve(name));
      try (InputStream packed = Files.newInputStream(RESULTS.resolve(name + "/runs.tar.xz"));
          TarArchiveInputStream tar =
              new TarArchiveInputStream(
                  new XZCompressorInputStream(new BufferedInputStream(packed)))) {
        new Expander().expand(tar, run);
      }
      Files.copy(RESULTS.resolve(name + "/manifest.json"), run.resolve("manifest.json"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"recorded", "full-length", "handover"})
  void hasNoRunThatFailedOrStarvedOrCameFromAnEditedTree(String name) {
    assertThat(command("status", RESULTS.resolve(name)).succeeds().out())
        .doesNotContain("-dirty", "unknown", "tarved");
  }

  @Test
  void theShortRunHasEveryKindOfRunOnEveryInstance() throws IOException {
    assertThat(results("recorded"))
        .hasSize(3 * GSet.names().size())
        .allSatisfy(
            line -> {
              for (String kind :
                  List.of("moh", "ls", "ls_paper", "ilp1", "ilp2", "solve", "bound")) {
                assertThat(line.get(kind + "_seconds"))
                    .as(instance(line) + " " + kind)
                    .isNotEmpty();
              }
            });
  }

  @Test
  void theFullLengthRunHasThePapersRunsOnSixInstances() throws IOException {
    List<CSVRecord> lines = results("full-length");

    assertThat(lines)
        .map(RecordedRunTest::instance)
        .containsExactly("G63-c2", "G70-c2", "G55-c3", "G57-c3", "G40-c4", "G81-c4");
    for (String kind : List.of("moh", "ls", "ilp1", "ilp2")) {
      assertThat(lines).map(line -> line.get(kind + "_status")).isSubsetOf("time-limit", "optimal");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"recorded", "full-length", "handover"})
  void itsDataGiveEveryOtherFileByteForByte(String name, @TempDir Path again) throws IOException {
    Path folder = RESULTS.resolve(name);
    List<String> data =
        List.of("manifest.json", "results.csv", "runs.csv", "runs.tar.xz", "study.json");
    for (String file : data) {
      if (Files.exists(folder.resolve(file))) {
        Files.copy(folder.resolve(file), again.resolve(file));
      }
    }

    if (name.equals("full-length")) {
      command("tables", again, "--beside", RECORDED).succeeds();
    } else {
      command("tables", again).succeeds();
    }

    assertThat(files(again)).contains(Path.of("report.html")).hasSameElementsAs(files(folder));
    for (Path file : files(again)) {
      assertThat(folder.resolve(file)).hasSameBinaryContentAs(again.resolve(file));
    }
  }

  @ParameterizedTest
  @FieldSource("RUNS")
  void itsArchiveHasTheRecordAndTheColoringOfEveryValue(String name) throws IOException {
    Path run = unpacked.resolve(name);

    command("tables", run).succeeds();

    for (String file : List.of("results.csv", "runs.csv")) {
      assertThat(run.resolve(file)).hasSameBinaryContentAs(RESULTS.resolve(name + "/" + file));
    }
    Map<String, WeightedGraph> graphs = new HashMap<>();
    for (CSVRecord line : results(name)) {
      WeightedGraph graph = graphs.computeIfAbsent(line.get("graph"), GSet::graph);
      for (String kind : filled(line, COLORINGS)) {
        Path file = run.resolve("colorings/" + instance(line) + "-" + kind + ".txt");
        assertThat(BestResultsTest.value(graph, line, file))
            .as(file.toString())
            .isEqualTo(Long.parseLong(line.get(kind)));
      }
    }
  }

  /** All of them would take minutes. These are a random and a planar graph and a torus. */
  @Test
  void itsCertificatesProveItsBounds() throws IOException {
    List<CSVRecord> sample =
        results("recorded").stream()
            .filter(line -> line.get("graph").matches("G(6|12|14)"))
            .toList();

    assertThat(sample).hasSize(9);
    for (CSVRecord line : sample) {
      Path file = unpacked.resolve("recorded/certificates/" + instance(line) + ".json");
      JsonNode verdict =
          command("verify", line.get("graph"), "-c", line.get("c"), "--bound", file, "--json")
              .json();
      assertThat(verdict.get("upperBound").asText()).isEqualTo(line.get("bound"));
    }
  }

  @ParameterizedTest
  @FieldSource("RUNS")
  void ourBestColoringsLieBetweenItsValuesAndItsBounds(String name) throws IOException {
    Map<String, Long> best = new HashMap<>();
    for (CSVRecord line : Experiment.csv(RESULTS.resolve("best/index.csv"))) {
      best.put(instance(line), Long.valueOf(line.get("value")));
    }

    assertThat(results(name)).isNotEmpty();
    for (CSVRecord line : results(name)) {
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

  private static List<CSVRecord> results(String name) throws IOException {
    return Experiment.csv(RESULTS.resolve(name + "/results.csv"));
  }

  private static List<String> filled(CSVRecord line, List<String> columns) {
    return columns.stream()
        .filter(column -> line.isMapped(column) && !line.get(column).isEmpty())
        .toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(folder::relativize)
          .filter(file -> !file.startsWith("locks"))
          .toList();
    }
  }

  private static String instance(CSVRecord line) {
    return line.get("graph") + "-c" + line.get("c");
  }
}
