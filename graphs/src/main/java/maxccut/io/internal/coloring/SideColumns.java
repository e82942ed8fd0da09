package maxccut.io.internal.coloring;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Finds the columns under the header of a coloring or of allowed colors. */
final class SideColumns {
  /** From the surest name to the least sure. An id beside a vertex only counts the rows. */
  private static final List<Predicate<String>> VERTEX =
      List.of(
          Columns.named("(vertex|node|variable|var)(id|name)?|v"),
          Columns.named("name"),
          Columns.named("id"));

  static final Predicate<String> NO_COLOR =
      Columns.ID_OR_TIME.or(Columns.named("(note|remark|comment|description|label|name)s?"));

  private SideColumns() {}

  static boolean namesVertex(String name) {
    return VERTEX.stream().anyMatch(test -> test.test(name));
  }

  /** Returns the column of the vertices, or -1. Of a name and an id, one may be the graph's. */
  static int vertex(
      Source source, TextRow header, List<TextRow> body, ToIntFunction<String> vertexNamed) {
    int[] named =
        VERTEX.stream()
            .mapToInt(test -> Columns.find(header, test))
            .filter(column -> column >= 0)
            .toArray();
    if (named.length < 2 || VERTEX.get(0).test(header.get(named[0]))) {
      return named.length == 0 ? -1 : named[0];
    }
    List<List<Integer>> vertices =
        Arrays.stream(named)
            .mapToObj(
                column ->
                    body.stream().map(row -> vertexNamed.applyAsInt(row.get(column))).toList())
            .toList();
    if (!vertices.get(0).contains(-1)
        && !vertices.get(1).contains(-1)
        && !vertices.get(0).equals(vertices.get(1))) {
      throw source.error(
          header.line(),
          "both the names and the ids are vertices of the graph; call the right column 'vertex'");
    }
    return named[vertices.get(0).stream().allMatch(v -> v < 0) ? 1 : 0];
  }
}
