package maxccut.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Decides what bare rows are: a matrix, neighbors, or edges. Each reading needs evidence, and where
 * two have it the file is refused. Only a small square that is a tidy edge list stays one, with a
 * warning.
 */
public final class TableChoice {
  private static final Pattern R_COLUMN = Pattern.compile("\\[,1]|^\\s*\\[1,]");

  private final Source source;
  private final ReadOptions options;
  private final boolean terms;
  private final List<String> warnings = new ArrayList<>();
  private final MatrixChoice matrices;
  private boolean mayListNeighbors;

  /** With {@code terms}, the rows are those of a QUBO or Ising model, in which loops belong. */
  public TableChoice(Source source, ReadOptions options, boolean terms) {
    this.source = source;
    this.options = options;
    this.terms = terms;
    this.matrices = new MatrixChoice(source, options, terms, warnings::add);
  }

  /** Returns the file as a matrix or as neighbors, or null if it is to be read as edges. */
  public @Nullable Listing otherThanEdges() throws IOException {
    List<String> lines = TextRows.sampleLines(source);
    boolean printedByR = lines.stream().limit(3).anyMatch(line -> R_COLUMN.matcher(line).find());
    char delimiter = printedByR ? Fields.BLANKS : Fields.detectDelimiter(lines);
    List<TextRow> sample = sampleOf(delimiter, cells -> cells);
    boolean complete = sample.size() < TextRows.SAMPLE_SIZE;
    Listing matrix = withinMargins(delimiter, sample);
    if (matrix == null) {
      matrix = matrix(delimiter, sample, cells -> cells);
    }
    if (matrix != null) {
      return matrix;
    }
    if (options.format() == GraphFormat.MATRIX || printedByR) {
      throw source.error("the rows of this matrix do not form a square or a triangle of numbers");
    }
    Listing neighbors = terms ? null : neighbors(delimiter, complete);
    if (neighbors == null) {
      matrices.refuseIfLabeled(sample);
    }
    if (neighbors == null && sample.stream().map(TextRow::width).distinct().count() <= 2) {
      EdgeEvidence.refuseUnlikeEdges(source, sample, complete);
    }
    return neighbors;
  }

  /** Picks the rows of a matrix out of those of the file. */
  @FunctionalInterface
  private interface RowFilter {
    SquareMatrix.RowSupply apply(SquareMatrix.RowSupply all) throws IOException;
  }

  private List<TextRow> sampleOf(char delimiter, RowFilter filter) throws IOException {
    List<TextRow> sample = new ArrayList<>();
    try (TextRows rows = new TextRows(source, delimiter).withEmptyCells()) {
      SquareMatrix.RowSupply cells = filter.apply(cellsOf(rows, delimiter));
      for (TextRow row = cells.next();
          row != null && sample.size() < TextRows.SAMPLE_SIZE;
          row = cells.next()) {
        sample.add(row);
      }
    }
    return sample;
  }

  private @Nullable Listing matrix(char delimiter, List<TextRow> sample, RowFilter filter)
      throws IOException {
    MatrixLayout layout = matrices.layoutOf(sample, sample.size() < TextRows.SAMPLE_SIZE);
    if (layout == null) {
      return null;
    }
    try (TextRows rows = new TextRows(source, delimiter).withEmptyCells()) {
      return matrices.read(
          layout, sample, delimiter == ';', filter.apply(cellsOf(rows, delimiter)));
    }
  }

  /** Returns a labeled matrix that has totals or remarks around it, or null if the file is none. */
  private @Nullable Listing withinMargins(char delimiter, List<TextRow> sample) throws IOException {
    MatrixLabels labels = MatrixLabels.find(sample);
    if (labels == null) {
      return null;
    }
    RowFilter below =
        cells -> {
          for (int skipped = 0; skipped <= labels.headerIndex(); skipped++) {
            cells.next();
          }
          return cells;
        };
    MatrixMargins margins =
        new MatrixMargins(
            source,
            labels,
            delimiter == ';',
            visitor -> {
              try (TextRows rows = new TextRows(source, delimiter).withEmptyCells()) {
                SquareMatrix.RowSupply cells = below.apply(cellsOf(rows, delimiter));
                for (TextRow row = cells.next(); row != null; row = cells.next()) {
                  visitor.accept(row);
                }
              }
            });
    if (!margins.survey(options.format() == GraphFormat.MATRIX)) {
      return null;
    }
    RowFilter inner = cells -> margins.trim(below.apply(cells));
    Listing matrix = matrix(delimiter, sampleOf(delimiter, inner), inner);
    if (matrix == null) {
      throw source.error(
          labels.header().line(),
          "this looks like a labeled matrix, but some of its rows lack cells");
    }
    MatrixChoice.noteTitles(sample.subList(0, labels.headerIndex()), matrix.edges());
    margins.notes().forEach(matrix.edges()::note);
    return matrix;
  }

  /** The same for the rows of an array. */
  public @Nullable Listing otherThanEdges(List<TextRow> rows) {
    MatrixLayout layout = matrices.layoutOf(rows, true);
    Iterator<TextRow> iterator = rows.iterator();
    try {
      Listing matrix =
          layout == null
              ? null
              : matrices.read(
                  layout, rows, false, () -> iterator.hasNext() ? iterator.next() : null);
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
      return EdgeEvidence.isRudy(rows) ? null : reading.toListing(source, options);
    }
    if ((reading.width() == 2 && reading.isNamed()) || EdgeEvidence.isRudy(rows)) {
      return null;
    }
    if (EdgeEvidence.isTidy(rows, terms) && (reading.width() == 2 || reading.size() <= 3)) {
      warnings.add("it would also fit an adjacency list (see --format)");
      return null;
    }
    throw source.error(
        "each row may list a vertex's neighbors, or be an edge; pass --format adjlist or --format edges");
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
}
