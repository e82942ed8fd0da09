package maxccut.io.internal.table;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.table.MatrixLayout.Form;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** Decides whether rows that have the shape of a matrix are one. */
final class MatrixChoice {
  /** Fewer labels could recur in a column by chance. */
  private static final int LEAST_LABELS = 3;

  private final Source source;
  private final ReadOptions options;
  private final boolean terms;
  private final Consumer<String> warnings;

  MatrixChoice(Source source, ReadOptions options, boolean terms, Consumer<String> warnings) {
    this.source = source;
    this.options = options;
    this.terms = terms;
    this.warnings = warnings;
  }

  /**
   * A graph's triangle whose edge is not all zeros lacks the diagonal, if the user says it is one.
   */
  @Nullable MatrixLayout layoutOf(List<TextRow> sample, boolean complete) {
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
    List<TextRow> body = bodyOf(layout, sample);
    boolean diagonal =
        body.stream()
            .allMatch(
                row ->
                    EdgeEvidence.isZero(
                        row.get(layout.form() == Form.LOWER ? body.indexOf(row) : 0)));
    return diagonal || options.format() != GraphFormat.MATRIX ? layout : layout.strict();
  }

  /** Returns the matrix, or null if the rows are more likely something else. */
  @Nullable Listing read(
      MatrixLayout layout, List<TextRow> sample, boolean semicolons, SquareMatrix.RowSupply rows)
      throws IOException {
    boolean chosen = options.format() == GraphFormat.MATRIX;
    boolean labeled =
        layout.labelColumn()
            && layout.size() >= LEAST_LABELS
            && layout.header().stream().noneMatch(Numbers::isNumber)
            && bodyOf(layout, sample).stream()
                .allMatch(row -> layout.header().contains(row.get(0)));
    boolean small = layout.size() <= EdgeEvidence.WIDEST_EDGE && !chosen && !labeled;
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
    if (!chosen && (miscounted || neighbors || !isMatrix(layout, matrix, bodyOf(layout, sample)))) {
      return null;
    }
    if (!chosen && matrix.endsInTotals()) {
      throw source.error(
          "the last row and column of this matrix are the sums of the others; remove them, or pass --format matrix if they are a vertex");
    }
    if (!terms) {
      matrix.checkAsGraph(options);
    }
    Listing listing = matrix.toListing();
    int titles = layout.start() - (layout.counted() || !layout.header().isEmpty() ? 1 : 0);
    noteTitles(sample.subList(0, titles), listing.edges());
    return listing;
  }

  /** Refuses rows that did not fit a matrix, although they carry the labels of the columns. */
  void refuseIfLabeled(List<TextRow> sample) {
    if (sample.size() <= LEAST_LABELS) {
      return;
    }
    List<String> header = sample.get(0).fields();
    Set<String> labels =
        header.stream()
            .filter(label -> !label.isEmpty() && !Numbers.isNumber(label))
            .collect(toSet());
    List<TextRow> body = sample.subList(1, sample.size());
    if (labels.size() < LEAST_LABELS) {
      return;
    }
    int column = MatrixLabels.columnWithLabels(sample);
    if (column > 0) {
      throw source.error(
          "this looks like a matrix with its labels in %s; put them in the first"
              .formatted(
                  column == header.size() - 1 ? "the last column" : "column " + (column + 1)));
    }
    if (column == 0
        || (header.get(0).isEmpty()
            && body.stream().map(row -> row.get(0)).filter(labels::contains).count()
                >= LEAST_LABELS)) {
      TextRow odd =
          body.stream()
              .filter(row -> !labels.contains(row.get(0)) || !MatrixLayout.isCells(row, 1))
              .findFirst()
              .orElse(sample.get(0));
      throw source.error(
          odd.line(),
          "this looks like a labeled matrix, but "
              + odd.quoted()
              + " does not fit a square of numbers");
    }
  }

  static void noteTitles(List<TextRow> rows, EdgeList edges) {
    List<TextRow> titles = rows.stream().filter(row -> !MatrixLayout.isEmpty(row)).toList();
    if (!titles.isEmpty()) {
      edges.note(titles.size(), "title row", "skipped, from " + titles.get(0).quoted());
    }
  }

  private static List<TextRow> bodyOf(MatrixLayout layout, List<TextRow> sample) {
    return sample.subList(
        layout.start(), Math.min(sample.size(), layout.start() + layout.rowCount()));
  }

  /**
   * Labels on both sides and a triangle's shape speak for themselves. A bare square needs rules.
   */
  private boolean isMatrix(MatrixLayout layout, SquareMatrix matrix, List<TextRow> body) {
    if (matrix.isLabeled()) {
      return labelsAreNoChance(layout, matrix, body);
    }
    if (layout.form() != Form.FULL) {
      return isTriangle(layout, matrix, body);
    }
    return switch (new MatrixRules(layout, matrix, body, terms).decide()) {
      case MATRIX -> true;
      case EDGES -> false;
      case PROBABLY_EDGES -> {
        warnings.accept("it would also fit a matrix (see --format)");
        yield false;
      }
      case BOTH, PASS ->
          throw source.error(
              "these %s rows of %s numbers may be a matrix or %s; pass --format matrix or --format edges"
                  .formatted(layout.size(), layout.size(), terms ? "triplets" : "edges"));
    };
  }

  /** The row "1 2" above two edges that start at 1 and 2 also looks like labels. */
  private static boolean labelsAreNoChance(
      MatrixLayout layout, SquareMatrix matrix, List<TextRow> body) {
    return layout.size() > 2
        || (matrix.isSymmetricOrTriangular() && matrix.hasZeroDiagonal())
        || !Numbers.isNumber(body.get(0).get(0));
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
}
