package maxccut.io.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.ReadFlag;
import maxccut.io.internal.formats.MatrixMarketReader;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Reads what stands around a model's entries. A plain offset or scale, in a comment or on a row of
 * its own, is passed on as such. Any other comment is passed on as {@link Prose}.
 */
public final class Remarks {
  /** Finds the text of a comment that starts with {@code #}, {@code %} or {@code //}. */
  public static final Pattern COMMENT = Pattern.compile("(?:^\"|^|\\h)(?:[#%]|//)(.*)");

  /** The same where a line that starts with {@code c} is a comment too. */
  public static final Pattern C_COMMENT =
      Pattern.compile("(?:^\\h*+\"?[cC]\\b|(?:^\"|^|\\h)(?:[#%]|//))(.*)");

  /** A line with nothing but a key and a number. A comma either separates or is a decimal mark. */
  private static final List<Pattern> ALONE =
      List.of(alone("[\\h:=,;|\"']", "\\."), alone("[\\h:=;|\"']", "[.,]"));

  private static final int MOST_ROWS = 30;
  private static final int LONGEST = 2000;

  private record Setting(String key, String value, long line) {}

  private Remarks() {}

  /** Reads the comments of a file whose other lines have a syntax of their own. */
  public static void readComments(Source source, Statements statements, Pattern comment) {
    scan(source, statements, comment);
  }

  /** Reads comments and rows, and returns the file without the rows that were no entries. */
  public static Source readAroundRows(Source source, Statements statements, Pattern comment) {
    List<Setting> rows = scan(source, statements, comment);
    Map<Long, String> blanks = new HashMap<>();
    rows.forEach(row -> blanks.put(row.line, ""));
    Set<Boolean> seen = new HashSet<>();
    for (Setting row : rows) {
      if (rows.size() > MOST_ROWS || isVariable(row.key, source.withLines(blanks))) {
        blanks.remove(row.line);
      } else if (!seen.add(Statements.OFFSET.test(row.key)) && !source.has(ReadFlag.OFFSET)) {
        throw source.error(
            row.line,
            "a second row states the "
                + row.key
                + "; keep one, or give the right one with --offset");
      } else {
        statements.attribute(row.key, row.value, row.line);
      }
    }
    return source.withLines(blanks);
  }

  /** Returns whether a comment's text states an offset or a scale. */
  static boolean isSetting(String text) {
    return setting(text, 0) != null;
  }

  /** Passes on the comments, and returns the rows that look like settings. */
  private static List<Setting> scan(Source source, Statements statements, Pattern comment) {
    List<Setting> rows = new ArrayList<>();
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.chars().allMatch(c -> (c >= '+' && c <= '9' && c != '/') || c <= ' ')) {
          continue;
        }
        Matcher found = comment.matcher(line);
        boolean commented = found.find();
        Setting stated = commented ? setting(found.group(1), lines.number()) : null;
        if (stated != null) {
          statements.attribute(stated.key, stated.value, stated.line);
        } else if (commented && !MatrixMarketReader.BANNER.matcher(line).lookingAt()) {
          statements.remark(
              new Remark(
                  found.group(1).substring(0, Math.min(LONGEST, found.group(1).length())),
                  lines.number(),
                  true));
        }
        Optional.ofNullable(
                setting(commented ? line.substring(0, found.start()) : line, lines.number()))
            .ifPresent(rows::add);
      }
    }
    return rows;
  }

  /** A row states nothing if another has its key as a variable. */
  private static boolean isVariable(String key, Source others) {
    Pattern field =
        Pattern.compile("(?<![^\\h,;|\"'])" + Pattern.quote(key) + "(?![^\\h,;|\"']).*\\d");
    try (Lines lines = others.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.contains(key) && !TextRows.isComment(line) && field.matcher(line).find()) {
          return true;
        }
      }
    }
    return false;
  }

  private static @Nullable Setting setting(String text, long line) {
    for (Pattern pattern : ALONE) {
      Matcher setting = pattern.matcher(text);
      if (text.length() < LONGEST && setting.matches()) {
        return new Setting(setting.group(1), setting.group(2), line);
      }
    }
    return null;
  }

  private static Pattern alone(String separator, String decimalMark) {
    return Pattern.compile(
        "(?i)[\\h#%*,;|\"']*+(?:c\\h++)?("
            + Statements.OFFSET_WORDS
            + "|"
            + Statements.SCALE_WORDS
            + ")"
            + separator
            + "++([-+\u2212]?(?:\\d++(?:"
            + decimalMark
            + "\\d*+)?|\\.\\d++)(?:e[-+]?\\d++)?)[\\h*\\\\,;|\"']*+");
  }
}
