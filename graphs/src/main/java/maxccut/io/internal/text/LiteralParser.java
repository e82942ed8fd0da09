package maxccut.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Parses JSON and what Python prints, of which no JSON library takes the tuples, sets, single
 * quotes and NumPy's lists without commas. Numbers stay text, so that none is rounded.
 */
public final class LiteralParser {
  /** How a document of this kind begins, perhaps with an assignment or a call. */
  public static final Pattern OPENING =
      Pattern.compile(
          "\\s*+(?:[\\w.]++\\s*+=\\s*+)?(?:[\\[({]|[A-Z]\\w*List\\[|[A-Za-z][\\w.]*+\\((?:(?:\\w++=)?[\\[({]|<class))");

  private static final int DEEPEST = 100;
  private static final String ENDS_A_WORD = "[](){},:;='\"#";
  private static final Pattern ASSIGNMENT = Pattern.compile("([\\w.]++)\\h*+=");

  /** The keyword arguments that say how an array is stored, and nothing of its entries. */
  private static final Pattern STORAGE =
      Pattern.compile("dtype|device|shape|size|nnz|layout|order|copy|requires_grad|grad_fn");

  private static final Pattern CLASS = Pattern.compile("<class '\\w++'>");

  /** The calls that leave a number or a text as it is. */
  private static final Pattern WRAPPER =
      Pattern.compile(
          "(\\w+\\.)*(float|u?int|double|bool|str|Decimal|Fraction|tensor|array)\\d*_?");

  private final Source source;
  private final String text;
  private int at;
  private long line = 1;

  private LiteralParser(Source source, String text) {
    this.source = source;
    this.text = text;
  }

  /**
   * Returns the one value of a file. Several count as a list, of lists if a line has several, or as
   * a dict if each is assigned to a name.
   */
  public static Literal parse(Source source) {
    return parse(source, source.document());
  }

  public static Literal parse(Source source, String text) {
    LiteralParser parser = new LiteralParser(source, text);
    List<List<Literal>> lines = new ArrayList<>();
    List<Literal> names = new ArrayList<>();
    Matcher assignment = ASSIGNMENT.matcher(text);
    long lastLine = 0;
    for (parser.skipBlanks(); parser.at < text.length(); parser.skipBlanks()) {
      if (parser.take(',') || parser.take(';')) {
        continue;
      }
      if (assignment.region(parser.at, text.length()).lookingAt()) {
        names.add(new Atom(assignment.group(1), true, parser.line));
        parser.at = assignment.end();
        parser.skipBlanks();
      }
      if (parser.line > lastLine) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(parser.value(0));
      lastLine = parser.line;
    }
    if (lines.isEmpty()) {
      throw source.error("the file is empty");
    }
    List<Literal> values = lines.stream().flatMap(List::stream).toList();
    if (names.size() > 1 && names.size() == values.size()) {
      return parser.dict(names, values, names.get(0).line());
    }
    if (names.size() > 1 || (names.size() == 1 && names.get(0).line() > values.get(0).line())) {
      throw source.error(
          names.get(0).line(), "some values are assigned to a name, and some are not");
    }
    return joined(lines.stream().map(LiteralParser::joined).toList());
  }

  /** Returns the attributes in a dict that stands on one line, with their names in lowercase. */
  public static Map<String, String> attributes(Source source, String text, long line) {
    LiteralParser parser = new LiteralParser(source, text);
    parser.line = line;
    if (!(parser.value(0) instanceof Dict dict) || parser.at < text.length()) {
      throw source.error(line, Wording.quote(text) + " is no dict of attributes");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < dict.size(); i++) {
      String name = dict.keys().get(i).name().toLowerCase(Locale.ROOT);
      if (attributes.put(name, dict.values().get(i).asValue()) != null) {
        throw source.error(line, "an edge has two values for " + Wording.quote(name));
      }
    }
    return attributes;
  }

  private static Literal joined(List<Literal> values) {
    return values.size() == 1 ? values.get(0) : new Items(values, ' ', "", values.get(0).line());
  }

  private Literal value(int depth) {
    if (depth > DEEPEST) {
      throw error("brackets are nested more than " + DEEPEST + " deep");
    }
    skipBlanks();
    if (at == text.length()) {
      throw error("a bracket is not closed; is the file truncated?");
    }
    char first = text.charAt(at);
    if (first == '"' || first == '\'') {
      return string(first);
    }
    if ("[({".indexOf(first) >= 0) {
      return bracketed("", depth);
    }
    int start = at;
    while (at < text.length()
        && text.charAt(at) > ' '
        && ENDS_A_WORD.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.isEmpty()) {
      throw error("expected a value, but found " + Wording.quote("" + first));
    }
    if (word.equals("...") || word.equals("\u2026")) {
      throw error(
          "'...' stands for entries that were not printed; save the whole, as with numpy.savetxt");
    }
    if (text.startsWith("[", at) && word.endsWith("List")) {
      // rustworkx prints its lists after their class.
      return bracketed("", depth);
    }
    return text.startsWith("(", at) && Character.isLetter(first)
        ? call(word, depth)
        : new Atom(word, false, line);
  }

