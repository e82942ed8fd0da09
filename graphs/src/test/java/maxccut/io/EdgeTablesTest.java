package maxccut.io;

import static maxccut.io.Samples.edges;
import static maxccut.io.Samples.names;
import static maxccut.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import maxccut.io.ReadOptions.DecimalMark;
import maxccut.io.ReadOptions.Header;
import maxccut.io.ReadOptions.Repeats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a slash stands for a line break. */
class EdgeTablesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2/1 2 1.5/2 3 -2",
        "# comment/3 2 0/# another/1 2 15e-1//2 3 -2.000 # note",
        "My graph/3 2/1\t2\t1.5/2\t3\t−2",
        "3 2/1 2 1,5/2 3 -2",
        "3 2/1 2 1.5/2 1 1.5/2 3 -2/3 2 -2",
        "2 3 -2/1 2 0.15D+01",
        "1.000e+00 2.000e+00 1.500e+00/2.000e+00 3.000e+00 -2.000e+00",
        "1 2 {'weight': 1.5, 'color': 'red'}/2 3 {'weight': np.float64(-2.0)}",
        "1 2\t1.5/2 3\t-2",
        "1 2 1.5 1700000000/2 3 -2 1700000001",
        "1, 2, 1.5/2, 3, -2",
        "Weight,Target,Source/1.5,1,2/-2,3,2",
        ",source,target,time,weight/0,1,2,99,1.5/1,2,3,98,-2",
        "Exported 2026,,/,,/von,nach,Betrag/1,2,1.5/,,/2,3,-2",
        "sep=;/u;v;w/1;2;1,5/2;3;-2",
        "\"from\",\"to\",\"weight\",\"note\"/\"1\",\"2\",\"1,5\",\"two/lines\"/2,3,-2,",
        ",1,2,1.5/,2,3,-2",
        "source,target,weight/1,2,1.5/source,target,weight/2,3,-2",
        "a|b|w/1|2|1.5/2|3|-2",
      })
  void readsTheSameGraph(String text) {
    GraphFile file = read(text.replace('/', '\n'));
    assertThat(edges(file)).isEqualTo("1-2:1.5 2-3:-2");
    assertThat(names(file)).containsExactly("1", "2", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1 2/2 3/1 3                       => 1-2:1 1-3:1 2-3:1
          1 2                               => 1-2:1
          0 1/1 2                           => 0-1:1 1-2:1
          4 3/1 2/2 3/3 4                   => 1-2:1 2-3:1 3-4:1
          3 2/0 1 5/1 2 6                   => 0-1:5 1-2:6
          3 2/a b 5/b c 6                   => a-b:5 b-c:6
          3 2/10 20 5/20 30 6               => 10-20:5 20-30:6
          30 7 1/9000000000 7 2             => 7-30:1 7-9000000000:2
          02134,10001/10001,00501           => 00501-10001:1 02134-10001:1
          b a/a c                           => b-a:1 a-c:1
          u v/v w                           => u-v:1 v-w:1
          New York,"Paris, TX",2/Rome,New York,3 => New York-Paris, TX:2 New York-Rome:3
          x,y,cost/Ann,Bob,2/Bob,Cy,3       => Ann-Bob:2 Bob-Cy:3
          source,target,timestamp/1,2,17/2,3,18 => 1-2:1 2-3:1
          1 2/2 1/2 3                       => 1-2:1 2-3:1
          1 2 4/2 1 -4/2 3 1/1 3 0          => 2-3:1
          1 2 4/1 2 3/2 3 1/3 3 9           => 1-2:7 2-3:1
          1;2;1.234,5/2;3;1,234             => 1-2:1234.5 2-3:1.234
          1 2 1,234.5/2 3 1.234             => 1-2:1234.5 2-3:1.234
          """)
  void reads(String text, String expected) {
    assertThat(edges(read(text.replace('/', '\n')))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          3 3/1 2 1/2 3 1               => line 3: the header announces 3 edges, but the file has 2
          3 1/1 2 1/2 3 1               => line 3: the header announces 1 edges, but the file has 2
          5 6 0/1 2 1/2 3 1             => is it truncated?
          5 6/1 2/2 3                   => is it truncated?
          3 2/1 2 1/2 4 1               => line 3: the vertex '4' is outside 1..3
          4 3/1 2/2 9/3 4               => line 3: the vertex '9' is outside 1..4
          3 2/0 1 1/2 3 1               => line 3: the vertices 0 (line 2) and 3 (line 3)
          3 2/1 2 x/2 3 1               => line 2: the weight 'x' is no number
          1 2 x/2 3 1/3 4 1             => line 1: the weight 'x' is no number
          a,b,x/b,c,1/c,d,1             => line 1: the weight 'x' is no number
          1 2 1/2 3 NaN                 => line 2: the weight 'NaN' is no number
          1 2 1/2 3 1/3 4               => line 3: the weight is missing
          1 2 1/2 3 1/3                 => line 3: expected two vertices
          1 2 1/2 3 1e9999              => line 2: the weight '1e9999' is out of range
          u,v,w/1,2,1,5/2,3,2           => line 2: '1 2 1 5' has 4 fields
          1,2,"3/2,3,4                  => line 1: a quote is not closed
          1 2 0,5/2 3 0.5               => line 2: the weight '0.5' has another decimal mark
          1 2 1,234/2 3 5               => --decimal
          1;2;1.234/2;3;0,5             => --decimal
          3 2/1 2/1 3                   => --header
          person,friend/ann,bob/bob,cy  => --header
          from,to,km,min/1,2,3,4        => --columns
          1,4,2/4,1,7/2,7,1             => may be a matrix or edges
          a b 1/#c a 2/b d 3            => line 2: '#c a 2' may be a comment or an edge
          1,2,3/#REF!,3,4/4,5,6           => line 2: '#REF!,3,4' may be a comment or an edge
          4 5 1/1 2 1/1 3 1/2 3 1/2 4 1/3 4 1 => --header
          60000000 1/1 2 1              => line 1: 60000000 vertices are over the limit
          5 600000000/1 2 1             => line 1: 600000000 edges are over the limit
          source,target                 => no edges follow the header
          /# nothing                    => no graph in it
          """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    String counts = "3 2\n1 2\n1 3";
    assertThat(edges(read(counts, DEFAULTS.withHeader(Header.YES)))).isEqualTo("1-2:1 1-3:1");
    assertThat(edges(read(counts, DEFAULTS.withHeader(Header.NO)))).isEqualTo("1-2:1 1-3:1 2-3:1");
    assertThat(edges(read("p,q\na,b", DEFAULTS.withHeader(Header.YES)))).isEqualTo("a-b:1");
    assertThat(
            edges(
                read(
                    "0,1,2\n1,2,5", DEFAULTS.withHeader(Header.YES).withFormat(GraphFormat.EDGES))))
        .isEqualTo("1-2:5");
    assertThat(edges(read("1 2 1,234", DEFAULTS.withDecimalMark(DecimalMark.POINT))))
        .isEqualTo("1-2:1234");
    assertThat(edges(read("1 2 1,234", DEFAULTS.withDecimalMark(DecimalMark.COMMA))))
        .isEqualTo("1-2:1.234");
    assertThat(edges(read("1;2;1.234", DEFAULTS.withDecimalMark(DecimalMark.COMMA))))
        .isEqualTo("1-2:1234");
    String wide = "from,to,km,min\n1,2,3,4";
    assertThat(edges(read(wide, DEFAULTS.withColumns("from", "to", "MIN")))).isEqualTo("1-2:4");
    assertThat(edges(read(wide, DEFAULTS.withColumns("1", "2")))).isEqualTo("1-2:1");
  }

  @Test
  void namesThatDifferInCaseAreTwoVertices() {
    assertThat(names(read("Bern a 1\nBERN a 2"))).containsExactly("Bern", "a", "BERN");
  }

  @Test
  void repeatsFollowTheOption() {
    assertThat(edges(read("1 2\n2 1", DEFAULTS.withRepeats(Repeats.SUM)))).isEqualTo("1-2:2");
    assertThat(edges(read("1 2 3\n1 2 3.0", DEFAULTS.withRepeats(Repeats.ONCE))))
        .isEqualTo("1-2:3");
    assertThatThrownBy(() -> read("1 2 3\n1 2 4", DEFAULTS.withRepeats(Repeats.ONCE)))
        .hasMessageContaining("repeated with another weight");
  }

  @Test
  void theSummarySaysWhatWasMergedAndDropped() {
    assertThat(
            read(
                    "0 1 2.5\n1 0 1\n1 1 7\n1 5 -1\n0 5 0\n5 6 1\n6 5 -1",
                    Samples.options("--problem maxcut"))
                .summary())
        .isEqualTo(
            "edge list, 4 vertices, 2 edges, weights -1 to 3.5; vertices numbered 0 to 6 with gaps;"
                + " 1 loop dropped; 1 zero weight dropped; 2 repeated edges added up;"
                + " 1 edge dropped for coming to weight 0");
  }
}
