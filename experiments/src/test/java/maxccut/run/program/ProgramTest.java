package maxccut.run.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  @Test
  void splitsAsAShellWouldAndExpandsOnlyPlaceholders() {
    Program program =
        Program.parse(
            "a=run  'x | y' \"q\\\"\\n\"z a\\ b '' $HOME {print} --o={out} --n={c}{c}", "/");

    assertThat(program.words(Map.of("out", "/my $1 {c}", "c", "3")))
        .containsExactly(
            "run", "x | y", "q\"\\nz", "a b", "", "$HOME", "{print}", "--o=/my $1 {c}", "--n=33");
    assertThat(program.takesStart()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run {out}",
        "=run {out}",
        "../a=run {out}",
        "a+b=run {out}",
        "a=",
        "a=run",
        "a=run > {out}",
        "a=run '{out}"
      })
  void refusesWhatCouldNotWork(String definition) {
    assertThatThrownBy(() -> Program.parse(definition, "/")).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1\n2\n", "1\n2\n1\n", "1\n2\n1\n7\n"})
  void aHalfWrittenOrBadFileLeavesTheLastWholeColoring(String text, @TempDir Path folder)
      throws IOException {
    WeightedGraph graph = WeightedGraph.builder(4).addEdge(0, 1, 1).addEdge(2, 3, 5).build();
    Path file = folder.resolve("out");
    OutputWatch watch = new OutputWatch(file, graph, 2, new Stopwatch());

    Files.writeString(file, "1\n1\n1\n2\n");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    watch.read(1);
    Files.writeString(file, "2\n2\n2\n1\n");
    watch.read(2);
    Files.writeString(file, text);
    watch.read(3);

    assertThat(watch.problem()).startsWith("its coloring is bad");
    assertThat(graph.value(watch.lastWhole())).isEqualTo(5);
    assertThat(watch.reachedAt()).isEqualTo(1);
  }
}
