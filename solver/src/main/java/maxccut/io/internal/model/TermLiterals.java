package maxccut.io.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import maxccut.io.GraphFormat;
import maxccut.io.Problem;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.literal.Literal;
import maxccut.io.internal.literal.Literal.Atom;
import maxccut.io.internal.literal.Literal.Dict;
import maxccut.io.internal.literal.Literal.Items;
import maxccut.io.internal.literal.LiteralParser;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads models from dimod's JSON, and from dicts as Python prints them. */
public final class TermLiterals {
  private final Source source;
  private final NamedEdges entries;
  private final WeightParser numbers;
  private BigDecimal offset = BigDecimal.ZERO;

  private TermLiterals(Source source, ReadOptions options) {
    // Neither JSON nor Python has a decimal comma.
    ReadOptions plain = options.withDecimalMark(ReadOptions.DecimalMark.POINT);
    this.source = source;
    this.entries = new NamedEdges(source, plain);
    this.numbers = new WeightParser(source, plain, false);
  }

  /**
   * Returns the model in a document, or null if it has none in these forms.
   *
   * @param expected whether the user says that it is a model, which a plain dict does not
   */
  public static @Nullable Terms read(
      Literal document, Source source, ReadOptions options, boolean expected) {
    TermLiterals reader = new TermLiterals(source, options);
    if (document instanceof Dict json
        && json.get("linear_biases", "quadratic_biases", "variable_type") != null) {
      return reader.readDimod(json);
    }
    if (document instanceof Items call
        && call.caller().matches(".*(BinaryQuadraticModel|BQM)")
        && call.size() > 1) {
      call.items().subList(0, call.size() - 1).forEach(reader::addPart);
      return reader.terms("dimod model", reader.problem(call.get(call.size() - 1)));
    }
    List<Literal> parts = document instanceof Items tuple ? tuple.items() : List.of(document);
    if (document instanceof Dict named
        && named.size() > 0
        && named.keys().stream()
            .allMatch(key -> key.name().matches("(?i)h|J|Q|linear|quadratic|offset|constant"))
        && named.values().stream().anyMatch(TermLiterals::hasPairKeys)) {
      parts = named.values();
    }
    if (!expected
        || parts.stream()
            .noneMatch(
                part -> isCoefficients(part) && !Columns.namesBothEnds(keysOf((Dict) part)))) {
      return null;
    }
    parts.forEach(reader::addPart);
    return reader.terms("Python dict", null);
  }

  private static TextRow keysOf(Dict dict) {
    return new TextRow(dict.keys().stream().limit(8).map(Literal::name).toList(), 0);
  }

  private static boolean hasPairKeys(Literal part) {
    return part instanceof Dict dict
        && dict.keys().stream().anyMatch(key -> key instanceof Items || key.name().contains(","));
  }

  private static boolean isCoefficients(Literal part) {
    return part instanceof Dict dict && dict.values().stream().allMatch(Atom.class::isInstance);
  }

  /** Adds a dict of terms, or a number, which is the offset. */
  private void addPart(Literal part) {
    if (!(part instanceof Dict dict)) {
      offset = offset.add(numbers.parse(number(part), part.line()));
      return;
    }
    for (int i = 0; i < dict.size(); i++) {
      Literal key = dict.keys().get(i);
      // JSON has no tuples, so a pair is written into a string.
      Literal parsed =
          key instanceof Atom text && text.name().contains(",")
              ? LiteralParser.parse(source, text.name())
              : key;
      List<Literal> variables = parsed instanceof Items tuple ? tuple.items() : List.of(key);
      if (variables.size() > 2) {
        throw source.error(
            key.line(),
            Wording.quote(key.name())
                + " has more than two variables, so the model is not quadratic");
      }
      if (variables.isEmpty()) {
        addPart(dict.values().get(i));
      } else {
        add(variables.get(0), variables.get(variables.size() - 1), dict.values().get(i));
      }
    }
  }

  private Terms readDimod(Dict json) {
    Literal type = json.get("type");
    Literal bytes = json.get("use_bytes");
    if ((type != null && !type.name().equals("BinaryQuadraticModel"))
        || (bytes != null && bytes.name().equalsIgnoreCase("true"))) {
      throw source.error(
          "of dimod's JSON, only a BinaryQuadraticModel with use_bytes=False is read");
    }
    Items labels = list(json, "variable_labels", -1);
    Items linear = list(json, "linear_biases", labels.size());
    if (labels.items().stream().map(Literal::name).distinct().count() < labels.size()) {
      throw source.error(labels.line(), "two variables have one label");
    }
    for (int i = 0; i < labels.size(); i++) {
      add(labels.get(i), labels.get(i), linear.get(i));
    }
    Items biases = list(json, "quadratic_biases", -1);
    Items heads = list(json, "quadratic_head", biases.size());
    Items tails = list(json, "quadratic_tail", biases.size());
    for (int i = 0; i < biases.size(); i++) {
      add(label(labels, heads.get(i)), label(labels, tails.get(i)), biases.get(i));
    }
    Optional.ofNullable(json.get("offset")).ifPresent(this::addPart);
    return terms(
        "dimod JSON", problem(Objects.requireNonNullElse(json.get("variable_type"), json)));
  }

  private Items list(Dict json, String key, int size) {
    if (json.get(key) instanceof Items items && (size < 0 || items.size() == size)) {
      return items;
    }
    throw source.error(
        json.line(),
        "the model needs a list '" + key + "'" + (size < 0 ? "" : " of " + size + " entries"));
  }

  private Literal label(Items labels, Literal index) {
    int position = Numbers.small(index.name());
    if (position < 0 || position >= labels.size()) {
      throw source.error(
          index.line(), Wording.quote(index.name()) + " is the index of no variable");
    }
    return labels.get(position);
  }

  private Problem problem(Literal vartype) {
    if (!vartype.name().matches(".*(SPIN|BINARY)")) {
      throw source.error(vartype.line(), "the type of the variables must be SPIN or BINARY");
    }
    return vartype.name().endsWith("SPIN") ? Problem.ISING : Problem.QUBO;
  }

  private void add(Literal i, Literal j, Literal value) {
    entries.add(i.name(), j.name(), number(value), value.line());
  }

  private String number(Literal value) {
    if (!(value instanceof Atom)) {
      throw source.error(
          value.line(), "expected a number, but found " + Wording.quote(value.name()));
    }
    return value.name();
  }

  private Terms terms(String title, @Nullable Problem problem) {
    return new Terms(entries.toListing(GraphFormat.JSON), title, problem, offset);
  }
}
