package maxccut.io.internal.coloring;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.io.Limits;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;

/**
 * Reads a coloring: a list of colors or spins, a string of digits, or {@code vertex color} pairs.
 */
public final class ColoringReader {
  private static final Predicate<String> VERTEX_COLUMN =
      Columns.named("(vertex|node)(id|name)?|name|id|v");
  private static final Predicate<String> COLOR_COLUMN =
      Columns.named("colou?r|class|part|partition|side|group|spin|cluster|community");

  private record ColorEntry(String color, long line) {}

  private final Source source;
  private final VertexNames names;
  private final ToIntFunction<String> vertexNamed;
  private final Consumer<String> notes;

  public ColoringReader(Source source, VertexNames names, Consumer<String> notes) {
    this.source = source;
    this.names = names;
    this.vertexNamed = names.lookup();
    this.notes = notes;
  }

  public Coloring read(OptionalInt colorCount) throws IOException {
    List<TextRow> rows;
    try (TextRows all =
        new TextRows(source, Fields.detectDelimiter(TextRows.sampleLines(source)))) {
      rows = all.take(Integer.MAX_VALUE);
    }
    // If no row fits, the first one makes the best message.
    int start =
        IntStream.range(0, rows.size()).filter(i -> !isTitle(rows.get(i))).findFirst().orElse(0);
    if (rows.isEmpty()) {
      throw source.error("the file has no coloring in it");
    }
    for (int i = 0; i < start; i++) {
      start =
          isHeader(rows.get(i)) && rows.get(i).width() == rows.get(start).width() ? i + 1 : start;
    }
    List<TextRow> body = rows.subList(start, rows.size());
    TextRow header = start == 0 ? new TextRow(List.of(), 0) : rows.get(start - 1);
    int vertexColumn = Columns.find(header, VERTEX_COLUMN);
    int colorColumn = Columns.find(header, COLOR_COLUMN);
    if (start > 0 && colorColumn < 0) {
      notes.accept("skipped the title " + rows.get(0).quoted());
    }
    boolean named = vertexColumn >= 0 && colorColumn >= 0 && body.get(0).width() > 1;
    ColorEntry[] entries;
    if (named) {
      entries = pairs(body, vertexColumn, colorColumn);
    } else {
      entries = looksLikePairs(body) ? pairs(body, 0, 1) : list(body);
    }
    return toColoring(entries, colorCount);
  }

  private static boolean isHeader(TextRow row) {
    return Columns.find(row, COLOR_COLUMN) >= 0
        && row.fields().stream().noneMatch(Numbers::isNumber);
  }

  private boolean isTitle(TextRow row) {
    String first = unbracketed(row.get(0));
    if (isHeader(row)) {
      return true;
    }
    boolean pair = row.width() > 1 && vertexNamed.applyAsInt(row.get(0)) >= 0;
    return !pair && !Numbers.isNumber(first) && !first.matches("[-+]*+");
  }

  private boolean looksLikePairs(List<TextRow> body) {
    int width = body.get(0).width();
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
        throw source.error(row.line(), "the graph has no vertex " + quote(name));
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
          "the file colors %s of %s vertices; %s has no color"
              .formatted(body.size(), names.count(), quote(names.nameOf(missing))));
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
    notes.accept("its vertex " + first + " is taken as the graph's vertex " + (1 - first));
    return first == 0 ? 1 : -1;
  }

  private ColorEntry[] list(List<TextRow> body) {
    List<ColorEntry> entries = new ArrayList<>();
    for (TextRow row : body) {
      for (String field : row.fields()) {
        String color = unbracketed(field);
        if (!color.isEmpty() || field.isEmpty()) {
          entries.add(new ColorEntry(color, row.line()));
        }
      }
    }
    int n = names.count();
    List<ColorEntry> colors = entries.size() != n && areStrings(entries) ? split(entries) : entries;
    if (colors.size() == n) {
      if (!names.isRangeFrom(0) && !names.isRangeFrom(1)) {
        notes.accept(
            "its colors go to the vertices in "
                + (names.isNumbered() ? "ascending order" : "the order of first appearance"));
      }
      return colors.toArray(ColorEntry[]::new);
    }
    // An edge list cannot name a vertex with no edges, but a coloring has a place for it.
    long first = names.isNumbered() ? Math.min(names.numberOf(0), 1) : -1;
    if (first >= 0 && colors.size() == names.numberOf(n - 1) + 1 - first) {
      notes.accept("its colors for numbers that the graph skips are ignored");
      ColorEntry[] used = new ColorEntry[n];
      Arrays.setAll(used, v -> colors.get((int) (names.numberOf(v) - first)));
      return used;
    }
    throw source.error(
        body.get(body.size() - 1).line(),
        "the file has colors for " + colors.size() + " vertices, but the graph has " + n);
  }

  /** Returns whether the entries are runs of digits or signs, with a character for each vertex. */
  private static boolean areStrings(List<ColorEntry> entries) {
    return entries.stream().allMatch(entry -> entry.color().matches("\\d++|[-+]++"))
        && (entries.size() == 1 || entries.stream().anyMatch(entry -> entry.color().length() > 4));
  }

  private static List<ColorEntry> split(List<ColorEntry> strings) {
    List<ColorEntry> entries = new ArrayList<>();
    for (ColorEntry string : strings) {
      string
          .color()
          .chars()
          .forEach(c -> entries.add(new ColorEntry("" + (char) c, string.line())));
    }
    return entries;
  }

  private Coloring toColoring(ColorEntry[] entries, OptionalInt colorCount) {
    long[] numbers = Arrays.stream(entries).mapToLong(this::number).toArray();
    boolean spins = Arrays.stream(numbers).allMatch(number -> Math.abs(number) == 1);
    int first = Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
    boolean signed = spins && Arrays.stream(numbers).anyMatch(number -> number < 0);
    int allowed = colorCount.orElse(Limits.MAX_COLORS);
    int[] colors = new int[entries.length];
    for (int v = 0; v < colors.length; v++) {
      long color = signed ? (numbers[v] + 1) / 2 : numbers[v] - first;
      if (color < 0 || color >= allowed) {
        throw source.error(
            entries[v].line(),
            "the color %s is outside %s..%s, the range for %s colors"
                .formatted(numbers[v], first, first + allowed - 1, allowed));
      }
      colors[v] = (int) color;
    }
    int used = Arrays.stream(colors).max().orElse(0) + 1;
    return Coloring.of(colorCount.orElse(Math.max(2, used)), colors);
  }

  private long number(ColorEntry entry) {
    String color = entry.color();
    long number = Numbers.whole(color.equals("+") || color.equals("-") ? color + "1" : color);
    if (number == Numbers.NONE) {
      throw source.error(
          entry.line(),
          color.isEmpty()
              ? "a color is missing"
              : "the color " + quote(color) + " is no whole number");
    }
    return number;
  }

  /** Lists printed by Python, NumPy or Julia come in brackets. */
  private static String unbracketed(String field) {
    int from = field.startsWith("[") ? 1 : 0;
    return field.substring(from, field.length() - (field.endsWith("]") ? 1 : 0)).strip();
  }
}
