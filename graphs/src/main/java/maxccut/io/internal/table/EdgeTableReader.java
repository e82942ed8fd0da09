package maxccut.io.internal.table;

import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexTable;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.ReadAhead;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/** Reads the formats with an edge on each row: rudy, plain edge lists, CSV and TSV. */
public final class EdgeTableReader {
  /** So many rows have their names fetched into the cache together. */
  private static final int PREFETCHED = 64;

  private static final Set<String> RUDY_EXTENSIONS = Set.of("mc", "rudy", "rud", "gset");
  private static final Pattern LIKE_HASHTAG = Pattern.compile("\\s*[#%]\\p{L}");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]+[!?]");

  private final Source source;
  private final char delimiter;
  private final List<TextRow> sample;
  private final TableLayout layout;
  private final Columns columns;
  private final RowWeights weights;
  private final VertexTable table;
  private final EdgeList edges = new EdgeList();

  /** A number that stands alone above the edges, or -1. */
  private int loneNumber = -1;

  private EdgeTableReader(Source source, char delimiter, List<TextRow> sample, String lastComment) {
    this.source = source;
    this.delimiter = delimiter;
    this.sample = sample;
    this.layout = new TableLayout(source, sample);
    this.columns = layout.ends();
    this.table = new VertexTable(source, false);
    List<TextRow> body = sample.stream().skip(layout.start()).filter(row -> !isAside(row)).toList();
    this.weights =
        new RowWeights(
            source,
            layout,
            body,
            requireNonNullElse(layout.header(), namesIn(lastComment)),
            delimiter);
  }

  /** Returns whether a row of the sample may be no edge, and so says nothing of the columns. */
  private boolean isAside(TextRow row) {
    TextRow header = layout.header();
    return (header != null
            && (row.fields().equals(header.fields())
                || SheetHabits.isUnits(row, columns, layout.isNumbered())))
        || (SheetHabits.saysTotal(row, columns) && row.equals(sample.get(sample.size() - 1)))
        || (row.width() < layout.bodyWidth() && row.isAllWhole());
  }

  /** A comment right above the rows may name their columns, as in {@code # from to time}. */
  private TextRow namesIn(String comment) {
    String text = comment.replaceFirst("^[\\s#%/]*", "");
    TextRow names =
        new TextRow(
            requireNonNullElse(
                Fields.split(text, Fields.detectDelimiter(List.of(text))), List.of()),
            0);
    boolean fits =
        names.width() == layout.bodyWidth()
            && Columns.namesBothEnds(names)
            && Columns.endsUnder(names).equals(columns);
    return fits ? names : TextRow.NONE;
  }

  public static Listing read(Source source) {
    char detected = source.delimiter();
    char delimiter =
        switch (source.options().format()) {
          case TSV -> '\t';
          case CSV -> detected == Fields.BLANKS ? ',' : detected;
          case RUDY, EDGES -> detected == '\t' ? Fields.BLANKS : detected;
          default -> detected;
        };
    List<TextRow> sample = new ArrayList<>();
    StringBuilder lastComment = new StringBuilder();
    try (TextRows rows = new TextRows(source, delimiter)) {
      rows.onComment((comment, line) -> lastComment.replace(0, lastComment.length(), comment));
      sample.addAll(rows.take(1));
      rows.onComment((comment, line) -> {});
      sample.addAll(rows.take(TextRows.SAMPLE_SIZE - 1));
    }
    if (sample.isEmpty()) {
      throw source.error("the file has no graph in it");
    }
    try (TextRows rows = new TextRows(source, delimiter)) {
      return new EdgeTableReader(source, delimiter, sample, lastComment.toString()).read(rows);
    }
  }

  private Listing read(TextRows rows) {

    Pattern notComment = layout.isNumbered() ? SPREADSHEET_ERROR : LIKE_HASHTAG;
    rows.onComment(
        (comment, line) -> {
          if (notComment.matcher(comment).lookingAt()) {
            refuseIfLikeEdge(comment, line);
          }
          edges.remark(new Remark(comment, line, true));
        });
    noteLayout(rows.take(layout.start()));
    TextRow first = rows.next();
    if (first != null
        && layout.header() != null
        && SheetHabits.isUnits(first, columns, layout.isNumbered())) {
      edges.note("row of units " + first.quoted() + " skipped");
      first = rows.next();
    }
    if (first == null) {
      throw rows.error("no edges follow the header");
    }
    boolean rudy =
        source.options().format() == GraphFormat.RUDY && source.options().header() != Header.NO;
    boolean announced =
        rudy || (source.options().header() == Header.YES && layout.header() == null);
    boolean mayBeCounts =
        CountsRow.fits(first) && layout.header() == null && source.options().header() != Header.NO;
    if (rudy && !mayBeCounts) {
      throw source.error(first.line(), "expected 'n m', the numbers of vertices and edges");
    }
    if (announced && (!mayBeCounts || source.options().format() == GraphFormat.EDGES)) {
      edges.note("header " + first.quoted() + " skipped");
      readEdges(rows, null);
      return uncounted();
    }
    if (mayBeCounts && (announced || first.width() != layout.bodyWidth())) {
      CountsRow counts = new CountsRow(source, first);
      counts.checkLimits();
      readEdges(rows, counts);
      weights.finish(edges, true);
      if (loneNumber > 1) {
        source.unused(
            "counts",
            0,
            "the number " + loneNumber + " above the counts may announce several graphs");
      }
      return counts.listing(table, edges, rows);
    }
    CountsRow counts =
        mayBeCounts && source.options().format() != GraphFormat.EDGES
            ? new CountsRow(source, first)
            : null;
    addEdge(first);
    readEdges(rows, counts);
    if (counts != null && counts.isCounts(RUDY_EXTENSIONS.contains(source.extension()))) {
      edges.removeIf(edge -> edge == 0);
      weights.finish(edges, true);
      try {
        return counts.listing(table, edges, rows);
      } catch (InputException e) {
        throw new InputException(e.reason() + " (unless line " + first.line() + " is an edge)")
            .or(ReadFlag.HEADER, "no");
      }
    }
    refuseUnknownHeader(first);
    return uncounted();
  }

  private void readEdges(TextRows rows, @Nullable CountsRow counts) {
    try (ReadAhead ahead = new ReadAhead(rows)) {
      TextRow last = null;
      for (List<TextRow> batch = ahead.next(); !batch.isEmpty(); batch = ahead.next()) {
        for (int i = 0; i < batch.size(); i++) {
          if (i % PREFETCHED == 0) {
            table.prefetch(batch.subList(i, Math.min(batch.size(), i + PREFETCHED)), columns);
          }
          if (last != null) {
            addRow(last, counts);
          }
          last = batch.get(i);
        }
      }
      if (last != null && !isTotal(last)) {
        addRow(last, counts);
      }
    }
  }

  private void addRow(TextRow row, @Nullable CountsRow counts) {
    TextRow header = layout.header();
    // Files that were joined end to end repeat their header.
    if (header != null
        && row.get(0).equals(header.get(0))
        && row.fields().equals(header.fields())) {
      return;
    }
    addEdge(row);
    if (counts != null) {
      int edge = edges.size() - 1;
      counts.observe(table, edges.tail(edge), edges.head(edge), row.line());
    }
  }

  /** Judges the last row. A total is a stated count, and so must be right. */
  private boolean isTotal(TextRow last) {
    boolean labeled = SheetHabits.saysTotal(last, columns);
    boolean unlabeled =
        last.fields().stream().filter(cell -> !cell.isEmpty()).count() == 1 && last.width() > 2;
    boolean noEdge =
        last.get(columns.tail()).isEmpty()
            || last.get(columns.head()).isEmpty()
            || last.width() <= weights.column();
    if (!labeled && !unlabeled) {
      return false;
    }
    ReadOptions options = source.options();
    if (SheetHabits.addsUp(last, edges, weights.column())
        || (labeled && options.ignores("counts"))) {
      edges.note("total row " + last.quoted() + " skipped");
      return true;
    }
    if (labeled && (noEdge || !options.has(ReadFlag.NAMES))) {
      InputException doubt =
          source
              .error(
                  last.line(),
                  last.quoted()
                      + " is not the total of the rows above"
                      + (noEdge ? "" : ", and may be an edge"))
              .or(ReadFlag.IGNORE, "counts");
      throw noEdge ? doubt : doubt.or(ReadFlag.NAMES, "text");
    }
    return false;
  }

  private void addEdge(TextRow row) {
    String tail = row.get(columns.tail());
    String head = row.get(columns.head());
    if (tail.isEmpty() || head.isEmpty()) {
      String hint = SheetHabits.saysTotal(row, columns) ? "; remove this total row" : "";
      throw source.error(row.line(), "expected two vertices, but found " + row.quoted() + hint);
    }
    edges.addIfWeighed(table.code(tail), table.code(head), weights.weigh(row));
  }

  private Listing uncounted() {
    weights.finish(edges, false);
    refuseOddEnds();
    GraphFormat format =
        delimiter == Fields.BLANKS
            ? GraphFormat.EDGES
            : delimiter == '\t' ? GraphFormat.TSV : GraphFormat.CSV;
    Listing listing = new Listing(format, table.number(countedVertices(), edges), edges);
    return TwoModeMarks.apply(source, listing, layout.header(), columns);
  }

  /** Where all is numbers, fractions and negative ones are coordinates, cells or literals. */
  private void refuseOddEnds() {
    List<String> ends =
        sample.stream()
            .skip(layout.start())
            .flatMap(row -> Stream.of(row.get(columns.tail()), row.get(columns.head())))
            .toList();
    ReadOptions options = source.options();
    if (layout.header() == null
        && options.format() == GraphFormat.AUTO
        && !options.has(ReadFlag.COLUMNS)
        && ends.stream().allMatch(Numbers::isNumber)
        && ends.stream().anyMatch(end -> end.matches("-.*|\\d*\\.\\d*[1-9]\\d*"))) {
      throw source
          .error(
              "the first two columns have fractions or negative numbers, and so may be no vertices")
          .or(ReadFlag.FORMAT, "edges");
    }
  }

  /** A number alone above the edges must count the vertices or the edges. */
  private int[] countedVertices() {
    if (loneNumber < 0) {
      return new int[0];
    }
    var ends = edges.ends().mapToLong(table::numberOf).summaryStatistics();
    int first = ends.getMin() == 0 ? 0 : 1;
    long used = ends.getMax() + 1 - first;
    boolean ofEdges = loneNumber == edges.size();
    if (ends.getMin() >= 0
        && used <= loneNumber
        && loneNumber <= 2 * used + 10
        && !(ofEdges && used < loneNumber)) {
      edges.note(loneNumber + " is the number of vertices");
      return IntStream.range(first, first + loneNumber).toArray();
    }
    // The third corners of a mesh are vertices, and so are larger than most weights.
    boolean mesh =
        ofEdges
            && ends.getMin() >= 0
            && edges.isWeighted()
            && !edges.hasNegativeWeight()
            && sample.stream()
                .skip(layout.start())
                .allMatch(
                    row -> row.isAllWhole() && Set.copyOf(row.fields()).size() == row.width());
    if ((mesh || !(ofEdges || loneNumber == edges.ends().distinct().count()))) {
      source.unused(
          "counts",
          0,
          mesh
              ? loneNumber
                  + " counts the rows, as in a mesh or a hypergraph, so the third column may be a vertex and no weight"
              : "the number "
                  + loneNumber
                  + " above the rows counts neither their vertices nor their edges");
    }
    return new int[0];
  }

  private void noteLayout(List<TextRow> skipped) {
    TextRow header = layout.header();
    List<TextRow> titles = skipped.subList(0, skipped.size() - (header == null ? 0 : 1));
    List<TextRow> counts =
        titles.stream().filter(row -> row.width() == 1 && Numbers.small(row.get(0)) > 0).toList();
    loneNumber = counts.isEmpty() ? -1 : Numbers.small(counts.get(0).get(0));
    counts.stream()
        .skip(1)
        .forEach(row -> edges.remark(new Remark(row.get(0) + " edges", row.line(), false)));
    edges.skipTitles(titles.stream().filter(row -> !counts.contains(row)).toList());
    if (header != null) {
      edges.note(
          "ends from the columns "
              + quote(header.get(columns.tail()))
              + " and "
              + quote(header.get(columns.head())));
    }
  }

  /** A first row whose words are vertices of no other edge may as well be a header. */
  private void refuseUnknownHeader(TextRow first) {
    if (source.options().header() != Header.AUTO
        || layout.header() != null
        || edges.size() < 2
        || (edges.isWeighted() && !layout.isNumbered())) {
      return;
    }
    int[] words =
        IntStream.of(edges.tail(0), edges.head(0))
            .filter(code -> table.numberOf(code) == Numbers.NONE)
            .toArray();
    if (words.length > 0
        && edges
            .ends()
            .skip(2)
            .noneMatch(end -> end == words[0] || end == words[words.length - 1])) {
      throw source
          .error(first.line(), first.quoted() + " may be a header or an edge")
          .or(ReadFlag.HEADER, "yes", "no");
    }
  }

  private void refuseIfLikeEdge(String comment, long line) {
    List<String> fields = Fields.split(comment, delimiter);
    if (fields == null || fields.size() != layout.bodyWidth()) {
      return;
    }
    String weight = weights.column() < 0 ? "" : new TextRow(fields, line).get(weights.column());
    boolean edgeLike =
        weights.column() < 0
            ? line > sample.get(0).line() || !Columns.namesBothEnds(new TextRow(fields, line))
            : Numbers.isNumber(weight) || EdgeWeights.isSign(weight);
    if (edgeLike) {
      source.unused(
          "comments",
          line,
          quote(comment)
              + " may be a comment or an edge; put a name in quotes, or a space after a"
              + " comment's mark");
    }
  }
}
