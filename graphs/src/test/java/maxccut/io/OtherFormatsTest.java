package maxccut.io;

import static maxccut.io.Samples.edges;
import static maxccut.io.Samples.names;
import static maxccut.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables of cases, a tilde stands for a line break. */
class OtherFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          c "a~p edge 3 4~e 1 2~e 2 1~e 2 3~e 3 2                          => 1-2:1 2-3:1
          p col 3 2~n 1 5~e 1 2~e 2 1~e 2 3~e 3 2                          => 1-2:1 2-3:1
          p tw 3 2~1 2~2 3                                                 => 1-2:1 2-3:1
          % c~4 1~~3~2                                                     => 2-3:1
          3 2~~2~~1 3~2                                                    => 1-2:1 2-3:1
          3 2 11 2~7 7 2 5~7 7 1 5 3 6~7 7 2 6                             => 1-2:5 2-3:6
          4 4~2 4~1 3~2 4~1 3                                              => 1-2:1 1-4:1 2-3:1 3-4:1
          %%MatrixMarket matrix coordinate pattern symmetric~2 2 2~1 1~2 1 => 1-2:1
          %%MatrixMarket matrix coordinate real general~2 2 2~1 2 .5~2 1 .5 => 1-2:0.5
          %%MatrixMarket matrix array real symmetric~3 3~0~1~2~0~3~0       => 1-2:1 1-3:2 2-3:3
          %%MatrixMarket matrix array integer general~2 2~0~4~4~0          => 1-2:4
          graph[node[id 1]node[id 2]edge[source 1 target 2 weight 1.E-05]] => 1-2:0.00001
          graph [ node [id 0 label "Z&#252;rich"] node [id 1 label "b"] edge [source 0 target 1 value 3] ] => Zürich-b:3
          graph [ node [id "a"] node [id "b"] edge [source "a" target "b" graphics [ w 4 ]] ] => a-b:1
          graph g { edge [weight=2]; a -- b -- 東京 [label="x\\ny"] }      => a-b:2 b-東京:2
          strict graph { a -- b [weight=2]; a -- b [weight=2]; a:n -- c }  => a-b:2 a-c:1
          digraph { a -> {b c} [weight="1e-3"]; b -> a [weight=.003] }     => a-b:0.004 a-c:0.001
          graph { a; b; c -- { a; b } }                                    => a-c:1 b-c:1
          graph { edge [weight=2]; { edge [weight=3]; a -- b } b -- c }    => a-b:3 b-c:2
          graph { a -- b [weight=0.12345678901234567] }                    => a-b:0.12345678901234567
          <graphml><key id="Weight"><default>3</default></key><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml> => a-b:3
          <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"><data key="weight">9007199254740993</data></edge></graph></graphml> => a-b:9007199254740993
          """)
  void reads(String text, String expected) {
    assertThat(edges(read(text.replace('~', '\n')))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          p edge 3 2~e 1 2~e 1 4                                  => line 3: the vertex '4' is outside 1..3
          p edge 3 1~e 1 2~e 1 3                                  => the header announces 1 edges
          p edge 3 2~e 1 2 5~e 1 3                                => line 3: the weight is missing
          p cnf 3 1~1 2 0                                         => announces no graph
          p edge 99999999999 1~e 1 2                              => over the limit
          4 3~2 3 4~1 3~~1                                        => line 2: the vertices 1 and 3 must list each other
          %%MatrixMarket matrix coordinate real general~2 3 0     => line 2: the matrix is not square
          %%MatrixMarket matrix coordinate complex general~2 2 0  => line 1: a complex
          %%MatrixMarket matrix coordinate real general~2 2 1~1 2 => line 3: the weight is missing
          graph [~node [id 1]~edge [source 1 target 2]~]          => line 3: an edge has the unknown vertex '2'
          graph [~node [id 1]~edge [source 1]~]                   => no source or no target
          graph [~node [label "a"]~]                              => line 2: a node has no id
          graph [ node [id 1] ] ] edge [ ]                        => a bracket closes
          graph [ node [id 1] ]~graph [ ]                         => line 2: a second graph
          graph {~a -- b [weight=heavy]~}                         => line 2: the weight 'heavy' is no number
          graph {~a -- ;~}                                        => line 2: this is not valid DOT
          graph { a -- b }~graph { c -- d }                       => line 2: text follows the graph
          <graphml><graph>~<node id="a"/>~<edge source="a" target="b"/></graph></graphml> => line 3: an edge has the unknown vertex 'b'
          <graphml><graph>~<hyperedge/></graph></graphml>         => line 2: a hyperedge
          """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void declaredVerticesKeepTheirOrderAndNeedNoEdge() {
    assertThat(names(read("graph { z; y; x -- z }"))).containsExactly("z", "y", "x");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("graph " + "{".repeat(100_000))).hasMessageContaining("nested");
    assertThatThrownBy(() -> read("graph [ ".repeat(100_000))).hasMessageContaining("nested");
  }

  @Test
  void xmlLoadsNoOtherFile(@TempDir Path folder) throws IOException {
    Path weight = Files.writeString(folder.resolve("weight.txt"), "5");
    String graph =
        "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'>"
            + "<data key='weight'>&w;</data></edge></graph></graphml>";
    String internal = "<!DOCTYPE graphml [<!ENTITY w SYSTEM '" + weight.toUri() + "'>]>";
    assertThatThrownBy(() -> read(internal + graph))
        .hasMessageContaining("entities are not loaded");

    Path definitions = Files.writeString(folder.resolve("w.dtd"), "<!ENTITY w '5'>");
    String external = "<!DOCTYPE graphml SYSTEM '" + definitions.toUri() + "'>";
    assertThatThrownBy(() -> read(external + graph)).hasMessageContaining("not valid XML");
    assertThat(edges(read(external + graph.replace("&w;", "2")))).isEqualTo("a-b:2");
  }
}
