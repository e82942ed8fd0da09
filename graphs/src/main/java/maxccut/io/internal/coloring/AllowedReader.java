package maxccut.io.internal.coloring;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.internal.coloring.ColorEntries.ColorEntry;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/** Reads rows of a vertex and the colors that it may have, or a dict of them. */
public final class AllowedReader {

  private static final Predicate<String> COLORS =
      Columns.named("(allowed|fixed)?(colou?r|value|spin|side|part|class|group)s?\\d*|allowed");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-|\u2013|\\.\\.)(\\d{1,5})");

  private static final Pattern FORBIDDING =
      Pattern.compile(
          "(?i)forbid|exclu|disallow|banned|avoid|prohibit|not.?allowed|(can|may|must).?not");
  private static final Pattern TICK = Pattern.compile("(?i)1(\\.0*)?|x|true|yes|y|[\u2713\u2714]");
  private static final Pattern NO_TICK = Pattern.compile("(?i)|0(\\.0*)?|-|false|no|n");

  /** A color as it is written. */
  private record Permit(int vertex, ColorEntry color) {}

  private final Source source;
  private final VertexNames names;
  private final ToIntFunction<String> vertexNamed;
  private final Consumer<String> notes;
  private final OptionalInt colorCount;
  private final List<String> remarks = new ArrayList<>();
  private final List<Permit> permits = new ArrayList<>();
  private final Map<Integer, List<String>> written = new HashMap<>();

  public AllowedReader(
      Source source, VertexNames names, OptionalInt colorCount, Consumer<String> notes) {
    this.source = source;
    this.names = names;
    this.vertexNamed = names.lookup();
    this.notes = notes;
    this.colorCount = colorCount;
    List<String> sample = source.sample();
    String first = sample.isEmpty() ? "" : sample.get(0).strip();
    if (first.matches("(\\w+\\s*=\\s*)?(\\{|\\[\\s*([\\[(\\]]|$)).*")) {
      addLiteral(LiteralParser.parse(source));
    } else {
      addRows(rows(sample));
    }
    if (!source.has(ReadFlag.CELLS) && remarks.stream().anyMatch(FORBIDDING.asPredicate())) {
      throw source
          .error("its words speak of colors that are forbidden")
          .or(ReadFlag.CELLS, "forbidden", "allowed");
    }
    if (permits.isEmpty()) {
      notes.accept("it restricts no vertex");
    }
  }

  /** Returns each vertex's colors, from 0. They are numbered as in a coloring. */
  public Map<Integer, Set<Integer>> colors() {
    refuseFreeMarks(0, true);
    ColorEntries entries = entries();
    if (entries.countsFromZero()) {
      notes.accept("its colors count from 0, and those of results from 1");
    }
    return byVertex(
        entries.toColors(colorCount),
        () ->
            IntStream.range(
                0,
                colorCount.orElseThrow(
                    () -> source.error("forbidden colors need -c, the number of colors"))));
  }

  /** Returns each variable's values, which must be {@code low} or 1. */
  public Map<Integer, Set<Integer>> values(int low) {
    refuseFreeMarks(low, false);
    return byVertex(entries().toValues(low), () -> IntStream.of(low, 1));
  }

  /**
   * Refuses a mark that may stand for any color. A 0 is a color where it stands beside others, or
   * is the only one. Otherwise it may be a mark if the file has a row for every vertex, or speaks
   * of it.
   */
  private void refuseFreeMarks(int lowest, boolean ofGraph) {
    Set<String> single =
        written.values().stream()
            .filter(colors -> colors.size() == 1)
            .map(colors -> colors.get(0))
            .collect(toSet());
    for (String mark : source.has(ReadFlag.FREE) ? Set.<String>of() : single) {
      long number = Numbers.whole(mark);
      boolean zero =
          number == 0
              && ofGraph
              && written.values().stream()
                  .noneMatch(colors -> colors.size() > 1 && colors.contains(mark))
              && (written.size() == names.count()
                  || remarks.stream().anyMatch(text -> text.matches("(?s).*\\b0\\b.*")))
              && written.values().stream().distinct().count() > 1;
      if (zero
          || (number == -1 && lowest == 0 && written.values().stream().distinct().count() > 1)
          || mark.matches("(?i)[*?]|any|free")) {
        throw source
            .error(quote(mark) + " may stand for any color, or be one")
            .or(ReadFlag.FREE, mark, "none");
      }
    }
  }

  private ColorEntries entries() {
    return new ColorEntries(
        source, permits.stream().map(Permit::color).toArray(ColorEntry[]::new), false);
  }

  private Map<Integer, Set<Integer>> byVertex(int[] colors, Supplier<IntStream> all) {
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
    if (source.options().has(ReadFlag.CELLS, "forbidden")) {
      allowed.replaceAll(
          (vertex, listed) ->
              all.get()
                  .boxed()
                  .filter(color -> !listed.contains(color))
                  .collect(Collectors.toCollection(TreeSet::new)));
    }
    return allowed;
  }

  /** Lists of colors have separators of their own, so the delimiter is what ends most names. */
  private List<TextRow> rows(List<String> sample) {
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
            remarks.add(comment);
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
        remarks.add(String.join(" ", rows.get(start).fields()));
      }
    }
    if (start > 0 && start == rows.size() && header == null) {
      throw source.error(
          rows.get(0).line(),
          "expected a vertex and its colors, but found " + rows.get(0).quoted());
    }
    List<TextRow> body = rows.subList(start, rows.size());
    int vertexColumn =
        header == null ? 0 : Math.max(0, SideColumns.vertex(source, header, body, this::vertexOf));
    int width =
        Math.max(
            header == null ? 0 : header.width(),
            body.stream().mapToInt(TextRow::width).max().orElse(0));
    int[] columns =
        colorColumns(
            requireNonNullElse(header, TextRow.NONE),
            body,
            IntStream.range(0, width).filter(column -> column != vertexColumn).toArray());
    List<String> ticked = areTicks(body, columns) ? colorsAbove(header, columns) : null;
    for (TextRow row : body) {
      add(
          row.get(vertexColumn),
          IntStream.range(0, columns.length)
              .mapToObj(
                  i ->
                      ticked == null
                          ? row.get(columns[i])
                          : TICK.matcher(row.get(columns[i])).matches() ? ticked.get(i) : "")
              .collect(joining(" ")),
          row.line());
    }
  }

  /**
   * Returns the columns that hold colors, and refuses one with numbers whose name does not say so.
   */
  private int[] colorColumns(TextRow header, List<TextRow> body, int[] others) {
    IntPredicate named =
        column -> COLORS.test(header.get(column)) || (header.get(column).isEmpty() && column > 0);
    IntPredicate unknown =
        column ->
            !named.test(column)
                && !header.get(column).isEmpty()
                && !SideColumns.NO_COLOR.test(header.get(column))
                && (Arrays.stream(others).noneMatch(named)
                    || body.stream().anyMatch(row -> row.get(column).matches("\\W*\\d.*")));
    int open = Arrays.stream(others).filter(unknown).findFirst().orElse(-1);
    if (open < 0 || source.options().ignores("columns")) {
      return Arrays.stream(others).filter(named).toArray();
    }
    boolean mixed = Arrays.stream(others).anyMatch(named);
    if (!source.has(ReadFlag.CELLS) || (mixed && FORBIDDING.matcher(header.get(open)).find())) {
      InputException doubt =
          source.error(
              header.line(),
              "the column "
                  + quote(header.get(open))
                  + " may hold colors that are allowed, or something else");
      throw mixed
          ? doubt.or(ReadFlag.CELLS, "allowed").or(ReadFlag.IGNORE, "columns")
          : doubt.or(ReadFlag.CELLS, "forbidden", "ticks", "allowed");
    }
    return Arrays.stream(others).filter(named.or(unknown)).toArray();
  }

  /** A table may have a column for each color, with a tick where that is allowed. */
  private boolean areTicks(List<TextRow> body, int[] columns) {
    boolean fits =
        columns.length > 1
            && body.stream()
                .allMatch(
                    row ->
                        Arrays.stream(columns)
                            .mapToObj(row::get)
                            .allMatch(TICK.asMatchPredicate().or(NO_TICK.asMatchPredicate())));
    boolean asked = source.options().has(ReadFlag.CELLS, "ticks");
    if (asked && !fits) {
      throw source.error(
          "a table of ticks has a column for each color, with cells such as 1 and 0");
    }
    if (fits
        && !source.has(ReadFlag.CELLS)
        && columns.length == colorCount.orElse(columns.length)) {
      throw source
          .error("the cells may be a tick for each color, or be colors")
          .or(ReadFlag.CELLS, "ticks", "allowed");
    }
    return asked;
  }

  /**
   * Returns the colors from 1 that the columns stand for: by the numbers in their names, or in
   * order.
   */
  private static List<String> colorsAbove(@Nullable TextRow header, int[] columns) {
    int[] numbers =
        Arrays.stream(columns)
            .map(
                column ->
                    header == null
                        ? -1
                        : Numbers.small(header.get(column).replaceFirst("^\\D*", "")))
            .toArray();
    int least = Arrays.stream(numbers).min().orElseThrow();
    return IntStream.range(0, columns.length)
        .mapToObj(i -> Integer.toString(least < 0 ? i + 1 : numbers[i] + (least == 0 ? 1 : 0)))
        .toList();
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

  private boolean isHeader(TextRow row) {
    boolean words = row.fields().stream().noneMatch(Numbers::isNumber);
    boolean namesVertices =
        row.get(0).isEmpty() || row.fields().stream().anyMatch(SideColumns::namesVertex);
    return row.width() > 1
        && ((words && Columns.find(row, COLORS) >= 0 && (row.width() == 2 || namesVertices))
            || (namesVertices
                && vertexOf(row.get(0)) < 0
                && (row.get(0).isEmpty() || SideColumns.namesVertex(row.get(0)))
                && (words || row.width() > 2)));
  }

  private void addLiteral(Literal document) {
    if (document instanceof Dict dict) {
      dict.forEach((vertex, colors) -> add(vertex.name(), colors.name(), vertex.line()));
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
    if (colors.isEmpty() && source.options().has(ReadFlag.CELLS, "forbidden")) {
      return;
    }
    if (colors.isEmpty()) {
      throw source.error(
          line,
          "the vertex " + quote(name) + " has no color; leave out a vertex that may have any");
    }
    if (colors.size() == 1 && colors.get(0).equalsIgnoreCase(source.options().get(ReadFlag.FREE))) {
      return;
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
