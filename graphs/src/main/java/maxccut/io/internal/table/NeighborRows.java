package maxccut.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Rows that each list the neighbors of a vertex, after its name or in the order of the vertices.
 */
final class NeighborRows {
  private final List<TextRow> rows;

  /** The number of the first row's vertex, or -1 if each row begins with its vertex. */
  private final int firstNumber;

  private final Map<String, Set<String>> neighbors = new LinkedHashMap<>();
  private boolean tidy = true;

  private NeighborRows(List<TextRow> rows, int firstNumber) {
    this.rows = rows;
    this.firstNumber = firstNumber;
    for (int i = 0; i < rows.size() && tidy; i++) {
      List<String> listed = listedIn(rows.get(i));
      Set<String> distinct = new HashSet<>(listed);
      tidy =
          !vertexOf(i).isEmpty()
              && neighbors.put(vertexOf(i), distinct) == null
              && distinct.size() == listed.size()
              && !distinct.contains(vertexOf(i));
    }
  }

  static NeighborRows named(List<TextRow> rows) {
    return new NeighborRows(rows, -1);
  }

  /** Returns the ways to read rows so: with or without names, and with or without a count above. */
  static Stream<NeighborRows> readings(List<TextRow> all) {
    List<TextRow> filled = all.stream().filter(row -> row.width() > 0).toList();
    boolean counted =
        filled.size() > 1
            && filled.get(0).width() <= 2
            && filled.get(0).isAllWhole()
            && filled.get(0).whole(0) == filled.size() - 1;
    List<List<TextRow>> bodies =
        counted ? List.of(filled, filled.subList(1, filled.size())) : List.of(filled);
    return Stream.concat(
        bodies.stream()
            .flatMap(
                body -> IntStream.of(-1, 0, 1).mapToObj(first -> new NeighborRows(body, first))),
        IntStream.of(0, 1)
            .filter(first -> all.size() > filled.size())
            .mapToObj(first -> new NeighborRows(all, first)));
  }

  /** Returns whether no vertex has two rows, and none lists itself or another twice. */
  boolean isTidy() {
    return tidy;
  }

  boolean isNamed() {
    return firstNumber < 0;
  }

  /** Returns the first convincing way to read a whole file so, if there is one. */
  static @Nullable NeighborRows find(Source source, char delimiter) {
    List<TextRow> all = rowsOf(source, delimiter, TextRows.SAMPLE_SIZE);
    if (all.size() == TextRows.SAMPLE_SIZE) {
      if (readings(all).noneMatch(NeighborRows::isPromising)) {
        return null;
      }
      all = rowsOf(source, delimiter, Integer.MAX_VALUE);
    }
    List<TextRow> filled = all.stream().filter(row -> row.width() > 0).toList();
    boolean rudy =
        filled.size() > 1
            && filled.get(0).width() == 2
            && filled.get(0).whole(1) == filled.size() - 1
            && filled.stream().skip(1).allMatch(row -> row.width() == 3);
    return rudy ? null : readings(all).filter(NeighborRows::isConvincing).findFirst().orElse(null);
  }

  /** Returns the first rows, with the blank ones between them. */
  private static List<TextRow> rowsOf(Source source, char delimiter, int most) {
    List<TextRow> all = new ArrayList<>();
    try (TextRows rows = new TextRows(source, delimiter)) {
      for (TextRow row = rows.nextOrBlank();
          row != null && all.size() < most;
          row = rows.nextOrBlank()) {
        all.add(row);
      }
    }
    return all;
  }

  /** Returns whether the first rows of a file could go on to be {@link #isConvincing}. */
  private boolean isPromising() {
    return tidy
        && pairs(true) + pairs(false) > 0
        && (width() != 2 || !isEven())
        && (pairs(false) == 0 || (isNamed() && pairs(true) == 0 && !isEven()));
  }

  List<TextRow> rows() {
    return rows;
  }

  /**
   * Returns whether each neighbor has a row, and each edge is listed from both ends or each from
   * one.
   */
  boolean isConvincing() {
    long listed = neighbors.values().stream().mapToLong(Set::size).sum();
    return tidy
        && listed > 0
        && (pairs(true) == listed || (isNamed() && !isEven() && pairs(false) == listed));
  }

  /** Returns whether all rows have one width, as those of an edge list do. */
  boolean isEven() {
    return rows.stream().allMatch(row -> row.width() == width());
  }

  int width() {
    return rows.get(0).width();
  }

  int size() {
    return rows.size();
  }

  Listing toListing(Source source) {
    NamedEdges edges = new NamedEdges(source);
    for (int i = 0; i < rows.size(); i++) {
      edges.declare(vertexOf(i));
      for (String neighbor : listedIn(rows.get(i))) {
        if (neighbor.matches("(?s)[({\\[].*|.*[:)}\\]]|-?\\d*\\.\\d*[1-9]\\d*")) {
          throw source.error(
              rows.get(i).line(),
              Wording.quote(neighbor)
                  + " is no neighbor; an adjacency list with weights must be saved as an edge list");
        }
        edges.add(vertexOf(i), neighbor, null, rows.get(i).line());
      }
    }
    return edges.toListing(GraphFormat.ADJLIST);
  }

  /** Counts the listed neighbors that have a row, and that do or do not list the vertex back. */
  private long pairs(boolean mutual) {
    long count = 0;
    for (Map.Entry<String, Set<String>> row : neighbors.entrySet()) {
      for (String neighbor : row.getValue()) {
        Set<String> back = neighbors.get(neighbor);
        count += back != null && back.contains(row.getKey()) == mutual ? 1 : 0;
      }
    }
    return count;
  }

  private String vertexOf(int row) {
    return isNamed() ? rows.get(row).get(0) : Integer.toString(firstNumber + row);
  }

  private List<String> listedIn(TextRow row) {
    return row.fields().stream().skip(isNamed() ? 1 : 0).filter(field -> !field.isEmpty()).toList();
  }
}
