package maxccut.io.internal.edges;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What has been seen of one field of the edges, a column or an attribute, and what it can be. */
final class FieldTally {
  private static final int FEW_VALUES = 4;
  private static final Pattern PLUS = Pattern.compile("(?i)\\+|plus|pos(itive)?");
  private static final Pattern MINUS = Pattern.compile("(?i)[-\u2212\u2013]|minus|neg(ative)?");

  /** Such words never make a weight negative. They only keep their field from being passed over. */
  private static final Predicate<String> HOSTILE =
      Columns.named(
          "neg(ative)?|enem.*|foe|hostil.*|rival.*|hates?|dis(like|trust|agree|approv).*|oppos.*|against|inhibit.*|repress.*|repel.*|repuls.*|conflict|attack.*|war|anti.*|cannot(link)?");

  private static final Predicate<String> NAMES_A_STANCE =
      Columns.SIGN.or(
          Columns.named(
              "relation(ship)?s?(type)?|sentiment|valence|effect|attitude|stance|(is)?(neg|pos)(ative|itive)|(is)?(friend|enemy)"));
  private static final Predicate<String> FOR_SHOW =
      Columns.named(
          "(edge|x|head|tail)?label|(shared)?name|title|tooltip|url|(note|remark|comment|description)s?|(font|fill)?colou?r|[rgb]|style|dir|directed|constraint|(pen)?width|font.*|arrow.*");

  /** Seconds or finer since 1970, a date in eight digits or as ISO has it, and a year. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:[6-9]\\d{8}|1\\d{9})(?:\\d{3})*(?:\\.\\d*)?|1\\.\\d+[eE]\\+?0?9|(?:19|20)\\d\\d(?:-?[01]\\d-?[0-3]\\d(?:[T ].*)?)?|\\d\\d?:\\d\\d(?::\\d\\d)?");

  final int position;

  /** Empty for a column without a header. */
  final String name;

  /** Its first different values; one more than a few shows that it has many. */
  final Set<String> values = new LinkedHashSet<>();

  long filled;
  long numbers;
  private boolean times = true;

  FieldTally(int position, String name) {
    this.position = position;
    this.name = name;
  }

  void see(String value) {
    if (!value.isEmpty()) {
      filled++;
      numbers += Numbers.small(value) >= 0 || Numbers.isNumber(value) ? 1 : 0;
      times = times && TIME.matcher(value).matches();
      if (values.size() <= FEW_VALUES) {
        values.add(value.toLowerCase(Locale.ROOT));
      }
    }
  }

  /** Returns 1, -1 or 0, or null for a text that is no sign. */
  static @Nullable Integer signOf(String text) {
    long number = Numbers.whole(Numbers.unwrapped(text));
    if (number >= -1 && number <= 1) {
      return (int) number;
    }
    if (PLUS.matcher(text).matches()) {
      return 1;
    }
    return MINUS.matcher(text).matches() ? Integer.valueOf(-1) : null;
  }

  boolean hasFewValues() {
    return values.size() <= FEW_VALUES;
  }

  boolean holdsTimes() {
    return times && filled > 0;
  }

  /**
   * Returns whether all its values are signs. Ones and zeros alone are not, as 0 may be "against".
   */
  boolean holdsSigns() {
    return filled > 0
        && hasFewValues()
        && values.stream().allMatch(value -> signOf(value) != null)
        && (has(-1) || !has(0));
  }

  /** Returns whether it is surely the sign. Nothing but dashes may as well be missing values. */
  boolean isSign() {
    return holdsSigns()
        && (Columns.SIGN.test(name)
            || (numbers == 0 && (has(1) || values.stream().anyMatch(value -> value.length() > 1))));
  }

  /** Returns whether it could tell the negative edges from the others. */
  boolean mayBeSign(boolean clustering) {
    return !Columns.ID_OR_TIME.test(name)
        && ((holdsSigns() && has(-1) && numbers > 0)
            || isSign()
            || Columns.SIGN.test(name)
            || (hasFewValues() && values.stream().anyMatch(HOSTILE))
            || (hasFewValues() && values.size() > 1 && (clustering || NAMES_A_STANCE.test(name))));
  }

  /** Returns whether it cannot be the weight: an id, a time, a label, or the same on all edges. */
  boolean isNoWeight() {
    boolean constant = values.size() == 1 && !name.isEmpty();
    return Columns.ID_OR_TIME.test(name)
        || (holdsTimes()
            && (name.isEmpty() || values.stream().allMatch(value -> value.length() > 4)))
        || (constant && (numbers == 0 || has(1)))
        || (FOR_SHOW.test(name) && (numbers == 0 || (constant && !name.equalsIgnoreCase("label"))));
  }

  /**
   * Returns the values of {@code --signs} that make one of its words, or its hostile ones,
   * negative.
   */
  List<String> signings() {
    List<Predicate<String>> choices =
        values.stream().anyMatch(HOSTILE)
            ? List.of(HOSTILE)
            : values.stream().<Predicate<String>>map(value -> value::equals).toList();
    return choices.stream()
        .map(
            negative ->
                values.stream()
                    .map(
                        value ->
                            value
                                + "="
                                + (negative.test(value) ? -1 : value.equals("neutral") ? 0 : 1))
                    .collect(joining(",")))
        .filter(signs -> signs.split("[,=]", -1).length == 2 * values.size())
        .toList();
  }

  private boolean has(int sign) {
    return values.stream().anyMatch(value -> Objects.equals(signOf(value), sign));
  }
}
