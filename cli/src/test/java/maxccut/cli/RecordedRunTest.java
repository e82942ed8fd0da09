package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static maxccut.cli.OurResults.BEST;
import static maxccut.cli.OurResults.fill;
import static maxccut.cli.OurResults.instance;
import static maxccut.cli.OurResults.number;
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
  static final List<String> ARCHIVED =
      List.of(
          "recorded",
          "findings",
          "repeated",
          "full-length",
          "after-tabu",
          "after-anneal",
          "after-solve");
  static final List<String> ALL = Stream.concat(ARCHIVED.stream(), Stream.of("handover")).toList();

  @TempDir static Path unpacked;

  @BeforeAll
  static void unpack() throws IOException {
    for (String name : ARCHIVED) {
      Path run = Files.createDirectory(unpacked.resolve(name));
      try (InputStream packed = Files.newInputStream(RESULTS.resolve(name + "/runs.tar.xz"));
          TarArchiveInputStream tar =
              new TarArchiveInputStream(
                  new XZCompressorInputStream(new BufferedInputStream(packed)))) {
        new Expander().expand(tar, run);
      }
      copy(RESULTS.resolve(name), List.of("manifest.json", "study.json"), run);
    }
  }

  @ParameterizedTest
  @FieldSource("ALL")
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

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachOfThePapersInstancesHasMohAndLsOnThreeSeeds(int seed) {
    for (String method : List.of("moh", "ls")) {
      assertThat(OurResults.runs(method, seed))
          .hasSize(210)
          .noneMatch(line -> line.get("value").isEmpty());
    }
  }

  @Test
  void theFullLengthRunHasThePapersRunsOnSixInstances() throws IOException {
    List<CSVRecord> lines = results("full-length");

    assertThat(lines)
        .map(OurResults::instance)
        .containsExactly("G63-c2", "G70-c2", "G55-c3", "G57-c3", "G40-c4", "G81-c4");
    for (String kind : List.of("moh", "ls", "ilp1", "ilp2")) {
      assertThat(lines).map(line -> line.get(kind + "_status")).isSubsetOf("time-limit", "optimal");
    }
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void itsDataGiveEveryOtherFileByteForByte(String name, @TempDir Path again) throws IOException {
    Path folder = RESULTS.resolve(name);
    List<String> data =
        List.of("manifest.json", "results.csv", "runs.csv", "runs.tar.xz", "study.json");
    copy(folder, data, again);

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
  @FieldSource("ARCHIVED")
  void itsArchiveHasTheRecordAndTheColoringOfEveryValue(String name) throws IOException {
    Path run = unpacked.resolve(name);

    command("tables", run).succeeds();

    for (String file :
        List.of(name.startsWith("after-") ? "trials.csv" : "results.csv", "runs.csv")) {
      assertThat(run.resolve(file)).hasSameBinaryContentAs(RESULTS.resolve(name + "/" + file));
    }
    Map<String, WeightedGraph> graphs = new HashMap<>();
    List<CSVRecord> runs = runs(name);
    String firstSeed = runs.get(0).get("seed");
    for (CSVRecord line : runs) {
      if (!line.get("value").isEmpty()) {
        WeightedGraph graph = graphs.computeIfAbsent(line.get("graph"), GSet::graph);
        String seed = line.get("seed").equals(firstSeed) ? "" : ".seed{seed}";
        Path file = run.resolve(fill("colorings/{graph}-c{c}-{method}" + seed + ".txt", line));
        assertThat(BestResultsTest.value(graph, line, file))
            .as(file.toString())
            .isEqualTo(number(line, "value"));
      }
    }
  }

  /** The other tests check runs.csv, but the paper's tables come from results.csv. */
  @ParameterizedTest
  @ValueSource(strings = {"recorded", "findings", "repeated", "full-length"})
  void itsResultsAreThoseOfTheFirstSeedsRuns(String name) throws IOException {
    List<CSVRecord> runs = runs(name);
    Map<String, String> values = new HashMap<>();
    for (CSVRecord run : runs) {
      if (run.get("seed").equals(runs.get(0).get("seed"))) {
        values.put(instance(run) + " " + run.get("method"), run.get("value"));
      }
    }

    List<CSVRecord> results = results(name);
    assertThat(results).isNotEmpty();
    for (CSVRecord line : results) {
      for (String kind : List.of("moh", "ls", "ls_paper", "ilp1", "ilp2", "solve")) {
        String cell = instance(line) + " " + kind;
        assertThat(line.isMapped(kind) ? line.get(kind) : "")
            .as(cell)
            .isEqualTo(values.getOrDefault(cell, ""));
      }
      for (String bound : List.of("ub", "bound")) {
        if (!line.get(bound).isEmpty()) {
          assertThat(number(line, bound))
              .as(instance(line))
              .isGreaterThanOrEqualTo(BEST.get(instance(line)));
        }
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
  @FieldSource("ARCHIVED")
  void ourBestColoringsLieBetweenItsValuesAndItsBounds(String name) throws IOException {
    List<CSVRecord> runs = runs(name);

    assertThat(runs).isNotEmpty();
    for (CSVRecord line : runs) {
      if (!line.get("value").isEmpty()) {
        assertThat(BEST.get(instance(line)))
            .as(instance(line))
            .isGreaterThanOrEqualTo(number(line, "value"));
      }
      if (!line.get("bound").isEmpty()) {
        assertThat(BEST.get(instance(line)))
            .as(instance(line))
            .isLessThanOrEqualTo(number(line, "bound"));
      }
    }
  }

  private static List<CSVRecord> results(String name) throws IOException {
    return Experiment.csv(RESULTS.resolve(name + "/results.csv"));
  }

  private static List<CSVRecord> runs(String name) throws IOException {
    return Experiment.csv(RESULTS.resolve(name + "/runs.csv"));
  }

  /** Copies those of the files that exist. */
  private static void copy(Path from, List<String> files, Path to) throws IOException {
    for (String file : files) {
      if (Files.exists(from.resolve(file))) {
        Files.copy(from.resolve(file), to.resolve(file));
      }
    }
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
}
