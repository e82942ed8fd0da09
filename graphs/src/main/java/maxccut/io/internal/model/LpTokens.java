package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;

/** The tokens of an LP file, with one of lookahead. */
final class LpTokens {
  /** What a token is. */
  enum LpToken {
    /** A keyword that begins a section, in lowercase. */
    SECTION,
    /** A name and a colon, which name the objective or a constraint. */
    LABEL,
    NAME,
    NUMBER,
    OPERATOR,
    END
  }

  static final String SENSE = "m(?:in|ax)(?:imi[sz]e|imum)?";
  static final String CONSTRAINTS =
      "subject\\h++to|such\\h++that|s\\.t\\.?|st\\.?|lazy\\h++constraints|user\\h++cuts|general\\h++constraints|gencons|sos[12]?";
  static final String OTHER_SECTIONS =
      "bounds?|bin(?:ary|aries)?|gen(?:erals?)?|int(?:egers?)?|semi(?:s|-continuous)?|pwlobj|end";

  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\h*+((?:"
              + SENSE
              + ")(?=$|[\\h:])|(?:"
              + CONSTRAINTS
              + "|"
              + OTHER_SECTIONS
              + ")(?=\\h*+:?\\h*+$|\\h++[^:\\h]))\\h*+:?");

  /** A name may have an index in brackets, as in {@code x[0,-1]}. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\h*+(?:((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|([<>=]++|[-+\u2212*^/:\\[\\]])"
              + "|((?:\\[(?<=\\S\\[)[^\\[\\]\\h]*+]|\\([^()\\h]*+\\)|[^\\h<>=+\u2212*^:\\[\\]-])++)(\\h*+:)?)");

  private final Source source;
  private final Lines lines;
  private final Matcher rest = TOKEN.matcher("").useTransparentBounds(true);
  private final Matcher section = SECTION.matcher("");
  private LpToken kind = LpToken.END;
  private String text = "";

  LpTokens(Source source, Lines lines) {
    this.source = source;
    this.lines = lines;
    advance();
  }

  boolean isAt(LpToken wanted) {
    return kind == wanted;
  }

  boolean isAt(String operator) {
    return kind == LpToken.OPERATOR && text.equals(operator);
  }

  boolean isInSection() {
    return kind != LpToken.SECTION && kind != LpToken.END;
  }

  String text() {
    return text;
  }

  long line() {
    return lines.number();
  }

  /** Passes an operator if it is next, and returns whether it was. */
  boolean take(String operator) {
    boolean there = isAt(operator);
    if (there) {
      advance();
    }
    return there;
  }

  /** Returns the token that must come next. */
  String expect(LpToken wanted, String what) {
    if (kind != wanted) {
      throw expected(what);
    }
    String found = text;
    advance();
    return found;
  }

  InputException expected(String what) {
    return error(
        "expected "
            + what
            + (kind == LpToken.END ? "; is the file truncated?" : ", but found " + quote(text)));
  }

  InputException error(String cause) {
    return source.error(Math.max(1, lines.number()), cause);
  }

  void advance() {
    while (!rest.lookingAt()) {
      String line = lines.next();
      if (line == null) {
        set(LpToken.END, "");
        return;
      }
      // A name may begin with # or %, so such a line is a comment only above the model.
      int comment = kind == LpToken.END && TextRows.isComment(line) ? 0 : line.indexOf('\\');
      String code = comment < 0 ? line : line.substring(0, comment);
      rest.reset(code);
      if (section.reset(code).lookingAt()) {
        rest.region(section.end(), code.length());
        set(LpToken.SECTION, section.group(1).toLowerCase(Locale.ROOT));
        return;
      }
    }
    if (rest.group(1) != null) {
      set(LpToken.NUMBER, rest.group(1));
    } else if (rest.group(2) != null) {
      set(LpToken.OPERATOR, rest.group(2).replace('\u2212', '-'));
    } else {
      set(rest.group(4) == null ? LpToken.NAME : LpToken.LABEL, rest.group(3));
    }
    rest.region(rest.end(), rest.regionEnd());
  }

  private void set(LpToken newKind, String newText) {
    kind = newKind;
    text = newText;
  }
}
