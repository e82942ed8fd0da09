package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SpreadsheetMarginsTest {
  private static final List<String> TABLES =
      List.of(
          "source,target,weight\nann,bob,1.5\nbob,cy,2\ncy,ann,-0.25\n",
          "ann,bob,1.5\n",
          "ann,bob\nbob,cy\n",
          "1,2,5\n2,3,4\n",
          "1,2,5\n",
          "u,v,weight,year\n1,2,5,1999\n2,3,4,2001\n",
          ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n",
          "0,1,2,4\n1,0,3,5\n2,3,0,6\n4,5,6,0\n",
          ",1,2,4\n,,3,5\n,,,6\n,,,\n");

  @Property(seed = "1")
  void emptyRowsBelowATableChangeNothing(
      @ForAll @IntRange(max = 8) int table, @ForAll @IntRange(min = 1, max = 6) int rows) {
    String text = TABLES.get(table);
    String empty = text.lines().findFirst().orElseThrow().replaceAll("[^,]", "") + "\n";

    assertThat(read(text).edgeCount()).isPositive();
    assertThat(Sha256.of(read(text + empty.repeat(rows))))
        .as(text)
        .isEqualTo(Sha256.of(read(text)));
  }

  @Example
  void aMatrixMayHaveATitleAndAnEmptyRowAbove() {
    assertThat(Sha256.of(read("Report,,,\n,,,\n" + TABLES.get(6))))
        .isEqualTo(Sha256.of(read(TABLES.get(6))));
  }

  @Example
  void aLabeledMatrixWithAFlawIsNoEdgeList() {

    assertThatThrownBy(() -> read(TABLES.get(6).replace("b,1,0,3", "b,1,0,inf")))
        .hasMessageContainingAll("line 3", "labeled matrix");
  }

  private static WeightedGraph read(String text) {
    return Samples.read(text.getBytes(UTF_8), ReadOptions.defaults()).graph();
  }
}
