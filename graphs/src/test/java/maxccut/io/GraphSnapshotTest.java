package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.internal.AtomicFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphSnapshotTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      a b 0.5~b a -2~b "x \\ é" 1~c b 3 => --problem maxcut
      1 02134 1e-30~1 9 123456789012 => --problem maxcut
      graph [ node [ id 7 label "a" ] node [ id 8 label "b" ] edge [ source 7 target 8 ] ] => --problem maxcut
      x x -1.00000000000000000000001~y y -2~x y 4 => --problem qubo --symmetric --offset 3 --scale -0.5 --maximize
      0 5 2~5 5 1 => --problem ising
      """)
  void keepsAllThatResultsDependOn(String text, String flags) throws IOException {
    GraphFile file = Samples.read(text.replace('~', '\n'), Samples.options(flags));
    Path snapshot = folder.resolve("snapshot");
    AtomicFile.write(snapshot, out -> GraphSnapshot.write(file, out));

    assertThat(facts(GraphSnapshot.read(snapshot))).isEqualTo(facts(file));

    Files.writeString(snapshot, Files.readString(snapshot).replaceFirst(".*\n$", ""));
    assertThatThrownBy(() -> GraphSnapshot.read(snapshot)).hasMessageEndingWith("truncated");
  }

  private static List<Object> facts(GraphFile file) {
    Coloring coloring = Coloring.of(2, new int[file.graph().vertexCount()]);
    return List.of(
        file.graph(),
        file.decimals(),
        file.roundingError(),
        file.conflictingWeight(),
        Samples.meaning(file),
        ColoringFiles.text(file, coloring),
        file.names().hasOwnOrder(),
        file.names().ids() == null);
  }
}
