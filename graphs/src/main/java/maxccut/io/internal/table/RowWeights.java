package maxccut.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Hands the fields of an edge list's rows to {@link EdgeWeights}: its columns, or its dicts' keys.
 */
final class RowWeights {
  private final Source source;
  private final EdgeWeights weights;

  /** The column with NetworkX's dicts, as in {@code 1 2 {'sign': -1}}, or -1. */
  private final int dictColumn;

  private final List<String> keys = new ArrayList<>();
  private final int width;
  private final boolean headed;

  /** Takes the first rows of data, and the columns' names, which may be none. */
  RowWeights(Source source, TableLayout layout, List<TextRow> body, TextRow names, char delimiter) {
    Columns ends = layout.ends();
    int next = Math.max(ends.tail(), ends.head()) + 1;
    this.source = source;
    this.dictColumn = body.stream().anyMatch(row -> row.get(next).startsWith("{")) ? next : -1;
    this.headed = layout.header() != null;
    this.width = headed ? names.width() : layout.bodyWidth();
    this.weights =
        new EdgeWeights(
            source,
            new WeightParser(source, delimiter == ';'),
            (ends.tail() + 1) + "," + (ends.head() + 1),
            dictColumn < 0);
    if (dictColumn >= 0) {
      addKeys(body.stream().map(this::attributesOf).toList());
    }
    boolean given = source.has(ReadFlag.COLUMNS);
    for (int column = headed || given ? 0 : next;
        dictColumn < 0 && column < Math.max(width, given ? layout.bodyWidth() : 0);
        column++) {
      int position = column;
      if (column != ends.tail() && column != ends.head()) {
        String name =
            column < next && names.get(column).matches("\\W*") ? "index" : names.get(column);
        weights.addField(column, name, body.stream().map(row -> row.get(position)).toList());
      }
    }
    weights.choose(names.line());
  }

  @Nullable BigDecimal weigh(TextRow row) {
    if (dictColumn >= 0) {
      Map<String, String> attributes = attributesOf(row);
      if (!keys.containsAll(attributes.keySet())) {
        addKeys(List.of(attributes));
        weights.choose(row.line());
      }
      return weights.weigh(position -> attributes.get(keys.get(position)), row::line);
    }
    if (row.width() > width && !source.has(ReadFlag.COLUMNS)) {
      refuseStrayField(row);
    }
    return weights.weigh(row::get, row::line);
  }

  /** Returns the column of the weights, or -1. */
  int column() {
    return dictColumn >= 0 ? dictColumn : weights.position();
  }

  void finish(EdgeList edges, boolean defined) {
    weights.finish(edges, defined);
  }

  /** It may be a weight, a sign, half of a name, or the digits after a decimal comma. */
  private void refuseStrayField(TextRow row) {
    String stray = row.get(width);
    if (headed || column() < 0 || Numbers.isNumber(stray) || EdgeWeights.isSign(stray)) {
      throw weights.asChosen(
          source.error(
              row.line(),
              "%s has %s fields, but %s %s"
                  .formatted(
                      row.quoted(),
                      row.width(),
                      headed ? "the header has" : "other rows have",
                      width)));
    }
  }

  private void addKeys(List<Map<String, String>> dicts) {
    for (String key : dicts.stream().flatMap(dict -> dict.keySet().stream()).distinct().toList()) {
      if (!keys.contains(key)) {
        weights.addField(
            keys.size(), key, dicts.stream().map(dict -> dict.getOrDefault(key, "")).toList());
        keys.add(key);
      }
    }
  }

  private Map<String, String> attributesOf(TextRow row) {
    if (row.width() != dictColumn + 1 || !row.get(dictColumn).startsWith("{")) {
      throw source.error(
          row.line(), "expected two vertices and a dict of attributes, but found " + row.quoted());
    }
    return LiteralParser.attributes(source, row.get(dictColumn), row.line());
  }
}
