package maxccut.io.internal.edges;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weight and the sign among the <em>fields</em> of a file's edges, which are columns or
 * attributes, and refuses the file if another field could change the answer. Show it the first
 * values, let it {@link #choose}, {@link #weigh} each edge, and then {@link #finish}.
 */
public final class EdgeWeights {
  /**
   * A table with such a column has it for its weight. As an attribute it may be there for any use.
   */
  private static final Predicate<String> QUANTITY =
      Columns.named(
          "dist(ance)?|length|km|amount|count|freq(uency)?|similarity|corr(elation)?|flow|volume|betrag|val|[jq]|[cdjqw]ij");

  private final Source source;
  private final ReadOptions options;
  private final WeightParser numbers;

  /** The ends as {@code --columns} takes them. */
  private final String ends;

  private final boolean inTable;
  private final Map<String, Integer> signWords = new HashMap<>();
  private final List<FieldTally> fields = new ArrayList<>();
  private final List<FieldTally> watched = new ArrayList<>();
  private @Nullable FieldTally weight;
  private @Nullable FieldTally sign;
  private boolean named;
  private boolean negativeWeights;
  private boolean negatedWeights;
  private long weighed;

  /**
   * With {@code inTable}, a field's position is its column, and else any number of the caller's.
   */
  public EdgeWeights(Source source, WeightParser numbers, String ends, boolean inTable) {
    this.source = source;
    this.options = source.options();
    this.numbers = numbers;
    this.ends = ends;
    this.inTable = inTable;
    for (String meaning : options.get(ReadFlag.SIGNS).toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] parts = meaning.split("=", -1);
      if (parts.length == 2) {
        signWords.put(Fields.trim(parts[0]), Integer.parseInt(parts[1].strip()));
      }
    }
  }

  /** Adds a field with its first values. Its name is empty for a column without a header. */
  public void addField(int position, String name, Iterable<String> values) {
    FieldTally field = new FieldTally(position, name);
    values.forEach(field::see);
    fields.add(field);
  }

  /**
   * Chooses by {@code --columns}, or else by the names. It may be called again with more fields.
   */
  public void choose(long line) {
    List<FieldTally> before = Arrays.asList(weight, sign);
    List<String> wanted = options.columns();
    if (wanted.isEmpty()) {
      chooseByNames(line);
    } else {
      weight = wanted.size() > 2 ? called(wanted.get(2)) : null;
      sign = wanted.size() > 3 ? called(wanted.get(3)) : null;
    }
    FieldTally worded =
        first(
            field ->
                field.values.stream().anyMatch(signWords::containsKey)
                    && (field.numbers == 0 || wanted.size() == 3 || !field.equals(weight)));
    sign = sign == null ? worded : sign;
    if (weight != null && (weight.equals(sign) || (sign == null && weight.isSign()))) {
      sign = weight;
      weight = null;
    }
    if (weighed > 0
        && ((before.get(0) != null && !before.get(0).equals(weight))
            || (sign != null && !sign.equals(before.get(1)) && weight != null))) {
      throw offer(
          source.error(line, "an attribute that may be the weight or the sign first appears here"),
          among(field -> field.numbers > 0));
    }
    watched.clear();
    watched.addAll(
        among(
            field -> wanted.isEmpty() && isUnused(field) && !Columns.ID_OR_TIME.test(field.name)));
  }

  private void chooseByNames(long line) {
    sign = first(FieldTally::isSign);
    weight = null;
    for (Predicate<String> names : Columns.WEIGHT_NAMES) {
      List<FieldTally> found =
          among(
              field ->
                  weight == null
                      && names.test(field.name)
                      && !Columns.SIGN.test(field.name)
                      && (field.numbers > 0
                          || field.isSign()
                          || field.name.equalsIgnoreCase("weight")));
      if (found.size() > 1) {
        throw offer(source.error(line, "the weights may be in " + describe(found, " or ")), found);
      }
      weight = found.isEmpty() ? weight : found.get(0);
    }
    named = weight != null;
    if (weight == null) {
      weight =
          first(
              field ->
                  field.numbers > 0
                      && !field.isSign()
                      && (field.name.isEmpty()
                          ? !inTable || field.equals(fields.get(0))
                          : (inTable && QUANTITY.test(field.name))
                              || (Columns.SIGN.test(field.name) && !field.hasFewValues())));
    }
  }

  private @Nullable FieldTally called(String wanted) {
    return first(
        field ->
            field.name.equalsIgnoreCase(wanted.strip())
                || ((inTable || field.name.isEmpty())
                    && Numbers.small(wanted.strip()) == columnOf(field)));
  }

  /** Returns an edge's weight, or null if it has none. {@code values} gives null for a gap. */
  public @Nullable BigDecimal weigh(IntFunction<@Nullable String> values, LongSupplier line) {
    weighed++;
    for (int i = 0; i < watched.size(); i++) {
      watched.get(i).see(requireNonNullElse(values.apply(watched.get(i).position), ""));
    }
    BigDecimal number = null;
    if (weight != null) {
      String text = values.apply(weight.position);
      number =
          text == null || text.isEmpty()
              ? missing(weight, text == null, line)
              : numbers.parse(text, line);
      negativeWeights |= number != null && number.signum() < 0;
    }
    if (sign == null) {
      return number;
    }
    String text = requireNonNullElse(values.apply(sign.position), "");
    return text.isEmpty() && weight == null
        ? missing(sign, false, line)
        : signed(requireNonNullElse(number, BigDecimal.ONE), text, line);
  }

  /** In every format with an attribute called weight, an edge without it weighs 1. */
  private @Nullable BigDecimal missing(FieldTally field, boolean absent, LongSupplier line) {
    if (options.has(ReadFlag.MISSING)) {
      return new BigDecimal(options.get(ReadFlag.MISSING));
    }
    if (absent && isPlain(field)) {
      return null;
    }
    throw source.error(line.getAsLong(), "the weight is missing").or(ReadFlag.MISSING, "1", "0");
  }

  private static boolean isPlain(FieldTally field) {
    return field.name.isEmpty() || field.name.equalsIgnoreCase("weight");
  }

  /** Weights are either all magnitudes, or have the signs already. */
  private BigDecimal signed(BigDecimal number, String text, LongSupplier line) {
    Integer wanted =
        signWords.isEmpty()
            ? FieldTally.signOf(text)
            : signWords.get(text.toLowerCase(Locale.ROOT));
    if (wanted == null && number.signum() != 0) {
      throw unsigned(line, text.isEmpty() ? "the sign is missing" : quote(text) + " is no sign");
    }
    int factor = requireNonNullElse(wanted, 0);
    negatedWeights |= number.signum() * factor < 0;
    if (negativeWeights && negatedWeights) {
      throw unsigned(line, "some weights are negative, but not those with a negative sign");
    }
    return number.abs().multiply(BigDecimal.valueOf(factor));
  }

  private InputException unsigned(LongSupplier line, String cause) {
    InputException refusal = source.error(line.getAsLong(), cause);
    return weight == null || options.has(ReadFlag.COLUMNS)
        ? refusal
        : refusal.or(ReadFlag.COLUMNS, columns(weight));
  }

  /**
   * Refuses the file if a field that was not used could be its weight or its sign, and else notes
   * which were used.
   *
   * @param defined whether the format says that the third column is the weight
   */
  public void finish(EdgeList edges, boolean defined) {
    numbers.finish();
    List<String> wanted = options.columns();
    for (String name : wanted.subList(Math.min(2, wanted.size()), wanted.size())) {
      if (called(name) == null) {
        throw source.error("no edge has the " + (inTable ? "column " : "attribute ") + quote(name));
      }
    }
    if (!signWords.isEmpty() && sign == null) {
      throw source.error("no edge has any of the words of --signs");
    }
    boolean lacking = edges.isWeighted() && edges.lacksWeights();
    if (lacking && (weight == null || options.has(ReadFlag.MISSING) || !isPlain(weight))) {
      throw offer(
          source.error("an attribute that may be the weight appears only late in the file"),
          among(field -> !isUnused(field)));
    }
    // Where some edges lack the weight, another attribute may be a misspelling of it.
    List<FieldTally> open =
        watched.stream()
            .filter(field -> field.filled > 0)
            .filter(
                field ->
                    mayBeSign(field)
                        || (!(named && (!lacking || field.numbers == 0)) && !field.isNoWeight()))
            .toList();
    if (!open.isEmpty()) {
      throw offer(
          source.error(
              describe(open, " and ")
                  + " may give the edges a "
                  + (named && !lacking ? "sign" : "weight or a sign")
                  + ", or nothing"),
          open);
    }
    if (weight != null && weight.name.isEmpty() && wanted.isEmpty() && !defined) {
      refuseTimesAndKeys(weight, edges);
    }
    if (weight != null && !isPlain(weight)) {
      edges.note("weights from " + describe(List.of(weight), ""));
    }
    if (sign != null) {
      edges.note("signs from " + describe(List.of(sign), ""));
    }
    edges.noteMissingWeights();
  }

  private boolean mayBeSign(FieldTally field) {
    return !negativeWeights
        && (sign == null ? field.mayBeSign(options.isClustering()) : field.isSign());
  }

  /**
   * NetworkX lists the edges of a multigraph with keys, which count the edges of each pair from 0.
   */
  private void refuseTimesAndKeys(FieldTally third, EdgeList edges) {
    Map<List<Integer>, Integer> seen = new HashMap<>();
    boolean keys =
        IntStream.range(0, edges.size())
            .allMatch(
                e ->
                    edges.weight(e).doubleValue()
                        == -1
                            + seen.merge(
                                List.of(
                                    Math.min(edges.tail(e), edges.head(e)),
                                    Math.max(edges.tail(e), edges.head(e))),
                                1,
                                Integer::sum));
    if (options.problem() == null && (keys || (third.holdsTimes() && third.values.size() > 1))) {
      InputException doubt =
          source
              .error(
                  "the third column may hold weights or "
                      + (keys ? "the keys of a multigraph" : "times"))
              .or(ReadFlag.COLUMNS, columns(third), ends);
      throw keys ? doubt.and(ReadFlag.REPEATS, "sum") : doubt;
    }
  }

  /** Adds the reading that takes the fields which have been chosen, and no others. */
  public InputException asChosen(InputException refusal) {
    return refusal.or(ReadFlag.COLUMNS, columns(weight, sign));
  }

  /**
   * Adds the readings in which one of these fields is the weight or the sign, and in which none is.
   */
  private InputException offer(InputException refusal, List<FieldTally> open) {
    InputException doubt = refusal;
    for (FieldTally field : open) {
      boolean signs = field.hasFewValues() && (mayBeSign(field) || field.numbers == 0);
      if (field.numbers > 0 && !(named && signs)) {
        doubt = doubt.or(ReadFlag.COLUMNS, columns(field, sign));
      }
      if (signs && field.holdsSigns()) {
        doubt = doubt.or(ReadFlag.COLUMNS, columns(weight, field));
      } else if (signs) {
        for (String signing : field.signings()) {
          doubt = doubt.or(ReadFlag.COLUMNS, columns(weight, field)).and(ReadFlag.SIGNS, signing);
        }
      }
    }
    doubt = asChosen(doubt);
    return named ? doubt : doubt.or(ReadFlag.COLUMNS, ends);
  }

  private String columns(@Nullable FieldTally... chosen) {
    return ends
        + Arrays.stream(chosen)
            .filter(Objects::nonNull)
            .distinct()
            .map(
                field ->
                    ","
                        + (inTable || field.name.isEmpty()
                            ? Integer.toString(columnOf(field))
                            : field.name.replace(',', ' ')))
            .collect(joining());
  }

  private String describe(List<FieldTally> some, String conjunction) {
    return some.stream()
        .limit(4)
        .map(
            field ->
                field.name.isEmpty()
                    ? "column " + columnOf(field)
                    : (inTable ? "the column " : "the attribute ") + quote(field.name))
        .collect(joining(conjunction));
  }

  /** Outside a table, a field without a name is the third of a tuple. */
  private int columnOf(FieldTally field) {
    return inTable ? field.position + 1 : 3;
  }

  private boolean isUnused(FieldTally field) {
    return !field.equals(weight) && !field.equals(sign);
  }

  private List<FieldTally> among(Predicate<FieldTally> test) {
    return fields.stream().filter(test).toList();
  }

  private @Nullable FieldTally first(Predicate<FieldTally> test) {
    return fields.stream().filter(test).findFirst().orElse(null);
  }

  /** Returns the position of the weights, or else of the signs, or -1. */
  public int position() {
    return weight != null ? weight.position : sign != null ? sign.position : -1;
  }

  /** Returns whether a text is a sign, such as + or "negative". */
  public static boolean isSign(String text) {
    return FieldTally.signOf(text) != null;
  }
}
