package maxccut.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.table.MatrixLayout.Form;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Decides what bare rows are: a matrix, neighbors, or edges. Each reading needs evidence, and where
 * two have it the file is refused. Only a small square that is a tidy edge list stays one, with a
 * warning.
 */
public final class TableChoice {
  private static final Pattern R_COLUMN = Pattern.compile("\\[,1]|^\\s*\\[1,]");

  /**
   * An edge list has no more columns than this without a header: ends, weight, time and one more.
   */
  private static final int WIDEST_EDGE = 5;

  private final Source source;
  private final ReadOptions options;
  private final boolean terms;
  private final List<String> warnings = new ArrayList<>();
  private boolean mayListNeighbors;

  /** With {@code terms}, the rows are those of a QUBO or Ising model, in which loops belong. */
  public TableChoice(Source source, ReadOptions options, boolean terms) {
    this.source = source;
    this.options = options;
    this.terms = terms;
  }

  /** Returns the file as a matrix or as neighbors, or null if it is to be read as edges. */
  public @Nullable Listing otherThanEdges() throws IOException {
    List<String> lines = TextRows.sampleLines(source);
    boolean printedByR = lines.stream().limit(3).anyMatch(line -> R_COLUMN.matcher(line).find());
    char delimiter = printedByR ? Fields.BLANKS : Fields.detectDelimiter(lines);
    List<TextRow> sample = new ArrayList<>();
    try (TextRows rows = new TextRows(source, delimiter).withEmptyCells()) {
      SquareMatrix.RowSupply cells = cellsOf(rows, delimiter);
      for (TextRow row = cells.next();
          row != null && sample.size() < TextRows.SAMPLE_SIZE;
          row = cells.next()) {
        sample.add(row);
      }
    }
    boolean complete = sample.size() < TextRows.SAMPLE_SIZE;
    MatrixLayout layout = layoutOf(sample, complete);
    if (layout != null) {
      try (TextRows rows = new TextRows(source, delimiter).withEmptyCells()) {
        Listing matrix = matrix(layout, sample, delimiter == ';', cellsOf(rows, delimiter));
        if (matrix != null) {
          return matrix;
        }
      }
    }
    if (options.format() == GraphFormat.MATRIX || printedByR) {
      throw source.error("the rows of this matrix do not form a square or a triangle of numbers");
    }
    Listing neighbors = terms ? null : neighbors(delimiter, complete);
    if (neighbors == null && sample.stream().map(TextRow::width).distinct().count() <= 2) {
      refuseUnlikeEdges(sample, complete);
    }
    return neighbors;
  }

