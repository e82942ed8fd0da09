package maxccut.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a line into trimmed fields, with quotes as in CSV. This is the hot loop of loading. */
public final class Fields {
  /** The delimiter that stands for any run of blanks. */
  public static final char BLANKS = ' ';

  private static final char[] DELIMITERS = {'\t', ';', '|', ','};
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++ ++[-+.\\d].*+");
  private static final Pattern COMMA_IN_WEIGHT =
      Pattern.compile("\\s*+[^\\s,]++\\s++[^\\s,]++\\s++(?:[-+]?[\\d.]++,\\d|[{#]).*+");

  /** Names with commas of their own between blanks: {@code x[0,1] x[0,2]} and {@code 0,1 0,2}. */
  private static final Pattern COMMAS_IN_NAMES =
      Pattern.compile(
          "(?:[^,(\\[]++|\\([^()]*+\\)|\\[[^\\[\\]]*+])*+"
              + "|\\h*+(?:[^\\s,]++(?:,-?\\d++)++(?:\\h++|$)){2}(?:[^\\s,]++\\h*+)?"
              + "|\\h*+(?:\\S++(?<!,)\\h++){2}\\{.*+");

  /** The attributes at the end of NetworkX's rows are one field. */
  private static final Pattern DICT = Pattern.compile("\\{\\h*+(?:['\"].*)?}[\\h,;|]*+(?:#.*)?");

  private Fields() {}

  /** Returns the delimiter that splits at least half of these lines, or else {@link #BLANKS}. */
  public static char detectDelimiter(List<String> lines) {
    for (char delimiter : DELIMITERS) {
      long split = lines.stream().filter(line -> separates(delimiter, line)).count();
      // A spreadsheet's empty rows are nothing but delimiters, and speak against none.
      long filled =
          lines.stream()
              .filter(line -> line.isEmpty() || !line.chars().allMatch(c -> c == delimiter))
              .count();
      if (split > 0 && 2 * split >= filled) {
        return delimiter;
      }
    }
    return BLANKS;
  }

  /** Returns the fields without empty ones at the end, or null if a double quote is not closed. */
  public static @Nullable List<String> split(String line, char delimiter) {
    List<String> fields = splitAll(line, delimiter);
    while (fields != null && !fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Like {@link #split}, but with the empty fields at the end. */
  static @Nullable List<String> splitAll(String line, char delimiter) {
    List<String> fields = new ArrayList<>(4);
    int at = skipBlanks(line, 0, delimiter);
    while (at < line.length()) {
      char first = line.charAt(at);
      if (delimiter == BLANKS && fields.size() >= 2 && (first == '#' || first == '%')) {
        break;
      }
      if (first == '{'
          && !fields.isEmpty()
          && DICT.matcher(line).region(at, line.length()).matches()) {
        fields.add(line.substring(at, line.lastIndexOf('}') + 1));
        break;
      }
      int closing = first == '"' || first == '\'' ? closingQuote(line, at, delimiter) : -1;
      if (closing < 0 && first == '"') {
        return null;
      }
      int end = Math.max(at, closing);
      while (end < line.length() && !ends(line.charAt(end), delimiter)) {
        end++;
      }
      String text =
          closing < 0
              ? line.substring(at, end)
              : line.substring(at + 1, closing).replace("" + first + first, "" + first);
      fields.add(trim(text));
      at = skipBlanks(line, end + 1, delimiter);
      if (at >= line.length() && end < line.length() && delimiter != BLANKS) {
        fields.add("");
      }
    }
    return fields;
  }

  /** Returns a field that {@link #split} reads back as this text, whatever the delimiter. */
  public static String quoteIfNeeded(String text) {
    boolean plain =
        text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-.+:@".indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean separates(char delimiter, String line) {
    List<String> fields = line.indexOf(delimiter) < 0 ? null : split(line, delimiter);
    if (fields == null || fields.size() < 2) {
      // The row of a matrix may have a label and only empty cells.
      return fields != null
          && fields.size() == 1
          && line.endsWith("" + delimiter + delimiter)
          && !fields.get(0).contains(" ");
    }
    // Neither "1 2<tab>3" nor "a b 0,5" is a table with that delimiter.
    return !TWO_NUMBERS.matcher(fields.get(0)).matches()
        && !(delimiter == '\t' && TWO_NUMBERS.matcher(fields.get(1)).matches())
        && !(delimiter == ',' && COMMA_IN_WEIGHT.matcher(line).matches())
        && !(delimiter == ',' && COMMAS_IN_NAMES.matcher(line).matches());
  }

  /** Returns the position of the quote that ends a field, or -1. */
  private static int closingQuote(String line, int opening, char delimiter) {
    char quote = line.charAt(opening);
    int at = line.indexOf(quote, opening + 1);
    while (at >= 0 && at + 1 < line.length() && line.charAt(at + 1) == quote) {
      at = line.indexOf(quote, at + 2);
    }
    if (at < 0) {
      return -1;
    }
    int after = delimiter == BLANKS ? at + 1 : skipBlanks(line, at + 1, delimiter);
    return after == line.length() || ends(line.charAt(after), delimiter) ? at : -1;
  }

  private static int skipBlanks(String line, int from, char delimiter) {
    int at = from;
    while (at < line.length()
        && isBlank(line.charAt(at))
        && (delimiter == BLANKS || line.charAt(at) != delimiter)) {
      at++;
    }
    return at;
  }

  private static boolean ends(char c, char delimiter) {
    return delimiter == BLANKS ? isBlank(c) : c == delimiter;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && Character.isSpaceChar(c));
  }
}