  /** A call with one argument stands for it, as do {@code np.float64(2)} and {@code set([1])}. */
  private Literal call(String caller, int depth) {
    Literal arguments = bracketed(caller, depth);
    if (arguments instanceof Items items
        && caller.endsWith("Fraction")
        && items.size() == 2
        && items.row().isAllWhole()
        && items.row().whole(1) != 0) {
      BigDecimal numerator = BigDecimal.valueOf(items.row().whole(0));
      BigDecimal denominator = BigDecimal.valueOf(items.row().whole(1));
      return Atom.of(numerator.divide(denominator, MathContext.DECIMAL128).toPlainString(), line);
    }
    if (!(arguments instanceof Items items)
        || items.size() != 1
        || (items.get(0) instanceof Atom && !WRAPPER.matcher(caller).matches())) {
      return arguments;
    }
    return items.get(0) instanceof Items only
        ? new Items(
            only.items(), caller.endsWith("set") ? '{' : only.bracket(), caller, only.line())
        : items.get(0);
  }

  private Literal bracketed(String caller, int depth) {
    long firstLine = line;
    char open = text.charAt(at++);
    char close = "])}".charAt("[({".indexOf(open));
    List<Literal> keys = new ArrayList<>();
    List<Literal> values = new ArrayList<>();
    List<Literal> rows = new ArrayList<>();
    for (skipBlanks(); !take(close); skipBlanks()) {
      if (open == '[' && take(';')) {
        rows.add(new Items(values, open, "", line));
        values = new ArrayList<>();
        continue;
      }
      // A defaultdict prints its factory first.
      if (!text.startsWith("<", at) || !take(CLASS)) {
        Literal value = value(depth + 1);
        skipBlanks();
        if (open == '{' && take(':')) {
          keys.add(value);
          values.add(value(depth + 1));
        } else if (!caller.isEmpty() && take('=')) {
          Literal argument = value(depth + 1);
          if (!STORAGE.matcher(value.name()).matches()) {
            keys.add(value);
            values.add(argument);
          }
        } else {
          values.add(value);
        }
      }
      skipBlanks();
      take(',');
    }
    if (keys.size() == values.size() && (open == '{' || !keys.isEmpty())) {
      return dict(keys, values, firstLine);
    }
    if (!keys.isEmpty() && open == '{') {
      throw error("a key of this dict has no value");
    }
    if (!keys.isEmpty() && !Literal.isModelClass(caller)) {
      throw error(
          "the argument "
              + Wording.quote(keys.get(0).name())
              + " is not read; save the data alone");
    }
    if (!rows.isEmpty() && !values.isEmpty()) {
      rows.add(new Items(values, open, "", line));
    }
    return new Items(rows.isEmpty() ? values : rows, open, caller, firstLine);
  }

  private Dict dict(List<Literal> keys, List<Literal> values, long firstLine) {
    Set<String> seen = new HashSet<>();
    for (Literal key : keys) {
      if (!seen.add(key.withQuotes())) {
        throw source.error(
            key.line(), "the key " + Wording.quote(key.name()) + " stands twice in one dict");
      }
    }
    return new Dict(keys, values, firstLine);
  }

  private Atom string(char quote) {
    int start = ++at;
    while (at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (!take(quote)) {
      throw error("a quote is not closed");
    }
    String content = text.substring(start, at - 1);
    try {
      return new Atom(
          content.indexOf('\\') < 0 ? content : StringEscapeUtils.unescapeJson(content),
          true,
          line);
    } catch (IllegalArgumentException e) {
      throw error(Wording.quote(content) + " has an escape that is no character");
    }
  }

  private void skipBlanks() {
    for (boolean comment = false; at < text.length(); at++) {
      char next = text.charAt(at);
      comment =
          next != '\n' && (comment || next == '#' || (next == '/' && text.startsWith("//", at)));
      if (!comment && next > ' ' && !Character.isSpaceChar(next)) {
        return;
      }
      line += next == '\n' ? 1 : 0;
    }
  }

  private boolean take(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(Pattern wanted) {

    Matcher found = wanted.matcher(text).region(at, text.length());
    boolean there = found.lookingAt();
    at = there ? found.end() : at;
    return there;
  }

  private InputException error(String cause) {
    return source.error(line, cause);
  }
}
