package maxccut.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions of an edge list's columns, from 0. Without weights, {@code weight} is -1. */
public record Columns(int tail, int head, int weight) {
  private static final Predicate<String> TAIL =
      named(
          "(source|src|from|tail|start|origin)(node|vertex)?(id|name)?|(node|vertex|v|id)[1a]|u|i");
  private static final Predicate<String> HEAD =
      named(
          "(target|tgt|dst|dest|destination|to|head|end)(node|vertex)?(id|name)?"
              + "|(node|vertex|v|id)[2b]|v|j");

  /** The names that weights have, from the surest to the least sure. */
  public static final List<Predicate<String>> WEIGHT_NAMES =
      List.of(
          "weight"::equalsIgnoreCase,
          named("(edge)?weights?|w|wt"),
          named(".*weight.*|value|cost|capacity|rating|score|strength|gewicht|poids|peso"),
          named("bias|coupling|coeff?(icient)?|magnitude"));

  public static final Predicate<String> SIGN = named("(edge|link|weight)?(signs?|polarity)");
  private static final Predicate<String> WEIGHT = WEIGHT_NAMES.get(1);

  public static final Predicate<String> NOT_WEIGHT =
      named("|unnamed0|(edge|row)?(id|index|key|no|nr)|time|timestamp|ts|date|year|label|type");

  /** Returns the columns that the user gave, or null if they have names that the row lacks. */
  public static @Nullable Columns given(List<String> wanted, TextRow row) {
    int[] found = {-1, -1, -1};
    for (int i = 0; i < wanted.size(); i++) {
      String name = wanted.get(i).strip();
      int position = Numbers.small(name);
      found[i] = position > 0 ? position - 1 : find(row, name::equalsIgnoreCase);
      if (found[i] < 0) {
        return null;
      }
    }
    return new Columns(found[0], found[1], found[2]);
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
      return new Columns(find(header, TAIL), find(header, HEAD), -1);
    }
    int first = header.width() > 2 && NOT_WEIGHT.test(header.get(0)) ? 1 : 0;
    first += first == 0 && header.width() > 2 && find(header, WEIGHT) == 0 ? 1 : 0;
    return new Columns(first, first + 1, -1);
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
