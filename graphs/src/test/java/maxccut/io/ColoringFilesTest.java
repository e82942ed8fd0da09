package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.testing.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a slash stands for a line break. */
class ColoringFilesTest {
  private static final GraphFile PATH = Samples.read("4 3\n1 2 1\n2 3 1\n3 4 1");
  private static final List<String> NAMES =
      List.of(
          "a",
          "0",
          "1",
          "007",
          "New York",
          "a,b",
          "x;y",
          "#tag",
          "%",
          "say \"hi\"",
          "'q'",
          "[z]",
          "vertex",
          "color",
          "東京",
          "-",
          "1.5",
          "a|b",
          "//",
          "1 2");

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/2/2/1",
        "0/1//1/0/",
        "0 1 1 0",
        "0,1,1,0",
        "[0, 1, 1, 0]",
        "[0 1 1/ 0]",
        "-1 +1 1 -1",
        "-1.0/1.0/1.0/-1.0",
        "-++-",
        "0110",
        "# cut 2/1221",
        "Best cut 2/0/1/1/0",
        "color/1/2/2/1",
        "4 1/3 2/2 2/1 1",
        "0 0/1 1/2 1/3 0",
        "Vertex;Color/1;1/2;2/3;2/4;1",
        ",color,node/0,1,4/1,2,2/2,2,3/3,1,1",
        "1\t1\tleft/2\t2\tright/3\t2\tright/4\t1\tleft",
      })
  void readsTheSameColoring(String text) {
    assertThat(read(text, PATH, OptionalInt.empty())).isEqualTo(Coloring.of(2, 0, 1, 1, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1/2/1             => line 3: the file has colors for 3 vertices, but the graph has 4
          01101             => colors for 5 vertices
          1/2/4/1           => line 3: the color 4 is outside 1..3
          0/1/2/3           => line 4: the color 3 is outside 0..2
          -1/0/1/1          => line 1: the color -1 is outside
          1/x/2/1           => line 2: the color 'x' is no whole number
          1/1.5/2/1         => line 2: the color '1.5' is no whole number
          1,,2,1            => a color is missing
          1 1/2 2           => colors 2 of 4 vertices; '3' has no color
          1 1/2 2/2 1/4 1   => line 3: the vertex '2' is colored twice
          1 1/2 2/3 1/5 1   => line 4: the graph has no vertex '5'
          /                 => no coloring in it
          """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text, PATH, OptionalInt.of(3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aListForVerticesWithGapsSaysHowItWasMatched() {
    GraphFile gaps = Samples.read("1 4 1\n4 2 1");
    assertThat(read("1/2/3", gaps, OptionalInt.empty())).isEqualTo(Coloring.of(3, 0, 1, 2));
    assertThat(read("1/2/1/3", gaps, OptionalInt.empty())).isEqualTo(Coloring.of(3, 0, 1, 2));
    assertThat(notes).satisfiesExactly(note -> assertThat(note).contains("that the graph skips"));
  }

  @Test
  void aColoringMayBeInUtf8OrInTheGraphsCodePage() {
    Charset cyrillic = Charset.forName("windows-1251");
    GraphFile graph =
        Samples.read("да нет 1".getBytes(cyrillic), ReadOptions.defaults().withEncoding(cyrillic));
    for (Charset charset : List.of(cyrillic, UTF_8)) {
      var in = new ByteArrayInputStream("нет 1\nда 2".getBytes(charset));
      assertThat(ColoringFiles.read(in, "c", graph, OptionalInt.empty(), notes::add))
          .isEqualTo(Coloring.of(2, 1, 0));
    }
  }

  @Test
  void namesAreWrittenUnlessTheyAreOneToN() {
    assertThat(ColoringFiles.text(PATH, Coloring.of(3, 0, 2, 1, 0))).isEqualTo("1\n3\n2\n1\n");
    assertThat(ColoringFiles.text(Samples.read("0 1"), Coloring.of(2, 1, 0)))
        .isEqualTo("0 2\n1 1\n");
  }

  @Property(seed = "1", tries = 500)
  void anyNamesRoundTrip(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    StringBuilder dot = new StringBuilder("graph {");
    int n = 1 + random.nextInt(6);
    names
        .subList(0, n)
        .forEach(name -> dot.append('"').append(name.replace("\"", "\\\"")).append("\";"));
    GraphFile graph = Samples.read(dot + "}");
    int c = 2 + random.nextInt(12);
    Coloring coloring = RandomInstances.coloring(random, n, c);
    byte[] written = ColoringFiles.text(graph, coloring).getBytes(UTF_8);

    assertThat(
            ColoringFiles.read(
                new ByteArrayInputStream(written), "c", graph, OptionalInt.of(c), notes::add))
        .isEqualTo(coloring);
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAColoringOrOneLine(@ForAll long seed) {
    Random random = new Random(seed);
    String alphabet = "0011223 //,;-+[]\"x.";
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(16), 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    try {
      assertThat(read(text.toString(), PATH, OptionalInt.empty()).vertexCount()).isEqualTo(4);
    } catch (InputException e) {
      assertThat(e.getMessage()).matches("c(, line \\d+)?: .+");
    }
  }

  private Coloring read(String text, GraphFile graph, OptionalInt c) {
    byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
    return ColoringFiles.read(new ByteArrayInputStream(bytes), "c", graph, c, notes::add);
  }
}
