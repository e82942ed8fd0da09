package maxccut.io.internal.model;

import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.ModelOptions;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Reads what stands around a model's entries. An offset or a scale in a comment, or on a row of its
 * own, is passed on. Whatever else might change the objective gets a note.
 */
public final class Remarks {
  /** Finds the text of a comment that starts with {@code #}, {@code %} or {@code //}. */
  public static final Pattern COMMENT = Pattern.compile("(?:^\"|^|\\h)(?:[#%]|//)(.*)");

  /** The same where a line that starts with {@code c} is a comment too. */
  public static final Pattern C_COMMENT =
      Pattern.compile("(?:^\\h*+\"?[cC]\\b|(?:^\"|^|\\h)(?:[#%]|//))(.*)");

  private static final String KEY =
      "(" + Statements.OFFSET_WORDS + "|" + Statements.SCALE_WORDS + ")";
  private static final String NUMBER =
      "([-+\u2212]?(?:\\d++(?:%s\\d*+)?|\\.\\d++)(?:e[-+]?\\d++)?)";

  /** A line with nothing but a key and a number. A comma either separates or is a decimal mark. */
  private static final List<Pattern> ALONE =
      List.of(alone("[\\h:=,;|\"']", "\\."), alone("[\\h:=;|\"']", "[.,]"));

  /** One of several settings in a comment, as in {@code n=4, offset=7.5}. */
  private static final Pattern AMONG_OTHERS =
      Pattern.compile(
          "(?i)(?:^[#%\\h]*+|[,;|(]\\h*+|\\w=[^\\s=]++\\h++|\\d\\h++)"
              + KEY
              + "\\h*+[:=]\\h*+"
              + NUMBER.formatted("\\.")
              + "(?=\\h*+(?:$|[;|)]|,\\D)|\\h++\\w++\\h*+[:=])");

  private static final Pattern MENTION =
      Pattern.compile("(?i)offset|const|shift|scal(e|ing)|factor|multipl|divid");
  private static final Pattern LONE_NUMBER = Pattern.compile("(?<![\\w.])\\d");
  private static final Pattern OPPOSITE_SIGN =
      Pattern.compile(
          "(?i)=\\h*+[-\u2212]\\h*+(\\(?(1/2|0\\.5)\\)?[\\h*]*+)?(\\\\?sum|[\u03a3\u2211]|J)|(?<!anti-?)ferromagnetic");
  private static final Pattern MAXIMIZE =
      Pattern.compile("(?i)\\bmaximi[sz]|\\bsense\\W++max|^\\W*+max\\W*+$");
  private static final List<String> MARKS =
      List.of("#", "%", "//", "\\", "offset", "const", "shift", "scal");
  private static final int MOST_TITLES = 30;
  private static final int LONGEST = 2000;

  private record Setting(String key, String value, long line) {}

  private final Source source;
  private final Statements statements;
  private final List<Setting> rows = new ArrayList<>();
  private @Nullable String mention;
  private @Nullable String number;
  private @Nullable String oppositeSign;
  private @Nullable String maximize;

  private Remarks(Source source, Statements statements) {
    this.source = source;
    this.statements = statements;
  }

  /** Reads the comments of a file whose other lines have a syntax of their own. */
  public static void readComments(Source source, Statements statements, Pattern comment)
      throws IOException {
    Remarks remarks = new Remarks(source, statements);
    remarks.scan(comment, false);
    remarks.warn();
  }

  /** Reads comments and rows, and returns the file without the rows that were no entries. */
  public static Source readAroundRows(Source source, Statements statements, Pattern comment)
      throws IOException {
    Remarks remarks = new Remarks(source, statements);
    remarks.scan(comment, true);
    Source entries = source.withLines(remarks.takeRows());
    remarks.warn();
    return entries;
  }

  /** Returns whether a comment's text states an offset or a scale. */
  static boolean isSetting(String text) {
    return text.length() < LONGEST && alone(text, 0) != null;
  }

