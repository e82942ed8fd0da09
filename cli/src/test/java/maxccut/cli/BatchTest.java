package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many files, folders, and files of many graphs. */
class BatchTest {
  @TempDir Path folder;

  /** The best cut of the graph g<i>k</i> is k. */
  @BeforeEach
  void writeGraphs() throws IOException {
    Files.createDirectories(folder.resolve("in"));
    for (int k = 1; k <= 12; k++) {
      write("in/g" + k + ".txt", "a b " + k + "\nb c -1\n");
    }
  }

  @Test
  void aFolderIsProvedInOrderAndVerifiedFromWhatThatWrote() throws IOException {
    Invocation prove = run("prove @in -c 2 --threads 3 -o @in --certificate @proofs --json");
    Invocation verify = run("verify @in @in --bound @proofs");

    assertThat(lines(prove.succeeds()))
        .map(line -> Path.of(line.get("graph").asText()).getFileName() + " " + line.get("value"))
        .isEqualTo(IntStream.rangeClosed(1, 12).mapToObj(k -> "g" + k + ".txt " + k).toList());
    assertThat(verify.succeeds().out().lines())
        .hasSize(12)
        .allMatch(line -> line.endsWith("gap 0, status optimal"));
  }

  @Test
  void aSlowGraphKeepsItsPlace() {
    assertThat(run("solve G11 @in/g2.txt -c 3 --steps 50 --threads 2").succeeds().out().lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("G11: value "),
            second -> assertThat(second).contains("g2.txt: value 2, weight inside -1,"));
  }

  @Test
  void aBadFileOrLineIsNamedAndStopsNothing() throws IOException {
    write("many.g6", "Bw\nC~\nC\nBg\n");
    Invocation bound = run("bound @none.txt @many.g6 @in/g7.txt -c 2 --json");

    assertThat(lines(bound))
        .map(line -> line.path("line").asInt() + ":" + line.path("upperBound").asText("error"))
        .containsExactly("0:error", "1:2", "2:4", "3:error", "4:2", "0:7");
    assertThat(bound.status()).isEqualTo(2);
    assertThat(bound.err()).contains("none.txt: no such file", "many.g6, line 3", "2 of 6 graphs");
  }

  @Test
  void aRefusedCertificateGivesStatus1() throws IOException {
    run("bound @in -c 2 -o @proofs").succeeds();
    write("in/g3.txt", "a b 4\nb c -1\n");
    Invocation verify = run("verify @in --bound @proofs");

    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out().lines())
        .hasSize(12)
        .filteredOn(line -> !line.endsWith("status proved"))
        .containsExactly(folder.resolve("in/g3.txt") + ": status refused");
  }

  @Test
  void oneFileOfAllowedColorsServesAllGraphs() throws IOException {
    write("same.txt", "a 2\nb 2\n");
    assertThat(lines(run("prove @in -c 2 --allowed @same.txt --json").succeeds()))
        .hasSize(12)
        .allMatch(line -> line.get("coloring").toString().equals("{\"a\":2,\"b\":2,\"c\":2}"));
  }

  @Test
  void theFlagMakesTwoArgumentsOfVerifyGraphs() {
    assertThat(run("verify @in/g1.txt G11 --batch").succeeds().out().lines())
        .hasSize(2)
        .endsWith("G11: vertices 800, edges 1600");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          solve @in -c 1                         => from 2 to 10000
          solve @in -c 2 -o -                    => -o FOLDER
          solve @in -c 2 -o @in/g1.txt           => is no folder
          solve @in @in/g1.txt -c 2 -o @out      => two graphs are called g1.txt
          solve - - -c 2                         => only once
          """)
  void aMistakeInTheFlagsIsSaidOnce(String line, String message) {
    Invocation mistake = run(line);
    mistake.isRefusedWith(message);
    assertThat(mistake.out()).isEmpty();
  }

  private static List<JsonNode> lines(Invocation invocation) throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (String line : invocation.out().lines().toList()) {
      lines.add(Invocation.parse(line));
    }
    return lines;
  }

  private Invocation run(String line) {
    return Invocation.of(folder, line);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
