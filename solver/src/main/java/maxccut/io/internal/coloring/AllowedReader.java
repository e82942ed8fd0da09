package maxccut.io.internal.coloring;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.coloring.ColorEntries.ColorEntry;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.literal.Literal;
import maxccut.io.internal.literal.Literal.Dict;
import maxccut.io.internal.literal.Literal.Items;
import maxccut.io.internal.literal.LiteralParser;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/** Reads rows of a vertex and the colors that it may have, or a dict of them. */
public final class AllowedReader {
  private static final Predicate<String> VERTEX =
      Columns.named("(vertex|node|variable|var)(id|name)?|name|id|v");
  private static final Predicate<String> COLORS =
      Columns.named("(allowed|fixed)?(colou?r|value|spin|side|part|class|group)s?\\d*|allowed");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-|\u2013|\\.\\.)(\\d{1,5})");

  /** A color as it is written. */
  private record Permit(int vertex, ColorEntry color) {}

  private final Source source;
  private final VertexNames names;
  private final ToIntFunction<String> vertexNamed;
  private final Consumer<String> notes;
  private final List<Permit> permits = new ArrayList<>();
  private final Map<Integer, List<String>> written = new HashMap<>();

  public AllowedReader(Source source, VertexNames names, Consumer<String> notes)
      throws IOException {
    this.source = source;
    this.names = names;
    this.vertexNamed = names.lookup();
    this.notes = notes;
    List<String> sample = TextRows.sampleLines(source);
    String first = sample.isEmpty() ? "" : sample.get(0).strip();
    if (first.matches("(\\w+\\s*=\\s*)?(\\{|\\[\\s*([\\[(\\]]|$)).*")) {
      addLiteral(LiteralParser.parse(source));
    } else {
      addRows(rows(sample));
    }
    if (permits.isEmpty()) {
      notes.accept("it restricts no vertex");
    }
  }

  /** Returns each vertex's colors, from 0. They are numbered as in a coloring. */
  public Map<Integer, Set<Integer>> colors(OptionalInt colorCount) {
    ColorEntries entries = entries();
    if (entries.countsFromZero()) {
      notes.accept("its colors count from 0, and those of results from 1");
    }
    return byVertex(entries.toColors(colorCount));
  }

  /** Returns each variable's values, which must be {@code low} or 1. */
  public Map<Integer, Set<Integer>> values(int low) {
    return byVertex(entries().toValues(low));
  }

  private ColorEntries entries() {
    return new ColorEntries(
        source, permits.stream().map(Permit::color).toArray(ColorEntry[]::new), false);
  }

  private Map<Integer, Set<Integer>> byVertex(int[] colors) {
    Map<Integer, Set<Integer>> allowed = new TreeMap<>();
    for (int i = 0; i < colors.length; i++) {
      Permit permit = permits.get(i);
      // A row of ticks, such as 1 0 1, must not pass for the colors 0 and 1.
      if (!allowed.computeIfAbsent(permit.vertex, unused -> new TreeSet<>()).add(colors[i])) {
        throw source.error(
            permit.color.line(),
            "the vertex %s has the color %s twice; list the colors that it may have"
                .formatted(quote(names.nameOf(permit.vertex)), permit.color.color()));
      }
    }
    return allowed;
  }

  /** Lists of colors have separators of their own, so the delimiter is what ends most names. */
  private List<TextRow> rows(List<String> sample) throws IOException {
    char delimiter = Fields.detectDelimiter(sample);
    for (char other : new char[] {Fields.BLANKS, '\t', ';', ',', '|', ':'}) {
      delimiter = named(sample, other) > named(sample, delimiter) ? other : delimiter;
    }
    char chosen = delimiter;
    try (TextRows rows = new TextRows(source, delimiter)) {
      rows.onComment(
          (comment, line) -> {
            if (named(List.of(comment), chosen) > 0) {
              throw source.error(
                  line, quote(comment) + " may be a comment or a vertex; put the name in quotes");
            }
          });
      return rows.take(Integer.MAX_VALUE);
    }
  }

  private long named(List<String> lines, char delimiter) {
    return lines.stream()
        .map(line -> Fields.split(line, delimiter))
        .filter(cells -> cells != null && cells.size() > 1 && vertexOf(cells.get(0)) >= 0)
        .count();
  }

  private void addRows(List<TextRow> rows) {
    int start = 0;
    TextRow header = null;
    for (; start < rows.size() && isAboveData(rows.get(start), header); start++) {
      if (isHeader(rows.get(start))) {
        header = rows.get(start);
      } else {
        notes.accept("skipped the title " + rows.get(start).quoted());
      }
    }
    if (start > 0 && start == rows.size() && header == null) {
      throw source.error(
          rows.get(0).line(),
          "expected a vertex and its colors, but found " + rows.get(0).quoted());
    }
    int vertexColumn = header == null ? 0 : Math.max(0, Columns.find(header, VERTEX));
    BitSet ignored = header == null ? new BitSet() : otherColumns(header, vertexColumn);
    for (TextRow row : rows.subList(start, rows.size())) {
      List<String> cells =
          IntStream.range(0, row.width())
              .filter(column -> column != vertexColumn && !ignored.get(column))
              .mapToObj(row::get)
              .toList();
      add(row.get(vertexColumn), String.join(" ", cells), row.line());
    }
  }

  /** A row that ends in a number is never skipped: its vertex may be misspelled. */
  private boolean isAboveData(TextRow row, @Nullable TextRow header) {
    return header == null
        && (isHeader(row)
            || (vertexOf(row.get(0)) < 0
                && row.fields().stream()
                    .skip(1)
                    .noneMatch(cell -> cell.matches("(?i)[^\\p{L}]+|true|false"))));
  }

  private static boolean isHeader(TextRow row) {
    return row.width() > 1
        && row.fields().stream().noneMatch(Numbers::isNumber)
        && Columns.find(row, COLORS) >= 0
        && (row.width() == 2 || row.get(0).isEmpty() || Columns.find(row, VERTEX) >= 0);
  }

  private BitSet otherColumns(TextRow header, int vertexColumn) {
    BitSet others = new BitSet();
    for (int column = 0; column < header.width(); column++) {
      String name = header.get(column);
      if (column != vertexColumn
          && !COLORS.test(name)
          && !(name.isEmpty() && column > vertexColumn)) {
        others.set(column);
        if (!name.isEmpty()) {
          notes.accept("ignored the column " + quote(name));
        }
      }
    }
    return others;
  }

  private void addLiteral(Literal document) {
    if (document instanceof Dict dict) {
      for (int i = 0; i < dict.size(); i++) {
        add(dict.keys().get(i).name(), dict.values().get(i).name(), dict.keys().get(i).line());
      }
      return;
    }
    for (Literal item : document instanceof Items list ? list.items() : List.of(document)) {
      if (!(item instanceof Items pair) || pair.size() != 2) {
        throw source.error(
            item.line(), "expected a vertex and its colors, but found " + quote(item.name()));
      }
      add(pair.get(0).name(), pair.get(1).name(), pair.line());
    }
  }

  private void add(String name, String list, long line) {
    int vertex = vertexOf(name);
    if (vertex < 0) {
      throw source.error(line, ColoringReader.NO_VERTEX + quote(name));
    }
    List<String> colors =
        Arrays.stream(list.replaceFirst("\\s#.*", "").split("[\\s\\h,;|:=\\[\\]{}()]+", -1))
            .filter(color -> !color.isEmpty())
            .flatMap(AllowedReader::expanded)
            .sorted()
            .toList();
    if (colors.isEmpty()) {
      throw source.error(
          line,
          "the vertex " + quote(name) + " has no color; leave out a vertex that may have any");
    }
    List<String> earlier = written.putIfAbsent(vertex, colors);
    if (earlier == null) {
      colors.forEach(color -> permits.add(new Permit(vertex, new ColorEntry(color, line))));
    } else if (!earlier.equals(colors)) {
      throw source.error(
          line, "the vertex " + quote(name) + " has a second row; list all its colors on one");
    }
  }

  private static Stream<String> expanded(String color) {
    Matcher range = RANGE.matcher(color);
    if (!range.matches() || Numbers.small(range.group(1)) > Numbers.small(range.group(2))) {
      return Stream.of(color);
    }
    return IntStream.rangeClosed(Numbers.small(range.group(1)), Numbers.small(range.group(2)))
        .mapToObj(Integer::toString);
  }

  /** A colon may follow the name. A comma in a number separates, as in {@code 1,0}. */
  private int vertexOf(String name) {
    if (names.isNumbered() && name.contains(",")) {
      return -1;
    }
    int vertex = vertexNamed.applyAsInt(name);
    return vertex < 0 && name.endsWith(":")
        ? vertexNamed.applyAsInt(name.substring(0, name.length() - 1))
        : vertex;
  }
}