  /** The same for the rows of an array. */
  public @Nullable Listing otherThanEdges(List<TextRow> rows) {
    MatrixLayout layout = layoutOf(rows, true);
    Iterator<TextRow> iterator = rows.iterator();
    try {
      Listing matrix =
          layout == null
              ? null
              : matrix(layout, rows, false, () -> iterator.hasNext() ? iterator.next() : null);
      if (matrix == null && options.format() == GraphFormat.MATRIX) {
        throw source.error("the rows of this array do not form a square of numbers");
      }
      return matrix != null || terms
          ? matrix
          : neighbors(NeighborRows.readings(rows).filter(reading -> !reading.isNamed()), rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether rows that failed as edges could be neighbors, for a hint. */
  public boolean mayListNeighbors() {
    return mayListNeighbors;
  }

  /** Adds to the edges that were read what else they might have been. */
  public Listing warned(Listing edges) {
    warnings.forEach(edges.edges()::note);
    return edges;
  }

  /** Leaves out the frame of a Markdown table, and the size that pandas prints below a table. */
  private SquareMatrix.RowSupply cellsOf(TextRows rows, char delimiter) {
    rows.alsoSkip(line -> line.endsWith(" columns]"));
    return () -> {
      TextRow row = rows.next();
      if (row != null
          && row.width() > 3
          && (row.fields().contains("...") || row.fields().contains("\u2026"))) {
        throw rows.error(
            "'...' stands for entries that were not printed; save the whole table as CSV");
      }
      boolean framed =
          row != null
              && delimiter == '|'
              && row.width() > 2
              && row.get(0).isEmpty()
              && row.get(row.width() - 1).isEmpty();
      return row != null && framed
          ? new TextRow(row.fields().subList(1, row.width() - 1), row.line())
          : row;
    };
  }

  /**
   * A graph's triangle whose edge is not all zeros lacks the diagonal, if the user says it is one.
   */
  private @Nullable MatrixLayout layoutOf(List<TextRow> sample, boolean complete) {
    MatrixLayout layout = MatrixLayout.find(sample, complete);

    if (layout == null
        || layout.form() == Form.FULL
        || layout.rowCount() < layout.size()
        || layout.labelColumn()
        || layout.counted()
        || terms
        || !layout.header().isEmpty()) {
      return layout;
    }
    List<TextRow> body = sample.subList(layout.start(), sample.size());
    boolean diagonal =
        body.stream()
            .allMatch(row -> isZero(row.get(layout.form() == Form.LOWER ? body.indexOf(row) : 0)));
    return diagonal || options.format() != GraphFormat.MATRIX ? layout : layout.strict();
  }

  private @Nullable Listing matrix(
      MatrixLayout layout, List<TextRow> sample, boolean semicolons, SquareMatrix.RowSupply rows)
      throws IOException {
    boolean chosen = options.format() == GraphFormat.MATRIX;
    boolean small = layout.size() <= WIDEST_EDGE && !chosen;
    SquareMatrix matrix;
    try {
      matrix =
          new SquareMatrix(source, layout, new WeightParser(source, options, semicolons), rows);
    } catch (InputException e) {
      if (small) {
        return null;
      }
      throw e;
    }
    String announced = layout.counted() ? sample.get(layout.start() - 1).get(1) : "";
    boolean miscounted = !announced.isEmpty() && !matrix.isCountedBy(Numbers.whole(announced));
    boolean typical = matrix.hasZeroDiagonal() && matrix.isSymmetricOrTriangular();
    boolean neighbors =
        !terms
            && !typical
            && sample.size() > 3
            && NeighborRows.readings(sample).anyMatch(NeighborRows::isConvincing);
    if (!chosen
        && (miscounted
            || neighbors
            || !isMatrix(layout, matrix, sample.subList(layout.start(), sample.size())))) {
      return null;
    }
    if (!terms) {
      matrix.checkAsGraph(options);
    }
    return matrix.toListing();
  }

  private boolean isMatrix(MatrixLayout layout, SquareMatrix matrix, List<TextRow> body) {
    int n = layout.size();
    boolean patterned = matrix.isSymmetricOrTriangular();
    boolean typical = patterned && matrix.hasZeroDiagonal();
    if (matrix.isLabeled()) {
      return n > 2 || typical || !Numbers.isNumber(body.get(0).get(0));
    }
    if (layout.form() != Form.FULL) {
      return isTriangle(layout, matrix, body);
    }
    boolean numbered = layout.header().stream().anyMatch(Numbers::isNumber);
    if (Columns.namesBothEnds(new TextRow(layout.header(), 0))
        && !(typical && !Columns.isWeight(layout.header().get(n - 1)))) {
      return false;
    }
    if (layout.labelColumn() || numbered || n == 1) {
      return n > WIDEST_EDGE
          || (typical && (n > 2 || (n == 1 && !layout.labelColumn())))
          || (patterned && n > 3);
    }
    boolean vertices =
        body.stream()
            .allMatch(row -> Numbers.whole(row.get(0)) >= 0 && Numbers.whole(row.get(1)) >= 0);
    if (n == 2) {
      boolean oneEdge =
          body.get(0).get(1).equals("1") && body.get(1).get(0).equals("1") && !layout.counted();
      return terms
          ? patterned || !vertices || ambiguous(n)
          : typical
              && (!vertices
                  || layout.counted()
                  || !layout.header().isEmpty()
                  || (!oneEdge && ambiguous(n)));
    }
    if (n > WIDEST_EDGE || (n > 3 && (terms || patterned || matrix.hasZeroDiagonal())) || typical) {
      return true;
    }
    if (!vertices) {
      return terms || patterned || matrix.hasZeroDiagonal() || n > 3 || ambiguous(n);
    }
    boolean tidy = isTidyEdgeList(body);
    if (terms ? patterned == tidy : !tidy && (n > 3 || patterned || matrix.hasZeroDiagonal())) {
      return ambiguous(n);
    }
    if (!layout.counted() && layout.header().isEmpty() && !(terms && patterned)) {
      warnings.add("it would also fit a matrix (see --format)");
    }
    return terms && patterned;
  }

  private boolean isTriangle(MatrixLayout layout, SquareMatrix matrix, List<TextRow> body) {
    if (layout.rowCount() < 3 && !(matrix.hasZeroDiagonal() && layout.form() == Form.LOWER)) {
      return false;
    }
    if (!terms && NeighborRows.named(body).isConvincing()) {
      if (matrix.hasZeroDiagonal() && layout.start() == 0) {
        throw source.error(
            "this may be a triangle of a matrix or an adjacency list; pass --format matrix or --format adjlist");
      }
      return false;
    }
    if (matrix.hasZeroDiagonal()
        || layout.counted()
        || layout.labelColumn()
        || !layout.header().isEmpty()
        || (terms && layout.size() > 3)) {
      return layout.size() > 3 || !layout.counted() || layout.rowCount() == layout.size();
    }
    if (layout.size() > 3) {
      throw source.error(
          "this looks like a triangle of a matrix without its diagonal, or an adjacency list; pass --format matrix or --format adjlist");
    }
    return false;
  }

  private boolean ambiguous(int n) {
    throw source.error(
        "these %s rows of %s numbers may be a matrix or %s; pass --format matrix or --format edges"
            .formatted(n, n, terms ? "triplets" : "edges"));
  }

  /** Returns whether the rows have no pair twice, no weight of 0 and, in a graph, no loop. */
  private boolean isTidyEdgeList(List<TextRow> rows) {
    Set<Object> pairs = new HashSet<>();
    for (TextRow row : rows) {
      List<String> ends = Stream.of(row.get(0), row.get(1)).sorted().toList();
      if (!pairs.add(ends)
          || (row.width() > 2 && isZero(row.get(2)))
          || (!terms && row.get(0).equals(row.get(1)))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Listing neighbors(char delimiter, boolean complete) throws IOException {
    List<TextRow> first = rows(delimiter, TextRows.SAMPLE_SIZE);
    List<TextRow> filled = first.stream().filter(row -> row.width() > 0).toList();
    if (filled.isEmpty()) {
      return null;
    }
    NeighborRows named = NeighborRows.named(filled);
    mayListNeighbors =
        filled.size() > 1
            && named.isTidy()
            && (!named.isEven()
                || (named.width() > 2
                    && filled.stream().noneMatch(row -> Numbers.isNumber(row.get(2)))));
    if (!complete
        && NeighborRows.readings(first)
            .noneMatch(
                reading -> reading.isPromising() && (reading.width() != 2 || !reading.isEven()))) {
      return null;
    }
    List<TextRow> rows = rows(delimiter, Integer.MAX_VALUE);
    return neighbors(
        NeighborRows.readings(rows), rows.stream().filter(row -> row.width() > 0).toList());
  }

  private @Nullable Listing neighbors(Stream<NeighborRows> readings, List<TextRow> rows) {
    NeighborRows reading = readings.filter(NeighborRows::isConvincing).findFirst().orElse(null);
    if (reading == null) {
      return null;
    }
    boolean numbers = rows.stream().allMatch(TextRow::isAllWhole);
    if (!reading.isEven()
        || reading.width() > 3
        || reading.width() == 1
        || (!numbers && reading.width() == 3)) {
      return isRudy(rows) ? null : reading.toListing(source, options);
    }
    if ((reading.width() == 2 && reading.isNamed()) || isRudy(rows)) {
      return null;
    }
    if (isTidyEdgeList(rows) && (reading.width() == 2 || reading.size() <= 3)) {
      warnings.add("it would also fit an adjacency list (see --format)");
      return null;
    }
    throw source.error(
        "each row may list a vertex's neighbors, or be an edge; pass --format adjlist or --format edges");
  }

  private static boolean isRudy(List<TextRow> rows) {
    TextRow first = rows.get(0);
    return rows.size() > 1
        && first.width() == 2
        && Numbers.whole(first.get(1)) == rows.size() - 1
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.width() == 3
                        && Math.max(Numbers.whole(row.get(0)), Numbers.whole(row.get(1)))
                            <= Numbers.whole(first.get(0)));
  }

  /** Returns the first rows, with the blank ones between them. */
  private List<TextRow> rows(char delimiter, int most) throws IOException {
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

  /**
   * Rows of many numbers are edges with further columns only if their first ones look like edges.
   */
  private void refuseUnlikeEdges(List<TextRow> sample, boolean complete) {
    List<TextRow> wide =
        sample.stream().filter(row -> !row.get(0).isEmpty() && !row.get(3).isEmpty()).toList();
    boolean bare =
        sample.stream()
            .allMatch(
                row ->
                    row.fields().stream()
                        .allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell)));
    if (!bare || 2 * wide.size() <= sample.size()) {
      return;
    }
    int width = wide.get(0).width();
    boolean transposed =
        complete
            && sample.size() > 1
            && sample.size() <= 3
            && (width > WIDEST_EDGE
                || sample.stream()
                    .limit(2)
                    .flatMap(row -> row.fields().stream())
                    .allMatch(
                        cell -> Numbers.whole(cell) >= 0 && Numbers.whole(cell) <= 2L * width));
    if (transposed) {
      throw source.error(
          "this may have an edge in each column, like an edge_index; transpose it, or pass --format edges if each row is an edge");
    }
    long odd =
        wide.stream()
            .filter(
                row ->
                    row.get(0).equals(row.get(1))
                        || isZero(row.get(2))
                        || !Numbers.isWhole(row.get(0))
                        || !Numbers.isWhole(row.get(1)))
            .count();
    if (4 * odd > wide.size() || (complete && width > Math.max(WIDEST_EDGE, sample.size()))) {
      throw source.error(
          wide.get(0).line(),
          "this table of numbers is no square matrix, and its first columns look like no edges; pass --format edges if they are, or --format adjlist");
    }
  }

  private static boolean isZero(String cell) {
    return cell.isEmpty() || Numbers.whole(cell) == 0;
  }
}
