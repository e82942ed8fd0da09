package maxccut.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns, from 0, that have the ends of an edge list's edges; and what columns are called. */
public record Columns(int tail, int head) {
  private static final Predicate<String> TAIL =
      named(
          "(source|src|from|tail|start|origin)(node|vertex)?(id|name)?|(node|vertex|v|id)[1a]|u|i");
  private static final Predicate<String> HEAD =
      named(
          "(target|tgt|dst|dest|destination|to|head|end)(node|vertex)?(id|name)?"
              + "|(node|vertex|v|id)[2b]|v|j");

  /** The names that make a field the weight, from the surest to the least sure. */
  public static final List<Predicate<String>> WEIGHT_NAMES =
      List.of(
          "weight"::equalsIgnoreCase,
          named("(edge)?weights?|w|wt"),
          named(".*weight.*|value|cost|capacity|rating|score|strength|gewicht|poids|peso"),
          named("bias|coupling|coeff?(icient)?|magnitude"));

  public static final Predicate<String> SIGN = named("(edge|link|weight)?(signs?|polarity)");
  private static final Predicate<String> WEIGHT = WEIGHT_NAMES.get(1);

  /** The fields of an edge that cannot matter, whatever they hold: ids, times and positions. */
  public static final Predicate<String> ID_OR_TIME =
      named(
          "unnamed0|(edge|row|link)?(id|uid|index|idx|key|no|nr)|(unix|date|start|end)?time(stamp)?s?|ts|date|year|created(at)?|pos|lp|(tail|head)(port|lp)");

  /** Returns the ends that the user gave, or null if one has a name that the row lacks. */
  public static @Nullable Columns given(List<String> wanted, TextRow row) {
    int tail = position(wanted.get(0), row);
    int head = position(wanted.get(1), row);
    return tail < 0 || head < 0 ? null : new Columns(tail, head);
  }

  /** Returns the column that the user means by a name or by a number from 1, or else -1. */
  public static int position(String wanted, TextRow header) {
    int number = Numbers.small(wanted.strip());
    return number > 0 ? number - 1 : find(header, wanted.strip()::equalsIgnoreCase);
  }

  /** Returns whether a row names both ends in words that are usual for them. */
  public static boolean namesBothEnds(TextRow row) {
    return find(row, TAIL) >= 0 && find(row, HEAD) >= 0;
  }

  /** Returns whether a column's name is one that weights usually have. */
  public static boolean isWeight(String name) {
    return SIGN.test(name) || WEIGHT_NAMES.stream().anyMatch(test -> test.test(name));
  }

  /** Returns the ends under a header: by name, or else the first two columns that are no index. */
  public static Columns endsUnder(TextRow header) {
    if (namesBothEnds(header)) {
      return new Columns(find(header, TAIL), find(header, HEAD));
    }
    int first =
        header.width() > 2 && (header.get(0).matches("\\W*") || ID_OR_TIME.test(header.get(0)))
            ? 1
            : 0;
    first += first == 0 && header.width() > 2 && find(header, WEIGHT) == 0 ? 1 : 0;
    return new Columns(first, first + 1);
  }

  /** Returns a test for a column's name that ignores letter case, spaces and punctuation. */
  public static Predicate<String> named(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return name ->
        name.length() < 100
            && pattern
                .matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches();
  }

  /** Returns the first column whose name passes a test, or -1. */
  public static int find(TextRow header, Predicate<String> test) {
    return IntStream.range(0, header.width())
        .filter(column -> test.test(header.get(column)))
        .findFirst()
        .orElse(-1);
  }
}
