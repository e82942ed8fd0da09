package maxccut.io.internal.coloring;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.internal.coloring.ColorEntries.ColorEntry;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;

/**
 * Reads a coloring: a list of colors or spins, a string of digits, {@code vertex color} pairs, the
 * vertices of each side, or a row of a table with a column for each vertex.
 */
final class ColoringReader {
  static final String NO_VERTEX = "the graph has no vertex ";

  private static final Predicate<String> COLOR_COLUMN =
      Columns.named("colou?r|class|part|partition|side|group|spin|cluster|community");

  private static final Pattern QBSOLV =
      Pattern.compile("\\d+ bits,\\s+find M.*|.* Energy of solution.*");

  /** What pandas and dimod print below their data. */
  private static final Pattern FOOTER =
      Pattern.compile("(Name: .*)?dtype: \\w+\\s*|\\['(SPIN|BINARY)', .*]\\s*");

  private final Source source;
  private final VertexNames names;
  private final ToIntFunction<String> vertexNamed;
  private final SideEvidence evidence;
  private final ColorList lists;
  private final Consumer<String> notes;

  ColoringReader(Source source, VertexNames names, OptionalInt colorCount, Consumer<String> notes) {
    this.source = source;
    this.names = names;
    this.vertexNamed = names.lookup();
    this.notes = notes;
    this.evidence = new SideEvidence(source, names, vertexNamed, colorCount);
    this.lists = new ColorList(source, names, notes);
  }

  ColorEntries read() {
    List<String> sample = source.sample();
    if (sample.stream().anyMatch(QBSOLV.asMatchPredicate())) {
      throw source.error("this is the output of qbsolv; keep only its line of bits");
    }
    String first = sample.isEmpty() ? "" : sample.get(0).strip();
    boolean printedByR = first.matches("\\[1]\\s+[^\\[\\s].*");
    if (LiteralParser.OPENING.matcher(first).lookingAt()
        && !printedByR
        && !beginsWithVertex(first)) {
      return read(
          new ColoringLiterals(source, names.count(), name -> vertexNamed.applyAsInt(name) >= 0)
              .rowsOf(LiteralParser.parse(source)));
    }
    try (TextRows all =
        new TextRows(
            source,
            Fields.detectDelimiter(
                sample.stream().filter(FOOTER.asMatchPredicate().negate()).toList()))) {
      all.alsoSkip(FOOTER.asMatchPredicate());
      List<TextRow> rows = all.take(Integer.MAX_VALUE);
      return printedByR
          ? entries(lists.read(rows.stream().map(row -> row.from(1)).toList()))
          : read(rows);
    }
  }

  private boolean beginsWithVertex(String line) {
    List<String> fields = Fields.split(line, Fields.detectDelimiter(List.of(line)));
    return fields != null && fields.size() == 2 && vertexNamed.applyAsInt(fields.get(0)) >= 0;
  }

  private ColorEntries read(ColoringLiterals.LiteralRows literal) {
    List<TextRow> rows = literal.rows();
    return switch (literal.meaning()) {
      case PAIRS -> {
        if (rows.isEmpty()) {
          throw source.error("the file has no coloring in it");
        }
        yield entries(pairs(rows, 0, 1));
      }
      case SIDES -> sides(rows);
      case COLORS -> evidence.isOneSide(rows) ? sides(rows) : entries(lists.read(rows));
    };
  }

