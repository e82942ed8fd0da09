package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.Limits;
import maxccut.io.Problem;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/**
 * Reads QPLIB's format (Furini et al., "QPLIB: a library of quadratic programming instances"), if
 * the variables are binary and there are no constraints. The objective is ½·xᵀQx + b·x + q, where Q
 * is the lower triangle that the file lists, so each of its entries counts half.
 */
final class QplibReader {
  /** A letter each for the objective, the variables and the constraints. */
  private static final Pattern TYPE = Pattern.compile("(?i)([LDCQ])([CBMIG])([NBLDCQ])");

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final NumberedRows rows;

  private int variables;

  private QplibReader(NumberedRows rows) {
    this.rows = rows;
  }

  /** Takes a file's first lines without the comments. */
  static boolean opens(List<String> lines, String extension) {
    List<String> words =
        lines.stream()
            .map(String::strip)
            .filter(line -> !line.startsWith("!"))
            .map(line -> line.split("\\s", 2)[0])
            .toList();
    return extension.equals("qplib")
        || (words.size() > 2 && TYPE.matcher(words.get(1)).matches() && isSense(words.get(2)));
  }

  static Terms read(Source source, Statements statements) {
    try (NumberedRows rows = new NumberedRows(source)) {
      rows.alsoSkip(line -> line.stripLeading().startsWith("!"));
      return new Terms(new QplibReader(rows).read(statements), "QPLIB");
    }
  }

  private Listing read(Statements statements) {
    next("the model's name", 1);
    String code = next("the model's type", 1).get(0).toUpperCase(Locale.ROOT);
    Matcher type = TYPE.matcher(code);
    if (!type.matches()) {
      throw rows.error("expected a QPLIB type such as QBN, but found " + quote(code));
    }
    if (!type.group(3).matches("[NB]")) {
      throw rows.error("this QPLIB model of type " + code + LpReader.HAS_CONSTRAINTS);
    }
    if (!type.group(2).matches("[BI]")) {
      throw rows.error("this QPLIB model of type " + code + " has variables that are not binary");
    }
    String sense = next("minimize or maximize", 1).get(0);
    if (!isSense(sense)) {
      throw rows.error("expected minimize or maximize, but found " + quote(sense));
    }
    statements.format(Problem.QUBO, Statements.Counting.ONCE);
    statements.sense(sense.regionMatches(true, 0, "max", 0, 3));
    variables = rows.announce(count("variables"), 0);
    for (int left = type.group(1).equals("L") ? 0 : count("quadratic terms"); left > 0; left--) {
      TextRow row = next("a quadratic term 'i j q'", 3);
      rows.edges.add(
          rows.vertex(row.get(0)), rows.vertex(row.get(1)), rows.weight(row.get(2)).multiply(HALF));
    }
    IntFunction<BigDecimal> linear = vector("linear coefficients");
    TextRow constant = next("the objective's constant", 1);
    statements.offset(rows.weight(constant.get(0)), constant.line());
    next("the value for infinity", 1);
    if (type.group(2).equals("I")) {
      requireAll(vector("lower bounds"), BigDecimal.ZERO);
      requireAll(vector("upper bounds"), BigDecimal.ONE);
    }
    vector("starting values");
    vector("starting duals");

    for (int v = 0; v < variables; v++) {
      if (linear.apply(v).signum() != 0) {
        rows.edges.add(v, v, linear.apply(v));
      }
    }
    return rows.toListing(GraphFormat.EDGES, names());
  }

  /** A default, a count, and that many rows with a variable and its own value. */
  private IntFunction<BigDecimal> vector(String what) {
    BigDecimal usual = rows.weight(next("the default of the " + what, 1).get(0));
    Map<Integer, BigDecimal> own = new HashMap<>();
    for (int left = count(what); left > 0; left--) {
      TextRow row = next("one of the " + what, 2);
      if (own.put(rows.vertex(row.get(0)), rows.weight(row.get(1))) != null) {
        throw rows.error("the variable " + row.get(0) + " stands twice among the " + what);
      }
    }
    return v -> own.getOrDefault(v, usual);
  }

  private void requireAll(IntFunction<BigDecimal> bounds, BigDecimal wanted) {
    if (IntStream.range(0, variables).anyMatch(v -> bounds.apply(v).compareTo(wanted) != 0)) {
      throw rows.error("this QPLIB model has integer variables that are not binary");
    }
  }

  private VertexNames names() {
    Map<Integer, String> own = new HashMap<>();
    for (int left = count("variables' names"); left > 0; left--) {
      TextRow row = next("a variable and its name", 2);
      own.put(rows.vertex(row.get(0)), VertexNames.normalize(row.get(1)));
    }
    if (count("constraints' names") != 0 || rows.next() != null) {
      throw rows.error("the file goes on where a model without constraints ends");
    }
    if (own.isEmpty()) {
      return VertexNames.range(1, variables);
    }
    String[] names = new String[variables];
    Arrays.setAll(names, v -> own.getOrDefault(v, Integer.toString(v + 1)));
    if (Arrays.stream(names).distinct().count() < variables) {
      throw rows.error("two variables have one name");
    }
    return VertexNames.texts(names).declared();
  }

  private int count(String what) {
    TextRow row = next("the number of " + what, 1);
    long count = row.whole(0);
    if (count < 0 || count > Limits.MAX_EDGES) {
      throw rows.error("expected the number of " + what + ", but found " + row.quoted());
    }
    return (int) count;
  }

  /** Words may follow a row's fields. A further number shows that a count above was wrong. */
  private TextRow next(String what, int fields) {
    TextRow row = rows.next();
    if (row == null) {
      throw rows.error("expected " + what + "; is the file truncated?");
    }
    if (variables > 0 && (row.width() < fields || Numbers.isNumber(row.get(fields)))) {
      throw rows.error("expected " + what + ", but found " + row.quoted());
    }
    return row;
  }

  private static boolean isSense(String word) {
    return word.matches("(?i)m(in|ax)imi[sz]e");
  }
}
