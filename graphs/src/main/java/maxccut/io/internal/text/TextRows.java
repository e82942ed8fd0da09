package maxccut.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, without comments. */
public class TextRows implements AutoCloseable {
  /** How many rows are looked at to detect a format or a layout. */
  public static final int SAMPLE_SIZE = 200;

  /** Where {@link Source#sample} cuts a line short. */
  public static final int LONGEST_SAMPLE_LINE = 4096;

  private static final int MOST_LINES_IN_A_ROW = 200;
  private static final int LONGEST_JOINED_ROW = 1 << 20;

  /** The line under the header of a Markdown table, or around one that a database printed. */
  private static final Pattern RULE =
      Pattern.compile("(?=.*[|+])(?=.*[-=]{2}|\\|(?:\\h*:?-:?\\h*\\|){2})[-=|+:\\h]++");

  private final Source source;
  private final Lines lines;
  private final char delimiter;
  private Predicate<String> isComment = TextRows::isComment;
  private ObjLongConsumer<String> onComment = (comment, line) -> {};

  private boolean emptyCells;

  public TextRows(Source source, char delimiter) {
    this.source = source;
    this.lines = source.lines();
    this.delimiter = delimiter;
  }

  /** Returns up to {@code most} further rows. */
  public List<TextRow> take(int most) {
    List<TextRow> rows = new ArrayList<>();
    while (rows.size() < most) {
      TextRow row = next();
      if (row == null) {
        break;
      }
      rows.add(row);
    }
    return rows;
  }

  /** Makes rows keep the empty cells at their end, which count in a matrix. */
  public TextRows withEmptyCells() {
    emptyCells = true;
    return this;
  }

  /** Treats more lines as comments. */
  public void alsoSkip(Predicate<String> comments) {
    isComment = isComment.or(comments);
  }

  public void onComment(ObjLongConsumer<String> listener) {
    onComment = listener;
  }

  /** Returns the next row that has a field, or null at the end. */
  public @Nullable TextRow next() {
    TextRow row = nextOrBlank();
    while (row != null && row.width() == 0) {
      row = nextOrBlank();
    }
    return row;
  }

  public @Nullable TextRow nextOrBlank() {
    String line = lines.next();
    while (line != null && isComment.test(line)) {
      onComment.accept(line, lines.number());
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    long number = lines.number();
    // Tables with tabs often have the line "n m" with a space.
    boolean spaced = delimiter == '\t' && line.indexOf('\t') < 0 && line.matches("[\\d ]++");
    char mark = spaced ? Fields.BLANKS : delimiter;
    List<String> fields = emptyCells ? Fields.splitAll(line, mark) : Fields.split(line, mark);
    for (int joined = 1; fields == null; joined++) {
      boolean mayGoOn =
          delimiter != Fields.BLANKS
              && joined < MOST_LINES_IN_A_ROW
              && line.length() < LONGEST_JOINED_ROW;
      String more = mayGoOn ? lines.next() : null;
      if (more == null) {
        throw source.error(number, "a quote is not closed, or text follows it");
      }
      line = line + ' ' + more;
      fields = Fields.split(line, delimiter);
    }
    return new TextRow(fields, number);
  }

  /** Returns an error at the line last read. */
  public InputException error(String cause) {
    return lines.error(cause);
  }

  protected long line() {
    return lines.number();
  }

  public static boolean isComment(String line) {
    String text = Fields.trim(line);
    return switch (text.isEmpty() ? ' ' : text.charAt(0)) {
      case '#', '%' -> true;
      case '/' -> text.startsWith("//");
      case '|', '+', '-', ':' ->
          text.length() < 1000 && RULE.matcher(text).matches() && !text.matches("[-+]++");
      default -> false;
    };
  }

  @Override
  public void close() {
    lines.close();
  }
}