  private ColorEntries read(List<TextRow> rows) {
    if (rows.size() > 1 && isTableHeader(rows.get(0), rows.get(1))) {
      return entries(tableRow(rows));
    }
    List<TextRow> unlabeled = rows.stream().map(SideEvidence::withoutLabel).toList();
    if (evidence.areSides(unlabeled) || evidence.isOneSide(unlabeled)) {
      return sides(
          unlabeled.stream().allMatch(row -> row.width() == 1)
              ? List.of(new TextRow(SideEvidence.cells(unlabeled), 1))
              : unlabeled);
    }
    // If no row fits, the first one makes the best message.
    int start =
        IntStream.range(0, rows.size())
            .filter(i -> !isTitle(rows.get(i)))
            .findFirst()
            .orElse(rows.size() > 1 && isHeader(rows.get(0)) ? 1 : 0);
    if (rows.isEmpty()) {
      throw source.error("the file has no coloring in it");
    }
    for (int i = 0; i < start; i++) {
      start =
          isHeader(rows.get(i)) && rows.get(i).width() == rows.get(start).width() ? i + 1 : start;
    }
    if (start == rows.size()) {
      throw source.error("the file has no coloring in it");
    }
    List<TextRow> body = rows.subList(start, rows.size());
    TextRow header = start == 0 ? TextRow.NONE : rows.get(start - 1);
    int vertexColumn = SideColumns.vertex(source, header, body, vertexNamed);
    int colorColumn = Columns.find(header, COLOR_COLUMN);
    if (header.fields().stream().filter(COLOR_COLUMN).count() > 1
        && body.stream().anyMatch(row -> row.width() > 1)) {
      source.unused(
          "columns",
          header.line(),
          "several columns may hold the colors; keep one, unless it is the first");
    }
    if (start > 0 && colorColumn < 0) {
      notes.accept("skipped the title " + rows.get(0).quoted());
    }
    if (vertexColumn < 0
        && colorColumn >= 0
        && header.width() == 2
        && body.stream().allMatch(row -> row.width() <= 2)) {
      vertexColumn = namesVertices(body, 1 - colorColumn) ? 1 - colorColumn : -1;
    }
    boolean named =
        vertexColumn >= 0 && colorColumn >= 0 && body.stream().anyMatch(row -> row.width() > 1);
    ColorEntry[] entries;
    if (named) {
      entries = pairs(body, vertexColumn, colorColumn);
    } else {
      entries = looksLikePairs(body) ? barePairs(body) : lists.read(body);
    }
    return entries(entries);
  }

  /** A third number may be the color, after an index and the vertex. */
  private ColorEntry[] barePairs(List<TextRow> body) {
    for (TextRow row : body) {
      if (row.fields().stream().skip(2).anyMatch(Numbers::isNumber)) {
        source.unused(
            "columns",
            row.line(),
            row.quoted()
                + " has more numbers than a vertex and its color; name the columns in a header, unless they are the first two");
      }
    }
    return pairs(body, 0, 1);
  }

  private ColorEntries entries(ColorEntry[] entries) {
    return new ColorEntries(source, entries, false);
  }

  /** A table of samples names each vertex above a column, and has more columns or an index. */
  private boolean isTableHeader(TextRow header, TextRow below) {
    long vertices =
        header.fields().stream().mapToInt(vertexNamed).filter(v -> v >= 0).distinct().count();
    return vertices == names.count()
        && below.width() >= header.width()
        && names.count() > (header.width() > names.count() ? 1 : 2)
        && !isHeader(header);
  }

  private ColorEntry[] tableRow(List<TextRow> rows) {
    if (rows.size() > 2) {
      throw source.error(
          rows.get(2).line(), "the table has more than one sample; keep the header and one row");
    }
    TextRow header = rows.get(0);
    int index = rows.get(1).width() - header.width();
    if (index > 1) {
      throw source.error(rows.get(1).line(), "this sample has more columns than its header");
    }
    List<TextRow> pairs =
        IntStream.range(0, header.width())
            .filter(column -> vertexNamed.applyAsInt(header.get(column)) >= 0)
            .mapToObj(
                column ->
                    new TextRow(
                        List.of(header.get(column), rows.get(1).get(column + index)),
                        rows.get(1).line()))
            .toList();
    return pairs(pairs, 0, 1);
  }

