package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a tilde stands for a line break. */
class AllowedFilesTest {
  private static final GraphFile CITIES = Samples.read("a,b,1\nb,New York,1\nNew York,a,1\n");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private String read(GraphFile graph, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("allowed"), text.replace('~', '\n'));
    return ColoringFiles.readAllowed(file, graph, OptionalInt.of(3), notes::add).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a 1 3~\"New York\" 2",
        "# pinned~a: 1, 3 # two~\"New York\" 2~a 3 1",
        "a: 1 3~New York: 2",
        "vertex,colors~a,\"1,3\"~New York,2",
        "My wishes~node;color 1;color 2;note~a;1;3;x~New York;2;;7",
        "a\t1,3~New York\t2.0",
        "allowed,vertex~1|3,a~2,New York",
        "a,[0 2]~New York,1-1",
        "id,vertex,colors~7,a,1 3~8,New York,2",
        "{\"a\": [1, 3], \"New York\": 2}",
        "[('a', {1, 3}), ('New York', 2)]"
      })
  void readsEverySpelling(String text) throws IOException {
    assertThat(read(CITIES, text)).isEqualTo("{0=[0, 2], 2=[1]}");
  }

  @Test
  void saysWhenColorsCountFromZero() throws IOException {
    assertThat(read(Samples.read("1 2\n2 3\n3 4\n1 3"), "1,0~3,1,2"))
        .isEqualTo("{0=[0], 2=[1, 2]}");
    assertThat(notes).singleElement().asString().contains("count from 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          A 1~b 2      => line 1: the graph has no vertex 'A'
          a 1~b 4      => line 2: the color 4 is outside 1..3
          a 0~b 3      => line 2: the color 3 is outside 0..2
          a 1~b        => line 2: the vertex 'b' has no color
          a 1~a 2      => line 2: the vertex 'a' has a second row
          a,1,2,1      => line 1: the vertex 'a' has the color 1 twice
          a red        => line 1: the color 'red' is no whole number
          x red        => line 1: expected a vertex and its colors
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> read(CITIES, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aModelsVariablesHaveValues() throws IOException {
    GraphFile model = Samples.model("x y 1\ny z 2", Problem.ISING);

    assertThat(read(model, "variable,value~x,-1~z,+1")).isEqualTo("{0=[-1], 2=[1]}");
    assertThatThrownBy(() -> read(model, "x 0")).hasMessageContaining("is -1 or 1, not 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      vertex,banned~a,1~b,2 3                => --cells forbidden => {0=[1, 2], 1=[0]}
      `# colors to avoid~a 1`                => --cells forbidden => {0=[1, 2]}
      node,red,green,blue~a,x,,x~b,,x,       => --cells ticks     => {0=[0, 2], 1=[1]}
      ,3,2,1~a,1,0,0~b,0,1,1                 => --cells ticks     => {0=[2], 1=[0, 1]}
      a 1 0 1~b 0 1 0                        => --cells ticks     => {0=[0, 2], 1=[1]}
      vertex,color,fallback~a,1,3            => --cells allowed   => {0=[0, 2]}
      vertex,color,age~a,1,3                 => --ignore columns  => {0=[0]}
      a,2~b,0~New York,0                     => --free 0          => {0=[1]}
      a -1~b 1                               => --free -1         => {1=[0]}
      a *~b 3                                => --free *          => {1=[2]}
      """)
  void asksWhatTheCellsMean(String text, String flags, String allowed) throws IOException {
    InputException refusal = catchThrowableOfType(InputException.class, () -> read(CITIES, text));

    assertThat(refusal.readings()).contains(Samples.options(flags).flags());
    assertThat(read(CITIES.withOptions(Samples.options(flags)), text)).isEqualTo(allowed);
  }
}
