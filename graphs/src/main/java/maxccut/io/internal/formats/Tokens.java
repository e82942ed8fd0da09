package maxccut.io.internal.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;

/** The tokens of a document with brackets, with one of lookahead. */
final class Tokens {
  private static final int DEEPEST_NESTING = 100;

  private final Source source;
  private final Matcher matcher;
  private long line = 1;
  private long passedLine = 1;

  /** The next token, or an empty text at the end. */
  private String token = "";

  /** The pattern's first group matches what is skipped: blanks and comments. */
  Tokens(Source source, Pattern pattern) {
    this.source = source;
    this.matcher = pattern.matcher(source.document().stripTrailing());
    next();
  }

  String peek() {
    return token;
  }

  String next() {
    String passed = token;
    passedLine = line;
    do {
      line += token.chars().filter(c -> c == '\n').count();
      token = matcher.find() ? matcher.group() : "";
    } while (!token.isEmpty() && matcher.start(1) >= 0);
    return passed;
  }

  /** Passes a keyword or a mark if it is next, and returns whether it was. */
  boolean take(String syntax) {
    boolean there = token.equalsIgnoreCase(syntax);
    if (there) {
      next();
    }
    return there;
  }

  void checkDepth(int depth) {
    if (depth > DEEPEST_NESTING) {
      throw error("brackets are nested more than " + DEEPEST_NESTING + " deep");
    }
  }

  /** Returns the refusal of the next token, which follows the words for it. */
  InputException unexpected(String words) {
    return source.error(
        line,
        token.isEmpty()
            ? "a bracket is not closed; is the file truncated?"
            : words + Wording.quote(token));
  }

  /** Returns an error at the token that was passed last. */
  InputException error(String cause) {
    return source.error(passedLine, cause);
  }
}
