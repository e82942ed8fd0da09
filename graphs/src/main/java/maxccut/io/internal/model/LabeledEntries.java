package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.edges.VertexTable;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Source;

/**
 * The entries of a model whose variables have labels as in Python: numbers, strings or tuples.
 * Labels that differ stay apart. Where two would have one name, as 1 and '1' do, the string keeps
 * its quotes.
 */
final class LabeledEntries {
  private record LabeledEntry(String first, String second, Literal value) {}

  private final Source source;
  private final boolean typed;
  private final Map<String, Literal> labels = new LinkedHashMap<>();
  private final List<LabeledEntry> entries = new ArrayList<>();

  /** Without {@code typed}, 1 and "1" are one label: the keys of a JSON object are all strings. */
  LabeledEntries(Source source, boolean typed) {
    // Neither JSON nor Python has a decimal comma, and in both a no-break space makes another
    // label.
    this.source =
        source.with(
            source
                .options()
                .withDecimalMark(ReadOptions.DecimalMark.POINT)
                .with(ReadFlag.NAMES, "text"));
    this.typed = typed;
  }

  /** Returns a text that two labels share only if they are the same. */
  String identity(Literal label) {
    return spelled(label, typed);
  }

  /** Makes a variable exist, and returns whether it is new. */
  boolean declare(Literal label) {
    if (label instanceof Dict) {
      throw source.error(label.line(), "expected a variable, but found a dict");
    }
    return labels.putIfAbsent(identity(label), label) == null;
  }

  boolean has(Literal label) {
    return labels.containsKey(identity(label));
  }

  void add(Literal first, Literal second, Literal value) {
    if (!(value instanceof Atom)) {
      throw source.error(value.line(), "expected a number, but found " + quote(value.name()));
    }
    declare(first);
    declare(second);
    entries.add(new LabeledEntry(identity(first), identity(second), value));
  }

  /** Adds a term with up to two variables. Returns false for one with none, which is a constant. */
  boolean add(Items variables, Literal value) {
    if (variables.size() > 2) {
      throw source.error(
          variables.line(),
          quote(variables.name()) + " has more than two variables, so the model is not quadratic");
    }
    if (variables.size() > 0) {
      add(variables.get(0), variables.get(variables.size() - 1), value);
    }
    return variables.size() > 0;
  }

  Listing toListing() {
    Map<String, Long> uses =
        labels.values().stream()
            .collect(Collectors.groupingBy(LabeledEntries::plain, Collectors.counting()));
    Map<String, String> names = new HashMap<>();
    NamedEdges edges = new NamedEdges(source, new VertexTable(source, true));

    labels.forEach(
        (identity, label) -> {
          boolean shared = uses.getOrDefault(plain(label), 0L) > 1;
          String name = shared ? spelled(label, true) : plain(label);

          names.put(identity, name);
          edges.declare(name);
        });
    for (LabeledEntry entry : entries) {
      edges.add(
          requireNonNull(names.get(entry.first)),
          requireNonNull(names.get(entry.second)),
          entry.value.name(),
          entry.value.line());
    }
    Listing listing = edges.toListing(GraphFormat.JSON);
    if (listing.names().count() < labels.size()) {
      throw source.error("two variables have labels that look the same; rename one");
    }

    return listing;
  }

  private static String plain(Literal label) {
    return VertexNames.normalize(spelled(label, false));
  }

  private static String spelled(Literal label, boolean withQuotes) {
    if (label instanceof Items tuple) {
      return tuple.items().stream()
          .map(item -> spelled(item, withQuotes))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    if (label instanceof Atom atom && atom.quoted()) {
      return withQuotes ? "'" + atom.name() + "'" : atom.name();
    }
    // In Python, 1.0 and 1 are one key.
    return label.name().contains(".")
        ? label.name().replaceFirst("^(-?\\d+)\\.0*$", "$1")
        : label.name();
  }
}
