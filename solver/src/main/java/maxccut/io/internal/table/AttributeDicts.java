package maxccut.io.internal.table;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** The dicts of attributes that end the rows of NetworkX's lists: {@code 1 2 {'sign': -1}}. */
final class AttributeDicts {
  /** A key and its value, which may be wrapped as in {@code np.float64(0.5)}. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[{,]\\s*+['\"]?([^'\":,{}]++)['\"]?\\s*+:\\s*+(?:[\\w.]++\\()?['\"]?([^,{})'\"]*+)");

  private final Source source;
  private final char delimiter;
  private final int column;
  private final List<String> names = new ArrayList<>();
  private final EdgeWeights weights;

  /** Looks through the whole file, as an attribute may first appear on its last row. */
  AttributeDicts(Source source, char delimiter, int column, List<String> wanted, long line)
      throws IOException {
    this.source = source;
    this.delimiter = delimiter;
    this.column = column;
    this.weights = new EdgeWeights(source, EdgeWeights.Carrier.DICT);
    Map<String, Integer> positions = new HashMap<>();
    try (TextRows rows = new TextRows(source, delimiter)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        if (row.get(column).startsWith("{")) {
          attributesOf(row)
              .forEach(
                  (name, value) -> weights.see(positions.computeIfAbsent(name, this::add), value));
        }
      }
    }
    weights.choose(wanted, line);
  }

  /** Returns the attributes in a dict, with their names in lowercase. */
  static Map<String, String> parse(String dict) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Matcher found = ATTRIBUTE.matcher(dict); found.find(); ) {
      attributes.putIfAbsent(
          found.group(1).strip().toLowerCase(Locale.ROOT), found.group(2).strip());
    }
    return attributes;
  }

  @Nullable BigDecimal weigh(TextRow row, WeightParser numbers) {
    Map<String, String> attributes = attributesOf(row);
    return weights.weigh(position -> attributes.get(names.get(position)), numbers, row::line);
  }

  void report(EdgeList edges) {
    weights.report(edges);
    edges.noteMissingWeights();
  }

  private int add(String name) {
    weights.addField(names.size(), name);
    names.add(name);
    return names.size() - 1;
  }

  private Map<String, String> attributesOf(TextRow row) {
    String dict = String.join(delimiter + "", row.fields().subList(column, row.width()));
    if (!dict.endsWith("}")) {
      throw source.error(row.line(), "the attributes " + quote(dict) + " do not end");
    }
    return parse(dict);
  }
}
