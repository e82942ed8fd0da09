package maxccut.io.internal.table;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import maxccut.io.GraphFormat;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.edges.VertexTable;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** The entries of a matrix that are not 0, and what speaks for its being one. */
final class SquareMatrix {
  /** Gives rows one by one, and null at the end. */
  @FunctionalInterface
  interface RowSupply {
    @Nullable TextRow next() throws IOException;
  }

  private final Source source;
  private final MatrixLayout layout;
  private final EdgeList entries = new EdgeList();
  private final List<String> rowLabels = new ArrayList<>();
  private final boolean labelsAgree;
  private int above;
  private int below;
  private int diagonal;

  /** The cells off the diagonal that say that a value is not known, and the first of them. */
  private long unknown;

  private String unknownExample = "";

  SquareMatrix(Source source, MatrixLayout layout, WeightParser weights, RowSupply rows)
      throws IOException {
    this.source = source;
    this.layout = layout;
    for (int skipped = 0; skipped < layout.start(); skipped++) {
      rows.next();
    }
    long line = 1;
    int found = 0;
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      if (found == layout.rowCount() && MatrixLayout.isEmpty(row)) {
        continue;
      }
      line = row.line();
      if (found == layout.rowCount() || !layout.fits(row, found)) {
        throw source.error(line, "this row does not fit a square matrix of size " + layout.size());
      }
      addRow(row, found++, weights);
    }
    if (found < layout.rowCount()) {
      throw source.error(
          line,
          "the matrix has %s columns, but %s rows; is it truncated?"
              .formatted(layout.size(), found));
    }
    weights.finish();
    labelsAgree = !rowLabels.isEmpty() && Set.copyOf(rowLabels).equals(Set.copyOf(layout.header()));
    if (labelsAgree) {
      alignRowsWithColumns();
    }
    for (int entry = 0; entry < entries.size(); entry++) {
      above += entries.tail(entry) < entries.head(entry) ? 1 : 0;
      below += entries.tail(entry) > entries.head(entry) ? 1 : 0;
    }
    diagonal = entries.size() - above - below;
  }

  /** Returns whether rows and columns carry the same labels, which no other table does. */
  boolean isLabeled() {
    return labelsAgree
        || (MatrixLayout.isSequence(rowLabels) && MatrixLayout.isSequence(layout.header()));
  }

  /** Returns whether a number could count its rows, its entries or its edges. */
  boolean isCountedBy(long count) {
    return LongStream.of(
            layout.size(),
            entries.size(),
            Math.max(above, below),
            diagonal + Math.max(above, below))
        .anyMatch(own -> own == count);
  }

  boolean hasZeroDiagonal() {
    return diagonal == 0;
  }

  boolean isSymmetricOrTriangular() {
    return above == 0 || below == 0 || new RepeatedEdges(entries, layout.size()).unmirrored() < 0;
  }

  /** Refuses a matrix that is no graph's as it stands. */
  void checkAsGraph(ReadOptions options) {
    if (options.format() != GraphFormat.MATRIX && isLaplacian()) {
      throw source.error(
          "this looks like a Laplacian, whose entries are the negated weights; give the adjacency matrix, or pass --format matrix to take them as they are");
    }
    if (options.repeats() == ReadOptions.Repeats.AUTO
        && !isSymmetricOrTriangular()
        && new RepeatedEdges(entries, layout.size()).count() > 0) {
      throw source.error(
          "the matrix is not symmetric; --repeats sum adds up the two entries of a pair, and --repeats once takes equal ones once");
    }
  }

  /** Returns whether the last entry of each row and each column is the sum of those before it. */
  boolean endsInTotals() {
    int last = layout.size() - 1;
    double[] rest = new double[2 * layout.size()];
    double corner = 0;
    for (int entry = 0; entry < entries.size() && diagonal > 0; entry++) {
      int i = entries.tail(entry);
      int j = entries.head(entry);
      double weight = entries.weight(entry).doubleValue();
      rest[2 * i] += j == last ? -weight : weight;
      rest[2 * j + 1] += i == last ? -weight : weight;
      corner += i == last && j == last ? weight : 0;
    }
    double tolerance = 1e-6 * Math.abs(corner);
    return last > 2
        && corner != 0
        && Arrays.stream(rest).allMatch(sum -> Math.abs(sum) <= tolerance);
  }

  Listing toListing() {
    entries.note(unknown, "cell", "such as " + quote(unknownExample) + " taken as 0");
    if (!rowLabels.isEmpty() && !layout.header().isEmpty() && !isLabeled()) {
      throw source.error(
          "the rows of this matrix have other labels than its columns; give both the same");
    }
    List<String> labels = labelsAgree || rowLabels.isEmpty() ? layout.header() : rowLabels;
    if (labels.isEmpty() || labels.get(0).startsWith("[")) {
      return new Listing(GraphFormat.MATRIX, VertexNames.range(1, layout.size()), entries);
    }
    VertexTable table = VertexTable.ofStrings();
    int[] codes = labels.stream().mapToInt(table::code).toArray();
    entries.mapEnds(index -> codes[index]);
    VertexNames names = table.number(codes, entries);
    if (names.count() < layout.size()) {
      throw source.error("two labels of the matrix differ only in spaces or accents");
    }
    return new Listing(GraphFormat.MATRIX, names, entries);
  }

  private void addRow(TextRow row, int index, WeightParser weights) {
    int offset = layout.labelColumn() ? 1 : 0;
    if (layout.labelColumn()) {
      rowLabels.add(row.get(0));
    }
    for (int cell = 0; cell < layout.cellCount(index); cell++) {
      String text = row.get(offset + cell);
      if (!text.equals("0") && (Numbers.small(text) > 0 || !MatrixLayout.isBlank(text))) {
        BigDecimal weight =
            text.equalsIgnoreCase("true") ? BigDecimal.ONE : weights.parse(text, row.line());
        if (weight.signum() != 0) {
          entries.add(layout.vertexOf(index), layout.firstColumn(index) + cell, weight);
        }
      } else if (text.length() > 1
          && !text.equalsIgnoreCase("false")
          && !isOnDiagonal(row, index, cell)) {
        unknownExample = unknown++ == 0 ? text : unknownExample;
      }
    }
  }

  private boolean isOnDiagonal(TextRow row, int index, int cell) {
    int column = layout.firstColumn(index) + cell;
    return (layout.labelColumn() && column < layout.header().size())
        ? layout.header().get(column).equals(row.get(0))
        : layout.vertexOf(index) == column;
  }

  /** The rows may come in another order than the columns. */
  private void alignRowsWithColumns() {
    Map<String, Integer> columnOf = new HashMap<>();
    layout.header().forEach(label -> columnOf.put(label, columnOf.size()));
    int[] end = {0};
    entries.mapEnds(
        index -> end[0]++ % 2 == 0 ? requireNonNull(columnOf.get(rowLabels.get(index))) : index);
  }

  private boolean isLaplacian() {
    double[] sums = new double[layout.size()];
    double size = 0;
    for (int entry = 0; diagonal > 0 && entry < entries.size(); entry++) {
      double weight = entries.weight(entry).doubleValue();
      sums[entries.tail(entry)] += weight;
      size = Math.max(size, Math.abs(weight));
    }
    double tolerance = 1e-6 * size;
    return diagonal > 0 && Arrays.stream(sums).allMatch(sum -> Math.abs(sum) <= tolerance);
  }
}
