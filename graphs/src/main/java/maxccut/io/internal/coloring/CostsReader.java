package maxccut.io.internal.coloring;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.InputException;
import maxccut.io.internal.coloring.ColorEntries.ColorEntry;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/**
 * Reads what colors cost for vertices: rows of a vertex, a color and a cost, or a table with a row
 * for each vertex and a column for each color.
 */
public final class CostsReader {
  private static final Predicate<String> COLOR =
      Columns.named("colou?r|side|part|class|group|team|cluster");
  private static final Predicate<String> COST = Columns.named("costs?|penalty|price");
  private static final Pattern COLUMN_OF_A_COLOR = Pattern.compile("\\D*(\\d{1,5})");

  private record Price(int vertex, ColorEntry color, BigDecimal cost) {}

  private final Source source;
  private final ToIntFunction<String> vertexNamed;
  private final Consumer<String> notes;
  private final WeightParser numbers;
  private final List<Price> prices = new ArrayList<>();

  public CostsReader(Source source, VertexNames names, Consumer<String> notes) {
    this.source = source;
    this.vertexNamed = names.lookup();
    this.notes = notes;
    char delimiter = source.delimiter();
    this.numbers = new WeightParser(source, delimiter == ';');
    try (TextRows rows = new TextRows(source, delimiter)) {
      rows.onComment(
          (comment, line) -> {
            List<String> cells = Fields.split(comment, delimiter);
            if (cells != null && cells.size() > 2 && vertexNamed.applyAsInt(cells.get(0)) >= 0) {
              throw source.error(
                  line, quote(comment) + " may be a comment or a vertex; put the name in quotes");
            }
          });
      addRows(withoutEmptyColumns(rows.take(Integer.MAX_VALUE)));
    }
    numbers.finish();
  }

  /** Returns each vertex's costs by color, from 0. The colors are numbered as in a coloring. */
  public Map<Integer, Map<Integer, BigDecimal>> costs(OptionalInt colorCount) {
    ColorEntries entries =
        new ColorEntries(
            source, prices.stream().map(Price::color).toArray(ColorEntry[]::new), false);
    if (entries.countsFromZero() || prices.isEmpty()) {
      notes.accept(
          prices.isEmpty()
              ? "it has no cost"
              : "its colors count from 0, and those of results from 1");
    }
    int[] colors = entries.toColors(colorCount);
    Map<Integer, Map<Integer, BigDecimal>> costs = new TreeMap<>();
    for (int i = 0; i < colors.length; i++) {
      Price price = prices.get(i);
      if (costs.computeIfAbsent(price.vertex, v -> new TreeMap<>()).put(colors[i], price.cost)
          != null) {
        throw source.error(
            price.color.line(),
            "this vertex already has a cost for the color " + price.color.color());
      }
    }
    return costs;
  }

  private static List<TextRow> withoutEmptyColumns(List<TextRow> rows) {
    BitSet used = new BitSet();
    rows.forEach(
        row ->
            IntStream.range(0, row.width())
                .filter(column -> !row.get(column).isEmpty())
                .forEach(used::set));
    return rows.stream()
        .map(
            row ->
                new TextRow(
                    used.stream()
                        .filter(column -> column < row.width())
                        .mapToObj(row::get)
                        .toList(),
                    row.line()))
        .toList();
  }

  private void addRows(List<TextRow> rows) {
    int start = 0;
    for (; start < rows.size() && isTitle(rows.get(start)); start++) {
      notes.accept("skipped the title " + rows.get(start).quoted());
    }
    if (start == rows.size()) {
      throw start == 0 ? source.error("it is empty") : misshapen(rows.get(0));
    }
    TextRow header = isHeader(rows.get(start)) ? rows.get(start++) : TextRow.NONE;
    List<TextRow> body = rows.subList(start, rows.size());
    int vertex = Math.max(0, SideColumns.vertex(source, header, body, vertexNamed));
    int color = header.width() == 0 ? 1 : Columns.find(header, COLOR);
    int cost = header.width() == 0 ? 2 : Columns.find(header, COST);
    boolean wide = color < 0 && cost < 0;
    for (int column = 0; column < header.width(); column++) {
      String name = header.get(column);
      boolean known =
          column == vertex
              || column == color
              || column == cost
              || name.isEmpty()
              || SideColumns.NO_COLOR.test(name)
              || (wide && COLUMN_OF_A_COLOR.matcher(name).matches());
      if (!known && (wide || color < 0 || cost < 0)) {
        throw source.error(
            header.line(),
            "what is the column "
                + quote(name)
                + "? Call the columns vertex, color and cost; a gain is a negative cost");
      }
      if (!known) {
        source.unused("columns", header.line(), "the column " + quote(name) + " is not used");
      }
    }
    for (TextRow row : body) {
      if (row.width() > Math.max(3, header.width())
          || (!wide && (Math.min(color, cost) < 0 || row.get(cost).isEmpty()))) {
        throw misshapen(row);
      }
      for (int column = 0; column < row.width(); column++) {
        Matcher named = COLUMN_OF_A_COLOR.matcher(header.get(column));
        if (wide
            ? column != vertex && named.matches() && !row.get(column).isEmpty()
            : column == cost) {
          add(row, row.get(vertex), wide ? named.group(1) : row.get(color), row.get(column));
        }
      }
    }
  }

  private void add(TextRow row, String name, String color, String cost) {
    int vertex = vertexNamed.applyAsInt(name);
    if (vertex < 0) {
      throw source.error(row.line(), ColoringReader.NO_VERTEX + quote(name));
    }
    if (!cost.matches(".*\\d.*")) {
      throw source.error(
          row.line(),
          "the cost " + quote(cost) + " is no number; to forbid a color, use --allowed");
    }
    prices.add(
        new Price(vertex, new ColorEntry(color, row.line()), numbers.parse(cost, row.line())));
  }

  private boolean isHeader(TextRow row) {
    boolean namesVertices = row.get(0).isEmpty() || SideColumns.namesVertex(row.get(0));
    return row.width() > 2
        && ((namesVertices && vertexNamed.applyAsInt(row.get(0)) < 0)
            || (Columns.find(row, COLOR.or(COST)) >= 0
                && (row.width() == 3 || row.fields().stream().anyMatch(SideColumns::namesVertex))
                && row.fields().stream().noneMatch(Numbers::isNumber)));
  }

  /** A row with a number after its first cell is never skipped: its vertex may be misspelled. */
  private boolean isTitle(TextRow row) {
    return !isHeader(row)
        && vertexNamed.applyAsInt(row.get(0)) < 0
        && row.fields().stream().skip(1).noneMatch(cell -> cell.matches("[^\\p{L}]+"));
  }

  private InputException misshapen(TextRow row) {
    return source.error(
        row.line(), "expected a vertex, a color and a cost, but found " + row.quoted());
  }
}
