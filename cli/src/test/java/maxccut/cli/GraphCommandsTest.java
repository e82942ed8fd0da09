package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import maxccut.cli.common.DurationConverter;
import maxccut.gset.GSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCommandsTest {
  @Test
  void solveTakesAStartAndATargetAndWritesATrace(@TempDir Path here) throws IOException {
    Files.writeString(here.resolve("flat.txt"), "1\n".repeat(800));

    JsonNode result =
        Invocation.of(
                here,
                "solve G14 -c 3 --time 1h --start @flat.txt --target 3899.5 --trace @trace.csv --json")
            .json();

    assertThat(result.get("status").asText()).isEqualTo("target-reached");
    assertThat(result.get("startValue").asInt()).isZero();
    assertThat(result.get("value").asInt()).isGreaterThanOrEqualTo(3900);
    assertThat(here.resolve("trace.csv"))
        .content()
        .startsWith("seconds,value\n")
        .endsWith(
            result.get("secondsToTarget").decimalValue().setScale(6)
                + ","
                + result.get("value")
                + "\n");
  }

  @TempDir Path folder;

  /** A cycle of five edges. Two colors cut all but one, so the optimum is 1.5 - 0.1. */
  @BeforeEach
  void writeFiles() throws IOException {
    write("g.csv", "from;to;weight\nNew York;b;0,1\nb;c;0,2\nc;d;0,3\nd;e;0,4\ne;New York;0,5\n");
    write("flat.txt", "\"New York\" 1\nb 1\nc 1\nd 1\ne 1\n");
    write("best.txt", "\"New York\" 1\nb 1\nc 2\nd 1\ne 2\n");
    write("three.txt", "\"New York\" 1\nb 2\nc 3\nd 1\ne 2\n");
    write("cut.txt", "3 3\n1 2 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper"})
  void improveReportsInTheUsersUnitsAndWritesTheirNames(String engine) throws IOException {
    JsonNode result =
        run("improve @g.csv @flat.txt -c 2 -o @out.txt --json --engine " + engine).json();

    assertThat(result.get("value").asText()).isEqualTo("1.4");
    assertThat(result.get("startValue").asText()).isEqualTo("0");
    assertThat(result.get("certifiedRadius").asInt()).isEqualTo(5);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("flips").get(0).fieldNames())
        .toIterable()
        .containsExactly("k", "gain", "seconds");
    assertThat(
            result.findValues("gain").stream()
                .mapToLong(gain -> Math.round(10 * gain.asDouble()))
                .sum())
        .isEqualTo(14);
    assertThat(Files.readString(folder.resolve("out.txt"))).startsWith("\"New York\" ");
    assertThat(run("verify @g.csv @out.txt").out()).contains("value: 1.4");
  }

  @Test
  void improveCertifiesOnlyWhatItSearched() throws IOException {
    assertThat(run("improve @g.csv @best.txt -c 2 --max-k 2").out())
        .contains(
            "flips: 0", "certified radius: 2 (no flip of up to 2 vertices", "status: completed");
    JsonNode noTime = run("improve @g.csv @flat.txt -c 2 --time 0 --json").json();
    assertThat(noTime.get("certifiedRadius").asInt()).isZero();
    assertThat(noTime.get("status").asText()).isEqualTo("time-limit");
  }

  @Test
  void verifyPrintsValueAndClassSizesAndSaysWhatItRead() {
    Invocation verify = run("verify @g.csv @best.txt -c 3");
    assertThat(verify.out().lines())
        .containsExactly("value: 1.4", "weight inside: 0.1", "class sizes: 3 2 0");
    assertThat(verify.err())
        .hasLineCount(1)
        .contains("CSV, 5 vertices, 5 edges, weights 0.1 to 0.5");
    assertThat(run("verify g11").out().lines()).containsExactly("vertices: 800", "edges: 1600");
  }

  @Test
  void roundedWeightsShowInTheResult() throws IOException {
    write("long.txt", "1 2 0.33333333333333333333333\n");
    write("two.txt", "1 2");
    assertThat(run("verify @long.txt @two.txt --json").json().get("roundingError").asDouble())
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "moh"})
  void solveWithStepsRepeatsItself(String method) throws IOException {
    String solve = "solve G11 -c 3 --steps 2 --seed 7 --json --method " + method;
    JsonNode result = run(solve + " -o @one.txt").json();
    run(solve + " -o @two.txt");

    assertThat(folder.resolve("one.txt")).hasSameTextualContentAs(folder.resolve("two.txt"));
    assertThat(run("verify G11 @one.txt --json").json().get("value"))
        .isEqualTo(result.get("value"));
  }

  @Test
  void ilpProvesTheOptimum() throws IOException {
    JsonNode result = run("ilp @g.csv -c 2 --backend scip -o @out.txt --json").json();
    assertThat(result.get("upperBound").asText()).isEqualTo("1.4");
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(run("verify @g.csv @out.txt").out()).contains("value: 1.4");
  }

  @Test
  void aBoundWithinARadiusIsNoUpperBound() throws IOException {
    String ilp = "ilp @g.csv -c 2 --backend scip --radius 1 --start ";
    JsonNode moved = run(ilp + "@flat.txt --json").json();
    assertThat(moved.get("boundWithinRadius").asText()).isEqualTo("0.9");
    assertThat(moved.get("status").asText()).isEqualTo("completed");
    assertThat(moved.fieldNames())
        .toIterable()
        .doesNotContain("upperBound", "gap", "certifiedRadius");

    assertThat(run(ilp + "@best.txt").out())
        .contains("no bound on the whole problem", "certified radius: 1")
        .doesNotContain("upper bound", "optimal");
  }

  @Test
  void anExportedModelHasNamesAndUnitsInCommentsOnly() throws IOException {
    assertThat(run("ilp @g.csv -c 2 --export @m.lp --time 0").out()).contains("exported");
    assertThat(Files.readAllLines(folder.resolve("m.lp")))
        .contains("\\ The objective is the value times 10^1.", "Maximize")
        .filteredOn(line -> line.contains("New York"))
        .containsExactly("\\ vertex 1 is New York");
  }

  @Test
  void aCertificateProvesOptimalityOrTheGap() throws IOException {
    JsonNode bound = run("bound @g.csv -c 2 -o @cert.json --json").json();
    assertThat(bound.get("upperBound").asText()).isEqualTo("1.4");
    assertThat(run("verify @g.csv @best.txt --bound @cert.json").out())
        .contains("upper bound: 1.4", "gap: 0", "status: optimal");
    JsonNode flat = run("verify @g.csv @flat.txt --bound @cert.json --json").json();
    assertThat(flat.get("gap").asText()).isEqualTo("1.4");
    assertThat(flat.get("status").asText()).isEqualTo("proved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@g.csv --bound @bold.json",
        "@g.csv --bound @cert.json -c 3",
        "@g.csv @three.txt --bound @cert.json",
        "G11 --bound @cert.json"
      })
  void aCertificateThatDoesNotHoldGetsStatus1(String arguments) throws IOException {
    run("bound @g.csv -c 2 -o @cert.json");
    write("bold.json", Files.readString(folder.resolve("cert.json")).replace(":1.4", ":1.3"));
    Invocation verify = run("verify " + arguments);
    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out()).contains("status: refused").doesNotContain("upper bound");
    assertThat(verify.err()).contains("the certificate");
  }

  @ParameterizedTest
  @CsvSource({"proof.json, 123", "proof.json.gz, 31", "proof.xz, -3", "proof.bz2, 66"})
  void proveLeavesAProofThatVerifyAccepts(String name, byte firstByte) throws IOException {
    JsonNode proof =
        run("prove @g.csv -c 2 --start @flat.txt -o @out.txt --json --certificate @" + name).json();

    assertThat(List.of("value", "upperBound", "gap", "status"))
        .map(key -> proof.get(key).asText())
        .containsExactly("1.4", "1.4", "0", "optimal");
    assertThat(Files.readAllBytes(folder.resolve(name))).startsWith(firstByte);
    assertThat(run("verify @g.csv @out.txt --bound @" + name).out()).contains("status: optimal");
  }

  @Test
  void proveTakesAModel() throws IOException {
    write("q.txt", "a a -1\nb b -1\nc c -1\na b 2\nb c 2\n");
    JsonNode proof =
        run("prove @q.txt --problem qubo -o @out.txt --certificate @q.json --json").json();

    assertThat(List.of("objective", "objectiveBound", "status"))
        .map(key -> proof.get(key).asText())
        .containsExactly("-2", "-2", "optimal");
    assertThat(run("verify @q.txt @out.txt --problem qubo --bound @q.json").out())
        .contains("status: optimal");
  }

  @Test
  void aFullDiskCostsTheProofButNotTheColoring() {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    Invocation prove = run("prove @g.csv -c 2 -o @kept.txt --certificate /dev/full");

    assertThat(prove.status()).isNotZero();
    assertThat(prove.err()).contains("cannot write /dev/full");
    assertThat(run("verify @g.csv @kept.txt").out()).contains("value: 1.4");
  }

  @Test
  void aTruncatedPackedProofIsNoProof() throws IOException {
    run("prove @g.csv -c 2 --certificate @cut.gz");
    byte[] whole = Files.readAllBytes(folder.resolve("cut.gz"));
    Files.write(folder.resolve("cut.gz"), Arrays.copyOf(whole, whole.length - 5));
    Invocation verify = run("verify @g.csv --bound @cut.gz");

    assertThat(verify.status()).isEqualTo(2);
    assertThat(verify.err()).hasLineCount(1).contains("cut.gz");
  }

  @Test
  void gsetPrintsThePublishedFile() {
    assertThat(run("gset g11").out()).isEqualTo(GSet.fileText("G11"));
    assertThat(run("gset").out()).hasLineCount(71);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          verify @none.txt                               => no such file, and no G-set graph
          verify @cut.txt                                => cut.txt, line 2: the header announces 3
          verify G11 @best.txt                           => best.txt, line 1:
          verify @g.csv @three.txt -c 2                  => three.txt, line 3: the color 3
          verify @g.csv --encoding klingon               => takes the name of an encoding
          improve @g.csv @flat.txt                       => --colors
          improve @g.csv @flat.txt -c 1                  => from 2 to 10000
          improve @g.csv @flat.txt -c 2 --time -3        => negative time
          improve @g.csv @flat.txt -c 2 --time 3x        => is no time
          improve @g.csv @flat.txt -c 2 --max-k 0        => at least 1
          improve @g.csv @flat.txt -c 2 --threads 0      => --threads
          improve @g.csv @flat.txt -c 2 -o @g.csv        => would overwrite the graph
          solve G1 -c 2 --time 2h -o @no/such.txt        => cannot write
          solve G1 -c 2 --time 1 --steps 1               => not both
          ilp G1 -c 2 --radius 3                         => --radius needs --start
          ilp G1 -c 2 --export @m.lp -o @m.lp            => overwrite the coloring
          verify @g.csv --bound @best.txt                => best.txt: not a certificate
          gset G99                                       => no G-set graph G99
          solv G1                                        => did you mean
          """)
  void aMistakeGetsOneLineAndStatus2(String line, String message) {
    Invocation mistake = run(line);
    assertThat(mistake.status()).isEqualTo(2);
    assertThat(mistake.out()).isEmpty();
    assertThat(mistake.err()).hasLineCount(1).startsWith("maxccut: ").contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "improve", "ilp", "bound", "verify", "gset"})
  void eachCommandHasHelpWithAnExampleAndCompletion(String command) {
    assertThat(run(command + " --help").out()).contains("Example", "  maxccut " + command + " G");
    assertThat(run("completion").out()).contains("_picocli_maxccut_" + command);
  }

  @ParameterizedTest
  @CsvSource({"90, PT90S", "0.5s, PT0.5S", "30m, PT30M", "2H, PT2H", "250ms, PT0.25S"})
  void durations(String text, Duration expected) {
    assertThat(new DurationConverter().convert(text)).isEqualTo(expected);
  }

  private Invocation run(String line) {
    return Invocation.of(folder, line);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
