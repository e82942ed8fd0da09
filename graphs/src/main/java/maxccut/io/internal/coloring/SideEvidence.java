package maxccut.io.internal.coloring;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Tells whether rows list the vertices of a cut's sides, and not colors. */
final class SideEvidence {
  /** With more vertices, nobody gives each a color of its own. */
  private static final int FEW_VERTICES = 8;

  private final Source source;
  private final VertexNames names;
  private final ToIntFunction<String> vertexNamed;
  private final OptionalInt colorCount;

  SideEvidence(
      Source source, VertexNames names, ToIntFunction<String> vertexNamed, OptionalInt colorCount) {
    this.source = source;
    this.names = names;
    this.vertexNamed = vertexNamed;
    this.colorCount = colorCount;
  }

  /** Drops a side's label, as in {@code Set A: 1 3 4}. */
  static TextRow withoutLabel(TextRow row) {
    int colon = Columns.find(row, field -> field.endsWith(":"));
    return colon < 0 || row.width() == 2 ? row : row.from(colon + 1);
  }

  static List<String> cells(List<TextRow> rows) {
    return rows.stream().flatMap(row -> row.fields().stream()).toList();
  }

  /** Returns how many different vertices the cells name, or -1 if one is repeated or is none. */
  private int distinctVertices(List<String> cells) {
    BitSet seen = new BitSet();
    for (String cell : cells) {
      int vertex = vertexNamed.applyAsInt(cell);
      if (vertex < 0 || seen.get(vertex)) {
        return -1;
      }
      seen.set(vertex);
    }
    return cells.size();
  }

  /**
   * Rows that name each vertex once could also give each a color of its own, if there are enough.
   */
  boolean areSides(List<TextRow> rows) {
    int n = names.count();
    if (rows.size() < 2 || rows.size() >= n || distinctVertices(cells(rows)) != n) {
      return false;
    }
    if (names.isNumbered() && colorCount.isEmpty() && n <= FEW_VERTICES) {
      throw source.error(
          "each line may list the vertices of one side, or these may be "
              + n
              + " colors; say how many colors there are with -c");
    }
    return !names.isNumbered() || colorCount.orElse(2) < n;
  }

  /**
   * Fewer entries than vertices are one side of a cut, if they cannot be the start of a list of
   * colors.
   */
  boolean isOneSide(List<TextRow> rows) {
    List<String> cells = cells(rows);
    int count = distinctVertices(cells);
    boolean line = rows.size() == 1 || rows.size() == cells.size();
    if (!line
        || count < 1
        || count >= names.count()
        || cells.stream().allMatch(cell -> cell.matches("[012]"))
        || (count == 1 && cells.get(0).length() == names.count())) {
      return false;
    }
    if (colorCount.orElse(names.isNumbered() ? 0 : 2) != 2) {
      throw source.error(
          rows.get(rows.size() - 1).line(),
          "the file has %s entries for %s vertices; if they are one side of a cut, pass -c 2"
              .formatted(count, names.count()));
    }
    return true;
  }
}
