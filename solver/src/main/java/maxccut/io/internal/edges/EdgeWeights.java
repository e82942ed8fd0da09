package maxccut.io.internal.edges;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weight and the sign among the <em>fields</em> of a file's edges, which are columns or
 * attributes, and names those that it leaves out. Show it values, let it choose, then weigh.
 */
public final class EdgeWeights {
  /** Where the fields come from, which decides how readily one is taken for the weight. */
  public enum Carrier {
    /** Columns under a header. The only one with numbers is the weight, whatever its name. */
    COLUMN,
    /** The dicts in NetworkX's edge lists: like columns, but they are often for drawing. */
    DICT,
    /** Attributes in GraphML and the like. Only its name makes one the weight. */
    ATTRIBUTE
  }

  private static final Pattern PLUS = Pattern.compile("(?i)\\+|plus|pos(itive)?");
  private static final Pattern MINUS = Pattern.compile("(?i)[-\u2212\u2013]|minus|neg(ative)?");
  private static final Predicate<String> INDEX =
      Columns.named("|unnamed0|(edge|row)?(id|index|key|no|nr)");
  private static final Predicate<String> FOR_DRAWING =
      Columns.named("label|name|(font|fill)?colou?r|style|pos|dir|(pen)?width|font.*|arrow.*");
  private static final int MOST_NAMED = 4;

  /** What has been seen of a field. */
  private static final class FieldTally {
    final int position;
    final String name;
    long filled;
    long numbers;

    long plusWords;
    long minusWords;

    FieldTally(int position, String name) {
      this.position = position;
      this.name = name;
    }

    /** A column of nothing but dashes holds missing values, unless it is called a sign. */
    boolean hasSignWords() {
      return 2 * (plusWords + minusWords) > filled && (plusWords > 0 || Columns.SIGN.test(name));
    }

    boolean isSign() {
      return hasSignWords()
          || (Columns.SIGN.test(name) && 2 * (numbers + plusWords + minusWords) > filled);
    }
  }

  private final Source source;
  private final Carrier carrier;
  private final Map<Integer, FieldTally> fields = new TreeMap<>();
  private @Nullable FieldTally weight;
  private @Nullable FieldTally sign;
  private boolean weightInWords;
  private boolean given;
  private boolean negativeWeights;
  private boolean negatedWeights;

  public EdgeWeights(Source source, Carrier carrier) {
    this.source = source;
    this.carrier = carrier;
  }

  /** Adds a field. Its position is the caller's number for it. */
  public void addField(int position, String name) {
    fields.put(position, new FieldTally(position, name));
  }

  public void see(int position, String value) {
    FieldTally field = requireNonNull(fields.get(position));
    field.filled += value.isEmpty() ? 0 : 1;
    if (Numbers.small(value) >= 0 || Numbers.isNumber(value)) {
      field.numbers++;

    } else {
      field.plusWords += PLUS.matcher(value).matches() ? 1 : 0;
      field.minusWords += MINUS.matcher(value).matches() ? 1 : 0;
    }
  }

  /** Takes the weights from this field as they are, or with -1 from none. */
  public void take(int position) {
    given = true;
    setWeight(fields.get(position));
  }

  /** Takes the weights from the attribute that {@code --columns} names, or else chooses. */
  public void choose(List<String> wanted, long line) {
    if (wanted.size() == 2) {
      take(-1);
    } else if (wanted.size() == 3) {
      take(
          among(field -> field.name.equalsIgnoreCase(wanted.get(2))).stream()
              .findFirst()
              .orElseThrow(() -> source.error("no edge has the attribute " + quote(wanted.get(2))))
              .position);
    } else {
      choose(line);
    }
  }

  private void choose(long line) {
    List<FieldTally> signs = among(FieldTally::isSign);
    FieldTally named = null;
    for (Predicate<String> names : Columns.WEIGHT_NAMES) {
      if (named == null) {
        named =
            only(
                among(
                    field ->
                        names.test(field.name)
                            && mayWeigh(field)
                            && !Columns.SIGN.test(field.name)),
                line);
      }
    }
    if (named != null) {
      signs.remove(named);
      sign = signs.isEmpty() ? null : signs.get(0);
      setWeight(named);
    } else if (!signs.isEmpty()) {
      setWeight(only(signs, line));
    } else {
      List<FieldTally> rest = among(field -> Columns.SIGN.test(field.name) && mayWeigh(field));
      setWeight(only(rest.isEmpty() ? withNumbers() : rest, line));
    }
  }

