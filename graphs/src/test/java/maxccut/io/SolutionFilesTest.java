package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import maxccut.graph.Coloring;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colorings as solvers write them. In the tables of cases, a tilde stands for a line break. */
class SolutionFilesTest {
  /** Its names are labels, and the coloring 0 1 1 0 has the value 7.5. */
  private static final GraphFile PATH =
      Samples.read(
          """
          <gexf><graph><nodes><node id="n0" label="a"/><node id="n1" label="b"/><node id="n2" label="c"/>
          <node id="n3" label="d"/></nodes><edges><edge source="n0" target="n1" weight="3"/>
          <edge source="n1" target="n2"/><edge source="n2" target="n3" weight="4.5"/></edges></graph></gexf>
          """);

  private final List<String> notes = new ArrayList<>();

  private Coloring read(String text) {
    byte[] bytes = text.replace('~', '\n').getBytes(UTF_8);
    return ColoringFiles.read(
        new ByteArrayInputStream(bytes), "c", PATH, OptionalInt.of(2), notes::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          7.5~0 1 1 0 => 7.5 on line 1 is its value
          7.5~0~1~1~0 => is its value
          7.5,0,1,1,0 => is its value
          7.5~0110 => is its value
          7.5~a 1~b 2~c 2~d 1 => is its value
          7.5~{'a': 0, 'b': 1, 'c': 1, 'd': 0} => is its value
          -1 1 1 -1~7.5 => 7.5 on line 2 is its value
          0 1 1 0~cut value: 7.5 => is its value
          4~0 1 1 0 => the number of vertices
          -0 0.9999999 1.0000001 1e-09 => such as '0.9999999' rounded
          id,color~n0,1~n1,2~n2,2~n3,1 => by their ids
          """)
  void reads(String text, String note) {
    assertThat(read(text).toArray()).containsExactly(0, 1, 1, 0);
    assertThat(notes).anyMatch(said -> said.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1~0~1~1~0 => colors for 5 vertices
          9~0~1~1~0 => states the value 9, but its coloring as read has 7.5; pass --ignore value
          1 0 1 1 0 => colors for 5 vertices
          9 0 1 1 0 => colors for 5 vertices
          0 0.9 1 0 => '0.9' is no whole number
          city,color~a,~b,1~c,2~d,1 => line 2: a color is missing
          city,team~a,~b,1~c,2~d,1 => line 2: a color is missing
          ,color~a,~b,1~c,2~d,1 => line 2: a color is missing
          color,city~,a~1,b~2,c~1,d => line 2: a color is missing
          vertex color~a~b 1~c 2~d 1 => line 2: a color is missing
          vertex,color,note~a,,x~b,1~c,2~d,1 => line 2: a color is missing
          vertex,color,cluster~a,1,2~b,1,1~c,2,2~d,1,2 => several columns may hold the colors
          a 1 2~b 1 1~c 2 2~d 1 2 => more numbers than a vertex and its color
          a 1~c 1 => if it lists only those at 1
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
