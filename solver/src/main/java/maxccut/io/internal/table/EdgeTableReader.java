package maxccut.io.internal.table;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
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
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** Reads the formats with an edge on each row: rudy, plain edge lists, CSV and TSV. */
public final class EdgeTableReader {
  /** So many rows have their names fetched into the cache together. */
  private static final int PREFETCHED = 64;

  private static final Set<String> RUDY_EXTENSIONS = Set.of("mc", "rudy", "rud", "gset");
  private static final Pattern LIKE_HASHTAG = Pattern.compile("\\s*[#%]\\p{L}");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]+[!?]");

  private final Source source;
  private final ReadOptions options;
  private final char delimiter;
  private final List<TextRow> sample;
  private final TableLayout layout;
  private final Columns columns;
  private final WeightParser weights;
  private final VertexTable table = new VertexTable();
  private final EdgeList edges = new EdgeList();

  /** The columns that the user gave, if the last names an attribute in the rows' dicts. */
  private final List<String> wantedAttribute;

  private @Nullable AttributeDicts dicts;
  private boolean longerRows;

  /** A number that stands alone above the edges, or -1. */
  private int loneNumber = -1;

  private EdgeTableReader(
      Source source, ReadOptions options, char delimiter, List<TextRow> sample) {
    this.source = source;
    this.options = options;
    this.delimiter = delimiter;
    this.sample = sample;
    List<String> wanted = options.columns();
    boolean ofDict =
        wanted.size() == 3
            && Numbers.small(wanted.get(2)) < 0
            && sample.get(sample.size() - 1).get(2).startsWith("{");
    this.wantedAttribute = ofDict ? wanted : List.of();
    this.layout =
        new TableLayout(source, sample, ofDict ? options.withColumns("1", "2", "3") : options);
    this.columns = layout.columns();
    this.weights = new WeightParser(source, options, delimiter == ';');
  }

  public static Listing read(Source source, ReadOptions options) throws IOException {
    char detected = Fields.detectDelimiter(TextRows.sampleLines(source));
    char delimiter =
        switch (options.format()) {
          case TSV -> '\t';
          case CSV -> detected == Fields.BLANKS ? ',' : detected;
          case RUDY, EDGES -> detected == '\t' ? Fields.BLANKS : detected;
          default -> detected;
        };
    List<TextRow> sample;
    try (TextRows rows = new TextRows(source, delimiter)) {
      sample = rows.take(TextRows.SAMPLE_SIZE);
    }
    if (sample.isEmpty()) {
      throw source.error("the file has no graph in it");
    }
    try (TextRows rows = new TextRows(source, delimiter)) {
      return new EdgeTableReader(source, options, delimiter, sample).read(rows);
    }
  }

  private Listing read(TextRows rows) throws IOException {

    Pattern notComment = layout.isNumbered() ? SPREADSHEET_ERROR : LIKE_HASHTAG;
    rows.onComment(
        (comment, line) -> {
          if (notComment.matcher(comment).lookingAt()) {
            refuseIfLikeEdge(comment, line);
          }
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
    boolean rudy = options.format() == GraphFormat.RUDY && options.header() != Header.NO;
    boolean announced = rudy || (options.header() == Header.YES && layout.header() == null);
    boolean mayBeCounts =
        CountsRow.fits(first) && layout.header() == null && options.header() != Header.NO;
    if (rudy && !mayBeCounts) {
      throw source.error(first.line(), "expected 'n m', the numbers of vertices and edges");
    }
    if (announced && (!mayBeCounts || options.format() == GraphFormat.EDGES)) {
      edges.note("header " + first.quoted() + " skipped");
      readEdges(rows, null);
      return uncounted();
    }
    if (mayBeCounts && (announced || first.width() != layout.bodyWidth())) {
      CountsRow counts = new CountsRow(source, first);
      counts.checkLimits();
      readEdges(rows, counts);
      return counts.listing(format(true), table, edges, rows, "");
    }
    CountsRow counts =
        mayBeCounts && options.format() != GraphFormat.EDGES ? new CountsRow(source, first) : null;
    addEdge(first);
    readEdges(rows, counts);
    if (counts != null && counts.isCounts(RUDY_EXTENSIONS.contains(source.extension()))) {
      edges.removeIf(edge -> edge == 0);
      edges.note(first.quoted() + " taken as the counts (see --header)");
      String hint = " (if line " + first.line() + " is an edge, pass --header no)";
      return counts.listing(format(true), table, edges, rows, hint);
    }
    refuseUnknownHeader(first);
    return uncounted();
  }

  private void readEdges(TextRows rows, @Nullable CountsRow counts) throws IOException {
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
    weights.finish();
    if (dicts != null) {
      dicts.report(edges);
    }
    if (longerRows && options.columns().isEmpty()) {
      edges.note("further columns ignored (see --columns)");
    }
  }

  private void addRow(TextRow row, @Nullable CountsRow counts) throws IOException {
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

  /**
   * Judges the last row. A vertex may be called Total, but then hardly has the sum for a weight.
   */
  private boolean isTotal(TextRow last) {
    boolean labeled = SheetHabits.saysTotal(last, columns);
    boolean noEdge =
        last.get(columns.tail()).isEmpty()
            || last.get(columns.head()).isEmpty()
            || last.width() <= columns.weight();
    boolean unlabeled =
        last.fields().stream().filter(cell -> !cell.isEmpty()).count() == 1 && last.width() > 2;
    if ((labeled && noEdge) || ((labeled || unlabeled) && SheetHabits.addsUp(last, edges))) {
      edges.note("total row " + last.quoted() + " skipped");
      return true;
    }
    if (labeled) {
      edges.note("the last row " + last.quoted() + " is taken as an edge, not as a total");
    }
    return false;
  }

  private void addEdge(TextRow row) throws IOException {
    String tail = row.get(columns.tail());
    String head = row.get(columns.head());
    if (tail.isEmpty() || head.isEmpty()) {
      String hint = SheetHabits.saysTotal(row, columns) ? "; remove this total row" : "";
      throw source.error(row.line(), "expected two vertices, but found " + row.quoted() + hint);
    }
    edges.addIfWeighed(table.code(tail), table.code(head), weightOf(row));
  }

  private @Nullable BigDecimal weightOf(TextRow row) throws IOException {
    if (columns.weight() >= 0 && row.get(columns.weight()).startsWith("{")) {
      if (dicts == null) {
        dicts =
            new AttributeDicts(source, delimiter, columns.weight(), wantedAttribute, row.line());
      }
      return dicts.weigh(row, weights);
    }
    if (options.columns().isEmpty()) {
      checkWidth(row);
    }
    longerRows |=
        layout.header() == null && columns.weight() >= 0 && row.width() > columns.weight() + 1;
    return layout.weights().weigh(row::get, weights, row::line);
  }

  /** A stray field may be a weight, half of a name, or the digits after a decimal comma. */
  private void checkWidth(TextRow row) {
    TextRow header = layout.header();
    int width = header != null ? header.width() : layout.bodyWidth();
    if (row.width() > width
        && (header != null || columns.weight() < 0 || Numbers.isNumber(row.get(width)))) {
      throw source.error(
          row.line(),
          "%s has %s fields, but %s %s; see --columns and --format"
              .formatted(
                  row.quoted(),
                  row.width(),
                  header != null ? "the header has" : "other rows have",
                  width));
    }
  }

  private Listing uncounted() {
    return new Listing(format(false), table.number(countedVertices(), edges), edges);
  }

  /** A number alone above the edges counts the vertices, if it fits them and not just the edges. */
  private int[] countedVertices() {
    if (loneNumber < 0) {
      return new int[0];
    }
    var ends = edges.ends().mapToLong(table::numberOf).summaryStatistics();
    int first = ends.getMin() == 0 ? 0 : 1;
    long used = ends.getMax() + 1 - first;
    boolean fits = ends.getMin() >= 0 && used <= loneNumber && loneNumber <= 2 * used + 10;
    if (!fits || (loneNumber == edges.size() && used < loneNumber)) {
      return new int[0];
    }
    edges.note(loneNumber + " taken as the number of vertices");
    return IntStream.range(first, first + loneNumber).toArray();
  }

  private GraphFormat format(boolean counted) {
    if (delimiter != Fields.BLANKS && delimiter != '\t') {
      return GraphFormat.CSV;
    }
    return counted ? GraphFormat.RUDY : delimiter == '\t' ? GraphFormat.TSV : GraphFormat.EDGES;
  }

  private void noteLayout(List<TextRow> skipped) {
    TextRow header = layout.header();
    int titles = skipped.size() - (header == null ? 0 : 1);
    // Of two such numbers, the second counts the edges.
    skipped.stream()
        .filter(row -> row.width() == 1 && Numbers.small(row.get(0)) > 0)
        .findFirst()
        .ifPresent(row -> loneNumber = Numbers.small(row.get(0)));
    if (titles > 0) {
      edges.note(titles, "title row", "skipped, from " + skipped.get(0).quoted());
    }
    int[] used =
        IntStream.of(columns.tail(), columns.head(), columns.weight())
            .filter(c -> c >= 0)
            .toArray();
    if (header != null) {
      List<String> names = IntStream.of(used).mapToObj(c -> quote(header.get(c))).toList();
      edges.note("columns " + String.join(", ", names));
    }
    layout.weights().report(edges);
  }

  /** A first row whose words are vertices of no other edge may as well be a header. */
  private void refuseUnknownHeader(TextRow first) {
    if (options.header() != Header.AUTO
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
      throw source.error(
          first.line(),
          first.quoted() + " may be a header or an edge; pass --header yes or --header no");
    }
  }

  private void refuseIfLikeEdge(String comment, long line) {
    List<String> fields = Fields.split(comment, delimiter);
    if (fields == null || fields.size() != layout.bodyWidth()) {
      return;
    }
    String weight = columns.weight() < 0 ? "" : new TextRow(fields, line).get(columns.weight());
    boolean edgeLike =
        columns.weight() < 0
            ? line > sample.get(0).line() || !Columns.namesBothEnds(new TextRow(fields, line))
            : Numbers.isNumber(weight) || EdgeWeights.signOf(weight) != 0;
    if (edgeLike) {
      throw source.error(
          line,
          quote(comment)
              + " may be a comment or an edge; put a name in quotes, or a space after a"
              + " comment's mark");
    }
  }
}