  private void scan(Pattern comment, boolean withRows) throws IOException {
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (lines.number() > MOST_TITLES && isPlainEntry(line)) {
          continue;
        }
        Matcher found = comment.matcher(line);
        String data = line;
        if (found.find()) {
          readComment(
              found.group(1).substring(0, Math.min(LONGEST, found.group(1).length())),
              lines.number());
          data = line.substring(0, found.start());
        }
        if (withRows && data.length() < LONGEST) {
          Setting setting = alone(data, lines.number());
          if (setting != null) {
            rows.add(setting);
          } else if (lines.number() <= MOST_TITLES) {
            readTitle(data, lines.number());
          }
        }
      }
    }
  }

  /**
   * A quick test for the bulk of a file: no comment, and none of the words for offset and scale.
   */
  private static boolean isPlainEntry(String line) {
    String text = line.toLowerCase(Locale.ROOT);
    for (String mark : MARKS) {
      if (text.contains(mark)) {
        return false;
      }
    }
    return !text.stripLeading().startsWith("c");
  }

  private void readComment(String text, long line) {
    Setting whole = alone(text, line);
    if (whole != null) {
      state(whole);
      return;
    }
    Matcher part = AMONG_OTHERS.matcher(text);
    boolean stated = false;
    for (int from = 0; part.find(from); from = part.end(1) + 1) {
      state(new Setting(part.group(1), part.group(2), line));
      stated = true;
    }
    if (!stated && LONE_NUMBER.matcher(text).find()) {
      number = requireNonNullElse(number, where(text, line));
      mention = mention == null && MENTION.matcher(text).find() ? where(text, line) : mention;
    }
    readWords(text, line);
  }

  /** A sentence has more fields than an entry. */
  private void readTitle(String text, long line) {
    if (mention == null
        && text.matches("\\h*+(\\p{L}\\S*+\\h++){3}.*\\d.*")
        && MENTION.matcher(text).find()) {
      mention = where(text, line);
    }
    readWords(text, line);
  }

  private void readWords(String text, long line) {
    oppositeSign =
        oppositeSign == null && OPPOSITE_SIGN.matcher(text).find()
            ? where(text, line)
            : oppositeSign;
    maximize = maximize == null && MAXIMIZE.matcher(text).find() ? where(text, line) : maximize;
  }

  /** A row states nothing if another has its key as a variable. */
  private Map<Long, String> takeRows() throws IOException {
    Map<Long, String> blanks = new HashMap<>();
    if (rows.size() > MOST_TITLES) {
      return blanks;
    }
    rows.forEach(row -> blanks.put(row.line, ""));
    Set<String> seen = new HashSet<>();
    for (Setting row : rows) {
      if (isVariable(row.key, source.withLines(blanks))) {
        blanks.remove(row.line);
        statements.note(quote(row.key) + " is taken as a variable (see --offset)");
      } else if (!seen.add(Statements.OFFSET.test(row.key) ? "offset" : "scale")
          && statements.user().offset() == null) {
        throw source.error(
            row.line, "a second row states the " + row.key + "; keep one, or see --offset");
      } else {
        state(row);
        statements.note("line " + row.line + " states the " + row.key);
      }
    }
    return blanks;
  }

  private static boolean isVariable(String key, Source others) throws IOException {
    Pattern field = Pattern.compile("(?<![^\\h,;|\"'])" + Pattern.quote(key) + "(?![^\\h,;|\"'])");
    try (Lines lines = others.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.contains(key)
            && !TextRows.isComment(line)
            && field.matcher(line).find()
            && LONE_NUMBER.matcher(line).find()) {
          return true;
        }
      }
    }
    return false;
  }

  private void state(Setting setting) {
    statements.attribute(setting.key, setting.value, setting.line);
  }

  private void warn() {
    ModelOptions user = statements.user();
    boolean plain = statements.statesOffset() || statements.statesSense();
    String doubt = mention != null || plain ? mention : number;
    if (doubt != null && user.offset() == null && user.scale() == null) {
      statements.note(
          "numbers in comments are not used, such as " + doubt + " (see --offset and --scale)");
    }
    if (oppositeSign != null
        && !statements.isNegated()
        && user.scale() == null
        && !user.maximize()) {
      statements.note(
          oppositeSign
              + " suggests an energy with the opposite sign, but the entries are added as they are (see --scale -1)");
    }
    if (maximize != null
        && !user.maximize()
        && !statements.statesSense()
        && !statements.isNegatedToMinimize()) {
      statements.note(maximize + " speaks of maximizing (see --maximize)");
    }
  }

  private static String where(String text, long line) {
    return quote(text.strip()) + " on line " + line;
  }

  private static @Nullable Setting alone(String text, long line) {
    for (Pattern pattern : ALONE) {
      Matcher setting = pattern.matcher(text);
      if (setting.matches()) {
        return new Setting(setting.group(1), setting.group(2), line);
      }
    }
    return null;
  }

  private static Pattern alone(String separator, String decimalMark) {
    return Pattern.compile(
        "(?i)[\\h#%*,;|\"']*+(?:c\\h++)?"
            + KEY
            + separator
            + "++"
            + NUMBER.formatted(decimalMark)
            + "[\\h*\\\\,;|\"']*+");
  }
}