  /** Gives each row's vertices a color. If there is one row, the others get the second. */
  private ColorEntries sides(List<TextRow> sides) {
    List<TextRow> pairs = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      for (String name : sides.get(side).fields()) {
        pairs.add(new TextRow(List.of(name, Integer.toString(side + 1)), sides.get(side).line()));
      }
    }
    if (sides.size() == 1) {
      BitSet listed = new BitSet();
      sides.get(0).fields().stream().mapToInt(vertexNamed).filter(v -> v >= 0).forEach(listed::set);
      IntStream.range(0, names.count())
          .filter(v -> !listed.get(v))
          .forEach(v -> pairs.add(new TextRow(List.of(names.nameOf(v), "2"), 1)));
    }
    if (pairs.isEmpty()) {
      throw source.error("the file has no coloring in it");
    }
    notes.accept(
        sides.size() == 1
            ? "it lists the vertices of one side"
            : "it lists the vertices of " + sides.size() + " sides");
    return new ColorEntries(source, pairs(pairs, 0, 1), true);
  }

  private static boolean isHeader(TextRow row) {
    return Columns.find(row, COLOR_COLUMN) >= 0
        && row.fields().stream().noneMatch(Numbers::isNumber);
  }

  private boolean isTitle(TextRow row) {
    String first = ColorList.unbracketed(row.get(0));
    if (isHeader(row)) {
      return true;
    }
    return vertexNamed.applyAsInt(row.get(0)) < 0
        && !ColorEntries.isBoolean(first)
        && !Numbers.isNumber(first)
        && !first.matches("[-+]*+");
  }

  /** Returns whether each row has another vertex in a column. */
  private boolean namesVertices(List<TextRow> body, int column) {
    return body.stream()
            .mapToInt(row -> vertexNamed.applyAsInt(row.get(column)))
            .filter(v -> v >= 0)
            .distinct()
            .count()
        == body.size();
  }

  private boolean looksLikePairs(List<TextRow> body) {
    int width = body.get(0).width();
    // The first pair may lack its color.
    if (width == 1 && body.size() == names.count() && namesVertices(body, 0)) {
      return body.stream().anyMatch(row -> row.width() > 1);
    }
    if (body.get(0).get(0).startsWith("[") && vertexNamed.applyAsInt(body.get(0).get(0)) < 0) {
      return false;
    }
    return width > 1 && (body.size() == names.count() || (width == 2 && body.size() > 1));
  }

  private ColorEntry[] pairs(List<TextRow> body, int vertexColumn, int colorColumn) {
    int shift = shift(body, vertexColumn);
    ColorEntry[] entries = new ColorEntry[names.count()];
    for (TextRow row : body) {
      String name = row.get(vertexColumn);
      int vertex =
          vertexNamed.applyAsInt(shift == 0 ? name : Long.toString(Numbers.whole(name) + shift));
      if (vertex < 0) {
        throw source.error(row.line(), NO_VERTEX + quote(name));
      }
      if (entries[vertex] != null) {
        throw source.error(row.line(), "the vertex " + quote(name) + " is colored twice");
      }
      entries[vertex] = new ColorEntry(row.get(colorColumn), row.line());
    }
    int missing = Arrays.asList(entries).indexOf(null);
    if (missing >= 0) {
      throw source.error(
          body.get(body.size() - 1).line(),
          "the file colors %s of %s vertices; %s has no color%s"
              .formatted(
                  body.size(),
                  names.count(),
                  quote(names.nameOf(missing)),
                  body.stream().allMatch(row -> row.whole(colorColumn) == 1)
                      ? "; if it lists only those at 1, add the others"
                      : ""));
    }
    return entries;
  }

  /** Pairs may count all the vertices from 0 where the graph counts from 1, and the other way. */
  private int shift(List<TextRow> body, int vertexColumn) {
    var numbers =
        body.stream().mapToLong(r -> Numbers.whole(r.get(vertexColumn))).summaryStatistics();
    long first = numbers.getMin();
    if ((first != 0 && first != 1)
        || numbers.getMax() != first + names.count() - 1
        || numbers.getCount() != names.count()
        || !names.isRangeFrom(1 - first)) {
      return 0;
    }
    notes.accept("its vertex " + first + " is the graph's vertex " + (1 - first));
    return first == 0 ? 1 : -1;
  }
}
