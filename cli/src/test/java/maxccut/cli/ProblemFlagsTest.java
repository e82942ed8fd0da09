package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Allowed colors, clustering, targets and the formats of a coloring, through the commands. */
class ProblemFlagsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write("g.csv", "from,to,weight\n\"Rome, <IT>\",=b,0.1\n=b,c,0.2\nc,\"Rome, <IT>\",0.4\n");
    write("allowed.txt", "=b 3\nc 3\n\"Rome, <IT>\" 2 3\n");
    write("flat.txt", "1 1 1\n");
    write("threes.txt", "3 3 3\n");
    write("signed.txt", "a b 2\nb c -1\na d -1\nc d -3\na c -1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve @g.csv", "prove @g.csv", "improve @g.csv @threes.txt"})
  void allowedColorsKeepTheirNumbers(String command) throws IOException {
    JsonNode result = run(command + " -c 3 --allowed @allowed.txt --json").json();

    assertThat(result.get("coloring")).hasToString("{\"Rome, <IT>\":2,\"=b\":3,\"c\":3}");
    assertThat(List.of("value", "weightInside", "status"))
        .map(key -> result.get(key).asText())
        .containsExactly("0.5", "0.2", "optimal");
  }

  @Test
  void aCertificateHoldsOnlyUnderItsAllowedColors() throws IOException {
    run("prove @g.csv -c 4 --allowed @allowed.txt -o @best.txt --certificate @proof").succeeds();
    write("other.txt", "=b 3\nc 2\n");

    assertThat(run("verify @g.csv @best.txt --allowed @allowed.txt --bound @proof").out())
        .contains("colors: 4", "upper bound: 0.5", "status: optimal");
    assertThat(run("verify @g.csv --bound @proof").status()).isEqualTo(1);
    assertThat(run("verify @g.csv --allowed @other.txt --bound @proof").status()).isEqualTo(1);
  }

  @Test
  void aCertificateForTwoClustersSaysNothingOfMore() throws IOException {
    String input = " @signed.txt --problem clustering --json";
    JsonNode two = run("prove" + input + " -c 2 --certificate @two").json();
    JsonNode any = run("prove" + input + " --certificate @any -o @best.txt").json();

    assertThat(List.of(two, any))
        .map(result -> result.get("objective") + " in " + result.get("clusters"))
        .containsExactly("1 in 2", "0 in 3");
    assertThat(run("verify" + input + " --bound @two").status()).isEqualTo(1);
    assertThat(run("verify" + input + " --bound @two -c 2").json().get("objectiveBound").asInt())
        .isOne();
    assertThat(run("verify" + input + " @best.txt --bound @any").out()).contains("optimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json"})
  void aColoringOnStandardOutputReadsBack(String format) throws IOException {
    Invocation solve = run("solve @g.csv -c 2 -o - --output-format " + format).succeeds();
    write("out", solve.out());

    assertThat(solve.err()).contains("value: 0.6");
    assertThat(run("verify @g.csv @out").succeeds().out()).contains("value: 0.6");
  }

  @Test
  void noNameIsAFormulaInCsv() {
    assertThat(run("solve @g.csv -c 2 --output-format csv").out()).contains("\n\" =b\",");
  }

  @Test
  void graphMlHasTheGraphAndItsColors() throws IOException {
    run("solve @g.csv -c 3 --allowed @allowed.txt --output-format graphml -o @out.graphml");
    run("bound @g.csv -c 2 -o @proof");

    assertThat(folder.resolve("out.graphml"))
        .content()
        .contains("<node id=\"Rome, &lt;IT&gt;\"><data key=\"color\">2</data>");
    assertThat(run("verify @out.graphml --bound @proof").succeeds().out()).contains("0.6");
  }

  /** The best objective is -11.784349346383692, and the weights of its cut are rounded. */
  @ParameterizedTest
  @CsvSource({
    "solve @q.txt --time 1h, -11.78434934638369, target-reached",
    "improve @q.txt @zero.txt, -11.78434934638369, target-reached",
    "improve @q.txt @zero.txt, -11.78434934638369201, completed",
    "improve @q.txt @zero.txt, -5, target-reached"
  })
  void aTargetIsReachedExactlyByWhatBeatsIt(String command, String target, String status)
      throws IOException {
    write("q.txt", "a a -5.784349346383692\nb b -6\nc c 100000.0000000000001\n");
    write("zero.txt", "a 0\nb 0\nc 0\n");
    JsonNode result = run(command + " --problem qubo --json --target " + target).json();

    assertThat(result.get("roundingError").decimalValue()).isPositive();
    assertThat(result.get("status").asText()).isEqualTo(status);
    assertThat(result.has("secondsToTarget")).isEqualTo(status.equals("target-reached"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          verify @g.csv @flat.txt --allowed @allowed.txt                => vertex Rome, <IT> a color
          solve @g.csv -c 3 --start @flat.txt --allowed @allowed.txt    => not allowed
          solve @g.csv -c 2 --allowed @allowed.txt                      => allowed.txt, line
          solve @g.csv --problem clustering --allowed @allowed.txt      => needs -c
          solve @g.csv --problem clustering --maximize                  => not for clustering
          ilp @g.csv --problem clustering                               => but not here
          solve @signed.txt --problem qubo --output-format graphml      => GraphML is for graphs
          """)
  void aMistakeGetsOneLine(String line, String message) {
    run(line).isRefusedWith(message);
  }

  private Invocation run(String line) {
    return Invocation.of(folder, line);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