  private boolean mayWeigh(FieldTally field) {
    return carrier != Carrier.DICT
        || field.numbers > 0
        || field.name.equalsIgnoreCase("weight")
        || Columns.SIGN.test(field.name);
  }

  private List<FieldTally> withNumbers() {
    List<FieldTally> found =
        among(field -> field.numbers > 0 && !Columns.NOT_WEIGHT.test(field.name));
    return switch (carrier) {
      case COLUMN -> found;
      case DICT -> found.size() == 1 && !FOR_DRAWING.test(found.get(0).name) ? found : List.of();
      case ATTRIBUTE -> List.of();
    };
  }

  private @Nullable FieldTally only(List<FieldTally> found, long line) {
    if (found.size() > 1 && carrier != Carrier.ATTRIBUTE) {
      throw source.error(
          line,
          "the weights may be in %s %s or %s; choose with --columns U,V[,W]"
              .formatted(noun(), quote(found.get(0).name), quote(found.get(1).name)));
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private List<FieldTally> among(Predicate<FieldTally> test) {
    return fields.values().stream().filter(test).collect(Collectors.toCollection(ArrayList::new));
  }

  private void setWeight(@Nullable FieldTally field) {
    weight = field;
    weightInWords = field != null && field.hasSignWords();
  }

  /** Returns the position of the weights, or -1. */
  public int position() {
    return weight == null ? -1 : weight.position;
  }

  /** Returns an edge's weight, or null if it has none. {@code values} gives null for a gap. */
  public @Nullable BigDecimal weigh(
      IntFunction<@Nullable String> values, WeightParser numbers, LongSupplier line) {
    String text = weight == null ? null : values.apply(weight.position);
    BigDecimal number = null;
    if (text != null) {
      int word = weightInWords ? signOf(text) : 0;
      number = word != 0 ? BigDecimal.valueOf(word) : numbers.parse(text, line);
    }
    if (sign == null) {
      return number;
    }
    return signed(
        requireNonNullElse(number, BigDecimal.ONE),
        requireNonNullElse(values.apply(sign.position), ""),
        line);
  }

  /** Weights are either all magnitudes, or have the signs already. */
  private BigDecimal signed(BigDecimal number, String text, LongSupplier line) {
    int wanted = signOf(text);
    String flag = "; --columns U,V,W takes the weights as they are";
    if (wanted == 0 && number.signum() != 0) {
      throw source.error(
          line.getAsLong(),
          (text.isEmpty() ? "the sign is missing" : quote(text) + " is no sign") + flag);
    }
    negativeWeights |= number.signum() < 0;
    negatedWeights |= number.signum() * wanted < 0;
    if (negativeWeights && negatedWeights) {
      throw source.error(
          line.getAsLong(), "some weights are negative, but not those with a negative sign" + flag);
    }
    return wanted < 0 ? number.abs().negate() : number;
  }

  /** Returns 1 or -1, or 0 for a text that is no sign. */
  public static int signOf(String text) {
    long number = Numbers.whole(Numbers.unwrapped(text));
    if (number == 1 || PLUS.matcher(text).matches()) {
      return 1;
    }
    return number == -1 || MINUS.matcher(text).matches() ? -1 : 0;
  }

  /** Tells the user which fields were used, unless that is plain, and which were not. */
  public void report(EdgeList edges) {
    if (weight != null && carrier != Carrier.COLUMN && !weight.name.equalsIgnoreCase("weight")) {
      edges.note("weights from the attribute " + quote(weight.name));
    }
    if (sign != null) {
      edges.note("signs from the " + noun() + " " + quote(sign.name) + " (see --columns)");
    }
    List<FieldTally> ignored = among(field -> !given && mayMatter(field));
    ignored.remove(weight);
    ignored.remove(sign);
    if (!ignored.isEmpty()) {
      edges.note(
          "%s%s %s%s ignored (see --columns)"
              .formatted(
                  noun(),
                  ignored.size() > 1 ? "s" : "",
                  ignored.stream()
                      .limit(MOST_NAMED)
                      .map(field -> quote(field.name))
                      .collect(Collectors.joining(", ")),
                  ignored.size() > MOST_NAMED ? " and more" : ""));
    }
  }

  private static boolean mayMatter(FieldTally field) {
    boolean index = INDEX.test(field.name) && !(field.name.isEmpty() && field.position > 0);
    return field.filled > 0 && !index && (field.numbers > 0 || !FOR_DRAWING.test(field.name));
  }

  private String noun() {
    return carrier == Carrier.COLUMN ? "column" : "attribute";
  }
}
