package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a graph's file says is used or named. In the tables of cases, a tilde stands for a line
 * break.
 */
class NothingDroppedTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1 2 {'weight': 3, 'sign': -1}~2 3 {'weight': 2, 'sign': 1} => 1-2:-3 2-3:2 => signs from the attribute 'sign'
          1 2 {'sign': '-'}~2 3 {'sign': '+'} => 1-2:-1 2-3:1 => 'sign'
          a 1~b {'sign': -1}~b 0 => a-b:-1 => 'sign'
          1 2 +~2 3 -~3 4 +~1 4 - => 1-2:1 1-4:-1 2-3:-1 3-4:1 => weights -1 to 1
          from,to,type~a,b,negative~b,c,Positive => a-b:-1 b-c:1 => 'type'
          from,to,polarity,rating~a,b,-,4~b,c,+,2 => a-b:-4 b-c:2 => signs from the column 'polarity'
          from,to,weight,sign~a,b,-4,-1~b,c,2,1 => a-b:-4 b-c:2 => signs from the column 'sign'
          graph { a -- b [weight=2, sign=-1] } => a-b:-2 => signs from
          {"edges": [[0, 1], [1, 2]], "weights": [3, -4]} => 0-1:3 1-2:-4 => 'weights'
          [("01", "2"), ("1", "2")] => 01-2:1 2-1:1 => 3 vertices
          <graphml><graph><node id="1.0"/><node id="1"/><edge source="1.0" target="1"/></graph></graphml> => 1.0-1:1 => 2 vertices
          0,0 0,1~0,1 1,1 => 0,0-0,1:1 0,1-1,1:1 => named vertices
          x(0,1) x(0,2) 3~x(0,2) y 4 => x(0,1)-x(0,2):3 x(0,2)-y:4 => named vertices
          {'a': [('x', 0)], ('x', 0): ['a']} => a-(x, 0):1 => named vertices
          *Vertices 5 2~*Matrix~1 0 2~0 3 0 => 1-3:1 1-5:2 2-4:3 => Pajek
          a,1,2,8,6~b,2,4,2,5~c,8,2,3,5~d,6,5,5,5 => a-b:2 a-c:8 a-d:6 b-c:2 b-d:5 c-d:5 => 4 vertices
          a,b,c,d~n/a,2,5,7~2,n/a,3,1~5,3,n/a,4~7,1,4,n/a => a-b:2 a-c:5 a-d:7 b-c:3 b-d:1 c-d:4 => 4 vertices
          ,A,B,C,Total~A,0,2,1,3~B,2,0,4,6~C,1,4,0,5~Total,3,6,5,14~Total,6,12,10,28 => A-B:2 A-C:1 B-C:4 => row 'Total' skipped
          ;A;B;C;Sum~A;0;1.200,5;1;1.201,5~B;1.200,5;0;0;1.200,5~C;1;0;0;1~Sum;1.201,5;1.200,5;1; => A-B:1200.5 A-C:1 => row 'Sum' skipped
          u,v,w,sign~1,2,3,(1)~2,3,1,(1)~1,3,2,1 => 1-2:-3 1-3:2 2-3:-1 => signs from
          a,b,c,d~-,1,2,3~1,-,5,0~2,5,-,0~3,0,0,- => a-b:1 a-c:2 a-d:3 b-c:5 => 4 vertices
          -,2,5,7~2,-,3,0~5,3,-,0~7,0,0,- => 1-2:2 1-3:5 1-4:7 2-3:3 => 4 vertices
          x,a,b~A,0,5~B,5,0~Total,5,5 => A-B:5 => 2 vertices
          ,A,B,C,Notes~A,0,1,2,x~B,1,0,0,y~C,2,0,0,z~Notes,u,v,w, => A-B:1 A-C:2 => row 'Notes' skipped
          3 1~2~1 => 1-2:1 => 3 vertices
          ,A,B,C,Total~A,0,2,1,3~B,2,0,-4,-2~C,1,-4,0,-3~Total,3,-2,-3,-2 => A-B:2 A-C:1 B-C:-4 => row 'Total' skipped; column 'Total' skipped
          ,1,2,3,All~1,0,2,1,3~2,2,0,4,6~3,1,4,0,5~All,3,6,5, => 1-2:2 1-3:1 2-3:4 => column 'All' skipped
          ,A,B,All~A,0,2,1~B,2,0,4~All,1,4,0 => A-B:2 A-All:1 B-All:4 => 3 vertices
          Ties~name,a,b,c,Notes~A,x,2,1,see 3~C,1,n/a,x,~B,2,x,n/a,new~,3,2,1~Source: us => A-B:2 A-C:1 => column 'Notes' skipped
          A B C sum~A 0 2 1 3~B 2 0 0 2 checked twice~C 1 0 0 1 => A-B:2 A-C:1 => column 'sum' skipped
          A,B,C,name~0,2,1,a~2,0,4,b~1,4,0,c~3,6,5,Total => a-b:2 a-c:1 b-c:4 => row 'Total' skipped
          group,name,A,B,C~x,A,0,2,1~x,B,2,0,0~y,C,1,0,0 => A-B:2 A-C:1 => 3 vertices
          """)
  void reads(String text, String edges, String note) {
    GraphFile file = Samples.read(text.replace('~', '\n'));

    assertThat(Samples.edges(file)).isEqualTo(edges);
    assertThat(file.summary()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          from,to,weight,sign~a,b,-4,1~b,c,2,1 => line 2: some weights are negative
          from,to,weight,sign~a,b,4,-1~b,c,2,1~a,c,3, => line 4: the sign is missing
          New York a {}~b c {}~c d {} => line 1: expected two vertices and a dict
          1 2 {'cost': 3, 'rating': 4} => 'cost' or the attribute 'rating'
          {"edges": [[0, 1], [1, 2]], "weights": [3]} => one number for each edge
          *Vertices 5 2~*Matrix~1 0 2~0 3 => announces 6 entries of a two-mode matrix
          A,B,C,Sum,Note~0,2.5,1,3.5~2.5,0,4,6.5,new~1,4,0,5 => the column 'C'
          u,v,sign~#N/A,2,+~2,3,- => may be a comment or an edge
          9 1~2~1 => announces 9 vertices, but the file has 2
          9 2~2~1 3~2 => announces 9 vertices, but the file has 3
          ,A,B,C,Total~A,0,2,1,9~B,2,0,4,6~C,1,4,0,5~Total,9,6,5, => are not the sums of the others
          ,A,B,C,D~A,0,2,1,7~B,2,0,4,0~C,1,4,0,0 => the column 'D' has no counterpart
          0 2 1 3~2 0 4 6~1 4 0 5~3 6 5 14 => are the sums of the others
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> Samples.read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void columnsSettleWhichFieldWeighs() {
    ReadOptions options = ReadOptions.defaults();

    assertThat(
            Samples.edges(Samples.read("u,v,w,sign\n1,2,3,-1", options.withColumns("u", "v", "w"))))
        .isEqualTo("1-2:3");
    assertThat(
            Samples.edges(
                Samples.read(
                    "1 2 {'cost': 3, 'rating': 4}", options.withColumns("1", "2", "rating"))))
        .isEqualTo("1-2:4");
  }

  @Test
  void totalsAreFoundBelowALargeMatrix() {
    int n = 210;
    StringBuilder text = new StringBuilder();
    IntStream.range(0, n).forEach(v -> text.append(",v").append(v));
    for (int v = 0; v < n; v++) {
      text.append("\nv")
          .append(v)
          .append(",1".repeat(v))
          .append(",0")
          .append(",1".repeat(n - 1 - v));
    }
    text.append("\nSum").append(("," + (n - 1)).repeat(n));

    assertThat(Samples.read(text.toString()).summary())
        .contains("210 vertices, 21945 edges", "row 'Sum' skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf"})
  void deepXmlIsRefused(String root) {
    String text =
        "<" + root + ">" + "<a>".repeat(50_000) + "</a>".repeat(50_000) + "</" + root + ">";

    assertThatThrownBy(() -> Samples.read(text)).hasMessageContaining("nested more than 1000 deep");
  }

  /** JDK 25 has these limits by default. */
  @Test
  void escapedCharactersAreNoEntities() {
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    String text =
        "<graphml><graph><desc>"
            + "&amp;".repeat(100_001)
            + "</desc><node id='a'/></graph></graphml>";
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertThat(Samples.names(Samples.read(text))).containsExactly("a");
      assertThatThrownBy(() -> Samples.read("<!DOCTYPE graphml [<!ENTITY a 'b'>]>" + text))
          .hasMessageContaining("entities are not loaded");
    } finally {
      limits.forEach(System::clearProperty);
    }
  }
}
