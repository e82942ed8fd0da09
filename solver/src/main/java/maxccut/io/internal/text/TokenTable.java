package maxccut.io.internal.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import org.jgrapht.nio.EventDrivenImporter;

/**
 * Stands between a GML file and JGraphT's parser. That parser reads numbers as doubles, splits
 * {@code 1e-5} into three tokens, and fails on many letters and escapes. So it gets the file with
 * each name and value replaced by its index in this table, on the same lines.
 */
public final class TokenTable {
  private static final int DEEPEST_NESTING = 100;
  private static final Pattern PARSER_LINE = Pattern.compile("line (\\d+):");

  private final Source source;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Long> firstLines = new ArrayList<>();
  private long line = 1;
  private int depth;

  public TokenTable(Source source) {
    this.source = source;
  }

  /**
   * Returns the document with each token replaced. The pattern must match anywhere; what its first
   * group matches, blanks and comments, is dropped.
   */
  public String rewrite(String document, Pattern token, UnaryOperator<String> replacement) {
    StringBuilder rewritten = new StringBuilder();
    Matcher matcher = token.matcher(document.stripTrailing());
    while (matcher.find()) {
      if (matcher.start(1) < 0) {
        rewritten.append(replacement.apply(matcher.group())).append(' ');
      }
      for (int at = matcher.start(); at < matcher.end(); at++) {
        if (document.charAt(at) == '\n') {
          rewritten.append('\n');
          line++;
        }
      }
    }
    if (depth > 0) {
      throw error("a bracket is not closed; is the file truncated?");
    }
    return rewritten.toString();
  }

  public void parse(EventDrivenImporter<?, ?> importer, String rewritten, GraphFormat format) {
    try {
      importer.importInput(new StringReader(rewritten));
    } catch (InputException ours) {
      throw ours;
    } catch (RuntimeException e) {
      // After a syntax error, the importer can fail with any exception while it unwinds.
      if (e.getCause() instanceof InputException ours) {
        throw ours;
      }
      Matcher where = PARSER_LINE.matcher(String.valueOf(e.getMessage()));
      long at = where.find() ? Long.parseLong(where.group(1)) : line;
      throw source.error(at, "this is not valid " + Wording.title(format));
    }
  }

  public int indexOf(String text) {
    return indexes.computeIfAbsent(
        text,
        unused -> {
          texts.add(text);
          firstLines.add(line);
          return texts.size() - 1;
        });
  }

  public String text(int index) {
    return texts.get(index);
  }

  /** Returns the text for an index that the parser reports as a string. */
  public String text(String index) {
    return text((int) Double.parseDouble(index));
  }

  public long firstLineOf(String text) {
    return firstLines.get(indexOf(text));
  }

  public int depth() {
    return depth;
  }

  /** Follows the brackets. The parser is recursive, and stops silently at one too many. */
  public void nest(int change) {
    depth += change;
    if (depth < 0) {
      throw error("a bracket closes that was not opened");
    }
    if (depth > DEEPEST_NESTING) {
      throw error("brackets are nested more than " + DEEPEST_NESTING + " deep");
    }
  }

  public InputException error(String cause) {
    return source.error(line, cause);
  }
}
