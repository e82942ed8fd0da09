package maxccut.io.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.table.PlainMatrix.Form;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Decides what bare rows are: a matrix, neighbors, or edges. Each reading needs evidence, and where
 * two have it the file is refused.
 */
public final class TableChoice {
  /**
   * An edge list has no more columns than this without a header: ends, weight, time and one more.
   */
  private static final int WIDEST_EDGE = 5;

  private final CellTable table;
  private final Source source;
  private final boolean chosen;

  /** Whether the rows are those of a QUBO or Ising model, in which loops belong. */
  private final boolean terms;

  private TableChoice(CellTable table) {
    this.table = table;
    this.source = table.source;
    this.chosen = source.options().format() == GraphFormat.MATRIX;
    this.terms = source.isModel();
  }

  /** Returns a file as a matrix or as neighbors, or null if it is to be read as edges. */
  public static @Nullable Listing otherThanEdges(Source source) {
    TableChoice choice = new TableChoice(new CellTable(source));
    return choice.choose(
        choice.terms || choice.chosen ? null : NeighborRows.find(source, choice.table.delimiter));
  }

  /** The same for the rows of an array, in which neighbors come without their vertex. */
  public static @Nullable Listing otherThanEdges(Source source, List<TextRow> rows) {
    TableChoice choice = new TableChoice(new CellTable(source, rows));
    Stream<NeighborRows> readings =
        choice.terms || choice.chosen ? Stream.of() : NeighborRows.readings(rows);
    return choice.choose(
        readings.filter(one -> !one.isNamed() && one.isConvincing()).findFirst().orElse(null));
  }

  private @Nullable Listing choose(@Nullable NeighborRows neighbors) {
    ReadOptions options = source.options();
    if (chosen && options.has(ReadFlag.BIPARTITE, "yes")) {
      return TwoModeTable.read(table);
    }
    MatrixHead head = options.header() == Header.NO ? null : MatrixHead.find(table);
    if (head != null) {
      return new LabeledMatrix(head).read();
    }

    boolean twoMode = !terms && options.header() != Header.NO && TwoModeTable.fits(table);
    PlainMatrix matrix = twoMode ? null : PlainMatrix.find(table);
    if (matrix != null && (chosen || isMatrix(matrix, neighbors != null))) {
      return chosen ? matrix.read() : withoutTotals(matrix.read());
    }
    if (twoMode) {
      throw source
          .error("this table may have rows and columns of different kinds, or an edge on each row")
          .or(ReadFlag.FORMAT, "matrix")
          .and(ReadFlag.BIPARTITE, "yes")
          .or(ReadFlag.FORMAT, "edges");
    }
    if (chosen) {
      throw source.error("the rows of this matrix do not form a square or a triangle of numbers");
    }
    if (neighbors == null
        || (neighbors.isEven()
            && neighbors.width() == 2
            && (neighbors.isNamed() || (neighbors.size() <= 3 && isTidy(neighbors.rows()))))) {
      return null;
    }
    if (neighbors.isEven()
        && (neighbors.width() == 2
            || (neighbors.width() == 3
                && neighbors.rows().stream().allMatch(TextRow::isAllWhole)))) {
      throw either("each row may list a vertex's neighbors, or be an edge", "adjlist", "edges");
    }
    return neighbors.toListing(source);
  }

  private boolean isMatrix(PlainMatrix matrix, boolean mayBeNeighbors) {
    int n = matrix.size();
    boolean zeroDiagonal = matrix.hasZeroDiagonal();
    boolean announced = matrix.isAnnounced();
    if (mayBeNeighbors && zeroDiagonal && (n > 2 || matrix.form != Form.FULL)) {
      throw either("this may be a matrix or an adjacency list", "matrix", "adjlist");
    }
    if (matrix.form != Form.FULL) {
      boolean zeros = zeroDiagonal && (n > 2 || matrix.form == Form.LOWER);
      if (n > 3 && !zeros && !announced && !terms && !mayBeNeighbors) {
        throw either(
            "this may be a triangle of a matrix without its diagonal, or an adjacency list",
            "matrix",
            "adjlist");
      }
      return !mayBeNeighbors
          && (zeros
              || (n > 3 && (announced || terms))
              || (n == 3 && announced && (matrix.count == null || matrix.body.size() == n)));
    }
    if (n > WIDEST_EDGE && matrix.body.stream().anyMatch(row -> row.filledWidth() > WIDEST_EDGE)) {
      return !mayBeNeighbors;
    }
    boolean patterned;
    try {
      patterned = isSymmetricOrTriangular(matrix.read());
    } catch (InputException e) {
      // A date passes for a number until it is read.
      return false;
    }
    boolean typical = patterned && zeroDiagonal;
    TextRow header = new TextRow(matrix.header, 0);
    if ((mayBeNeighbors && !typical)
        || (Columns.namesBothEnds(header) && (!typical || Columns.isWeight(header.get(n - 1))))) {
      return false;
    }
    if (matrix.labelColumn) {
      return (typical && n > 2)
          || (patterned && n > 3)
          || (n > 2 && !CellTable.isCell(matrix.body.get(0).get(0)));
    }
    return isSmallMatrix(matrix, patterned, announced);
  }

