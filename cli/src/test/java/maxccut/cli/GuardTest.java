package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output replaces an input or another output, by any path to the same file. */
class GuardTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.createDirectory(folder.resolve("d"));
    for (String graph : List.of("g.txt", "d/net", "d/net.coloring.txt", "m.g6.1")) {
      Files.writeString(folder.resolve(graph), "a b 2\nb c 1\n");
    }
    Files.writeString(folder.resolve("m.g6"), "Bw\nA_\n");
    Files.writeString(folder.resolve("allowed.txt"), "a 1\n");
    Files.writeString(folder.resolve("start.txt"), "a 1\nb 1\nc 1\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("allowed.txt"));
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new.txt"));
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    Files.createLink(folder.resolve("hard"), folder.resolve("allowed.txt"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      prove @g.txt -c 2 --allowed @allowed.txt -o @allowed.txt            => the allowed colors
      prove @g.txt -c 2 --allowed @allowed.txt --certificate @link        => the allowed colors
      solve @g.txt -c 2 --allowed @link --trace @d/../allowed.txt         => the allowed colors
      bound @g.txt -c 2 --allowed @allowed.txt -o @hard                   => the allowed colors
      convert @g.txt -c 2 --allowed @allowed.txt -o @here/allowed.txt     => the allowed colors
      improve @g.txt @start.txt -c 2 --allowed @allowed.txt -o @link      => the allowed colors
      solve @g.txt -c 2 --start @start.txt --trace @here/start.txt        => the start
      ilp @g.txt -c 2 --start @start.txt --export @start.txt              => the start
      prove @g.txt -c 2 -o @here/new.txt --certificate @new.txt           => the coloring
      prove @g.txt -c 2 -o @dangling --certificate @new.txt               => the coloring
      prove @d/net @d/net.coloring.txt -c 2 -o @d                         => the graph
      prove @m.g6 @m.g6.1 -c 2 -o @d                                      => two graphs are called m.g6.1
      """)
  void refusesAndLosesNothing(String command, String what) throws IOException {
    Map<Path, String> before = contents();

    Invocation.of(folder, command).isRefusedWith(what);

    assertThat(contents()).containsAllEntriesOf(before);
  }

  @Test
  void aRequestsCertificateIsNotItsFile() throws Exception {
    for (String command : List.of("prove", "bound")) {
      String request =
          "{\"command\":\"%s\",\"colors\":2,\"file\":\"%s\",\"certificate\":\"%s\"}"
              .formatted(command, folder.resolve("g.txt"), folder.resolve("here/g.txt"));

      assertThat(FrontEndsTest.serve(request).at("/error/message").asText())
          .contains("overwrite the graph");
    }
    assertThat(folder.resolve("g.txt")).hasContent("a b 2\nb c 1\n");
  }

  @Test
  void aRunFolderDoesNotRewriteTheUsersStart() throws IOException {
    Path start =
        Files.writeString(
            Files.createDirectory(folder.resolve("starts")).resolve("G11-c2.txt"),
            "# mine\n" + "0\n".repeat(800));

    Invocation.of(
            folder, "reproduce --graphs G11 -c 2 --runs ls --time 1s --starts @starts --out @here")
        .isRefusedWith("overwrite the start");

    assertThat(start).content().startsWith("# mine");
  }

  @Test
  void aBetterColoringMayReplaceItsOwnStart() throws IOException {
    Invocation.of(folder, "improve @g.txt @start.txt -c 2 -o @start.txt").succeeds();
    Files.copy(folder.resolve("start.txt"), folder.resolve("d/g.txt.coloring.txt"));
    Invocation.of(folder, "prove @g.txt --batch -c 2 --start @d -o @d").succeeds();

    assertThat(Invocation.of(folder, "verify @g.txt @d/g.txt.coloring.txt").out())
        .contains("value: 3");
  }

  @Test
  void aBatchLeavesOutSolutionsAndTablesOfOptima() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    Map<String, String> files =
        Map.of(
            "g05_1.txt",
            "1 2 3\n",
            "g05_2.txt",
            "1 2 4\n",
            "best_friends.txt",
            "g05_1 g05_2 5\ng05_2 x 1\n",
            "g05_1.sol",
            "1 0\n2 1\n",
            "g05_2_solution.txt",
            "1 0\n2 1\n",
            "README.md",
            "a b\n",
            "optima.csv",
            "instance,optimum\nother,3\n",
            "values.txt",
            "g05_1 2 3\ng05_2 2 4\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(set.resolve(file.getKey()), file.getValue());
    }

    Invocation run = Invocation.of(folder, "prove @set -c 2").succeeds();

    assertThat(run.out().lines())
        .map(line -> line.replaceAll(".*/|:.*", ""))
        .containsExactly("best_friends.txt", "g05_1.txt", "g05_2.txt");
    assertThat(run.err()).contains("left out", "g05_1.sol", "optima.csv");
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }
}
