package maxccut.io.internal.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import maxccut.io.InputException;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;

/** The tokens of a DOT file, with one of lookahead. */
final class DotTokens {
  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern STRINGS = Pattern.compile(STRING, Pattern.DOTALL);
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\s\\h]++|(?://|#)[^\\n]*+|/\\*.*?(?:\\*/|\\z))"
              + ("|" + STRING + "(?:\\s*+\\+\\s*+" + STRING + ")*+")
              + "|<(?:[^<>]++|<[^<>]*+>)*+>|--|->"
              + "|[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+\\w*+|[\\w\\P{ASCII}&&[^\\h]]++|.",
          Pattern.DOTALL);
  private static final Set<String> SYNTAX =
      Set.of("strict graph digraph subgraph node edge { } [ ] = ; , : -- ->".split(" ", -1));

  private final Source source;
  private final Matcher matcher;
  private final Map<String, Long> firstLines = new HashMap<>();
  private long line = 1;

  /** The next token, or an empty text at the end. */
  private String token = "";

  DotTokens(Source source) throws IOException {
    this.source = source;
    this.matcher = TOKEN.matcher(source.document().stripTrailing());
    advance();
  }

  boolean isAt(String syntax) {
    return token.equalsIgnoreCase(syntax);
  }

  boolean isAtName() {
    return !token.isEmpty() && !SYNTAX.contains(token.toLowerCase(Locale.ROOT));
  }

  /** Passes a keyword or a mark if it is next, and returns whether it was. */
  boolean take(String syntax) {
    boolean there = isAt(syntax);
    if (there) {
      advance();
    }
    return there;
  }

  void expect(String syntax) {
    if (!take(syntax)) {
      throw unexpected();
    }
  }

  /** Returns the name or value that must come next, without its quotes. */
  String name() {
    if (!isAtName()) {
      throw unexpected();
    }
    char first = token.charAt(0);
    if (token.length() == 1 && first < 0x80 && first != '_' && !Character.isLetterOrDigit(first)) {
      throw error(Wording.quote(token) + " is not closed or is no DOT");
    }
    String text = first == '<' ? token.substring(1, token.length() - 1) : token;
    if (first == '"') {
      text =
          STRINGS
              .matcher(token)
              .results()
              .map(part -> token.substring(part.start() + 1, part.end() - 1))
              .collect(Collectors.joining());
    }
    text = text.replace("\\\n", "").replace("\\\"", "\"");
    firstLines.putIfAbsent(text, line);
    advance();
    return text;
  }

  long firstLineOf(String text) {
    return firstLines.getOrDefault(text, 1L);
  }

  InputException error(String cause) {
    return source.error(line, cause);
  }

  private InputException unexpected() {
    return error(
        token.isEmpty()
            ? "a bracket is not closed; is the file truncated?"
            : "this is not valid DOT at " + Wording.quote(token));
  }

  private void advance() {
    do {
      line += token.chars().filter(c -> c == '\n').count();
      token = matcher.find() ? matcher.group() : "";
    } while (!token.isEmpty() && matcher.start(1) >= 0);
  }
}