  /** A small square of numbers may be a short list of edges that is as long as it is wide. */
  private boolean isSmallMatrix(PlainMatrix matrix, boolean patterned, boolean announced) {
    List<TextRow> body = matrix.body;
    boolean zeroDiagonal = matrix.hasZeroDiagonal();
    int ends = terms && body.size() == 2 ? 1 : 2;
    boolean hasEnds =
        body.stream()
            .allMatch(row -> IntStream.range(0, ends).allMatch(end -> row.whole(end) >= 0));
    boolean narrow =
        body.stream()
            .allMatch(
                row ->
                    row.fields().stream()
                        .skip(3)
                        .allMatch(cell -> cell.isEmpty() || Numbers.whole(cell) > 100_000_000));
    boolean tidy =
        hasEnds && (ends == 1 ? !body.get(0).get(0).equals(body.get(1).get(0)) : isTidy(body));
    boolean calledMatrix =
        table.entriesBelow(Math.max(0, table.sample.indexOf(body.get(0)))).remarks().stream()
            .anyMatch(
                remark -> remark.text().matches("(?is).*(matri[xcz]|\\d\\h*[x\u00d7]\\h*\\d).*"));
    if (body.size() == 2 && !terms && (hasEnds || !patterned || !zeroDiagonal)) {
      // "0 1" above "1 0" is one edge of weight 1 either way.
      if (!patterned
          || !zeroDiagonal
          || announced
          || (body.get(0).get(1).equals("1") && body.get(1).get(0).equals("1"))) {
        return patterned && zeroDiagonal && announced;
      }
    } else if (!hasEnds && (patterned || zeroDiagonal || terms || !narrow)) {
      return true;
    } else if (narrow && tidy && !calledMatrix && (!patterned || (announced && !terms))) {
      return false;
    } else if (patterned
        ? !tidy && (zeroDiagonal || terms || !narrow)
        : !narrow && (zeroDiagonal || !tidy)) {
      return true;
    } else if (hasEnds && narrow && !terms && !patterned && !zeroDiagonal && !calledMatrix) {
      return false;
    }
    throw either(
        "these %1$s rows of %1$s numbers may be a matrix or %2$s"
            .formatted(body.size(), terms ? "triplets" : "edges"),
        "matrix",
        "edges");
  }

  /** Returns whether the rows have no pair twice, no weight of 0 and, in a graph, no loop. */
  private boolean isTidy(List<TextRow> rows) {
    Set<Object> pairs = new HashSet<>();
    return rows.stream()
        .allMatch(
            row ->
                pairs.add(Stream.of(row.get(0), row.get(1)).sorted().toList())
                    && row.whole(2) != 0
                    && (terms || !row.get(0).equals(row.get(1))));
  }

  private static boolean isSymmetricOrTriangular(Listing matrix) {
    EdgeList entries = matrix.edges();
    return IntStream.range(0, entries.size()).allMatch(e -> entries.tail(e) <= entries.head(e))
        || IntStream.range(0, entries.size()).allMatch(e -> entries.tail(e) >= entries.head(e))
        || new RepeatedEdges(entries, matrix.names().count()).unmirrored() < 0;
  }

  /**
   * Refuses a matrix in which the last entry of each row and column is the sum of those before it.
   */
  private Listing withoutTotals(Listing matrix) {
    EdgeList entries = matrix.edges();
    int last = matrix.names().count() - 1;
    int corner = entries.size() - 1;
    if (last < 3 || corner < 0 || entries.tail(corner) != last || entries.head(corner) != last) {
      return matrix;
    }
    double[] rest = new double[2 * last + 2];
    for (int e = 0; e < entries.size(); e++) {
      double weight = entries.weight(e).doubleValue();
      rest[2 * entries.tail(e)] += entries.head(e) == last ? -weight : weight;
      rest[2 * entries.head(e) + 1] += entries.tail(e) == last ? -weight : weight;
    }
    double tolerance = 1e-6 * Math.abs(entries.weight(corner).doubleValue());
    if (Arrays.stream(rest).allMatch(sum -> Math.abs(sum) <= tolerance)) {
      throw source
          .error(
              "the last row and column of this matrix are the sums of the others; remove them, unless they are a vertex")
          .or(ReadFlag.FORMAT, "matrix");
    }
    return matrix;
  }

  private InputException either(String cause, String format, String other) {
    return source.error(cause).or(ReadFlag.FORMAT, format, other);
  }
}
