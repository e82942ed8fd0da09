package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.Problem;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.model.LpTokens.LpToken;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the LP format of CPLEX, Gurobi and dimod, if all variables are binary and there are no
 * constraints. A fixed variable is replaced by its value: that is how several writers give a
 * constant.
 */
final class LpReader {
  static final String HAS_CONSTRAINTS =
      " has constraints, which maxccut does not solve; add them to the objective as penalties";

  private static final Pattern COMMENT = Pattern.compile("\\\\(.*)");
  private static final Predicate<String> CONSTRAINTS =
      Pattern.compile(LpTokens.CONSTRAINTS).asMatchPredicate();
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Pyomo fixes this variable by a constraint of its own. */
  private static final String PYOMO_ONE = "ONE_VAR_CONSTANT";

  /** A coefficient and up to two variables. */
  private record Monomial(BigDecimal coefficient, List<String> factors) {}

  private final Source source;
  private final LpTokens tokens;
  private final WeightParser numbers;
  private final List<Monomial> objective = new ArrayList<>();
  private final Map<String, LpVariable> variables = new LinkedHashMap<>();

  private LpReader(Source source, LpTokens tokens) {
    this.source = source;
    this.tokens = tokens;
    this.numbers = new WeightParser(source.with(ReadFlag.DECIMAL, "point"));
  }

  /** Takes a file's first lines without the comments. A title, too, may be "Maximize". */
  static boolean opens(List<String> lines, String extension) {
    if (lines.isEmpty() || !lines.get(0).matches("(?i)\\h*+" + LpTokens.SENSE + "([\\h:].*)?")) {
      return false;
    }
    Pattern syntax =
        Pattern.compile(
            "(?i)^\\h*+("
                + LpTokens.CONSTRAINTS
                + "|"
                + LpTokens.OTHER_SECTIONS
                + ")\\h*+$|\\bobj\\w*+\\h*+:|\\h[-+*]\\h++\\d*+\\h*+[\\p{L}\\[]");
    return extension.equals("lp")
        || lines.stream().skip(1).anyMatch(line -> syntax.matcher(line).find());
  }

  static Terms read(Source source, Statements statements) {
    statements.format(Problem.QUBO, Statements.Counting.ONCE);
    Listing listing;
    try (Lines lines = source.lines()) {
      listing = new LpReader(source, new LpTokens(source, lines)).read(statements);
    }
    Remarks.readComments(source, statements, COMMENT);
    return new Terms(listing, "LP");
  }

  private Listing read(Statements statements) {
    statements.sense(tokens.expect(LpToken.SECTION, "Minimize or Maximize").startsWith("max"));
    if (tokens.isAt(LpToken.LABEL)) {
      tokens.advance();
    }
    objective.addAll(sum(false));
    while (true) {
      String section = tokens.expect(LpToken.SECTION, tokens.isInSection() ? "+ or -" : "'End'");
      if (section.equals("end")) {
        break;
      }
      while (tokens.isInSection()) {
        readStatement(section);
      }
    }
    if (!tokens.isAt(LpToken.END)) {
      throw tokens.error("text follows 'End'; give one model to a file");
    }
    return listing(statements);
  }

  private void readStatement(String section) {
    if (CONSTRAINTS.test(section)) {
      if (!tokens.text().equals("c_e_" + PYOMO_ONE)) {
        throw tokens.error("this LP model" + HAS_CONSTRAINTS);
      }
      tokens.advance();
      if (tokens.take("+") && tokens.text().equals("1")) {
        tokens.advance();
      }
      readBound();
    } else if (section.startsWith("bound")) {
      readBound();
    } else if (section.startsWith("bin")) {
      variable(tokens.expect(LpToken.NAME, "a variable")).binary = true;
    } else if (section.startsWith("gen") || section.startsWith("int")) {
      variable(tokens.expect(LpToken.NAME, "a variable")).integer = true;
    } else {
      throw tokens.error(
          "a QUBO has one objective and binary variables, and no section " + quote(section));
    }
  }

  private List<Monomial> sum(boolean inBrackets) {
    List<Monomial> terms = new ArrayList<>();
    for (boolean first = true;
        tokens.isAt("+")
            || tokens.isAt("-")
            || (first && tokens.isInSection() && !tokens.isAt("]"));
        first = false) {
      BigDecimal factor = sign();
      if (!inBrackets && tokens.take("[")) {
        terms.addAll(bracket(factor));
      } else {
        terms.add(monomial(factor));
      }
    }
    return terms;
  }

  /** The quadratic part of an objective is written {@code [ … ] / 2}. */
  private List<Monomial> bracket(BigDecimal sign) {
    List<Monomial> inner = sum(true);
    if (!tokens.take("]")) {
      throw tokens.expected("+, - or ]");
    }
    if (!tokens.take("/") || Numbers.whole(tokens.text()) != 2) {
      throw tokens.expected("'/ 2' after the objective's brackets");
    }
    tokens.advance();
    return inner.stream()
        .map(term -> new Monomial(term.coefficient.multiply(sign).multiply(HALF), term.factors))
        .toList();
  }

  private Monomial monomial(BigDecimal sign) {
    boolean numbered = tokens.isAt(LpToken.NUMBER);
    BigDecimal coefficient = numbered ? sign.multiply(number()) : sign;
    List<String> factors = new ArrayList<>(2);
    for (boolean more = !numbered || tokens.take("*") || tokens.isAt(LpToken.NAME);
        more;
        more = tokens.take("*")) {
      String name = tokens.expect(LpToken.NAME, "a variable");
      variable(name);
      long power =
          tokens.take("^") ? Numbers.whole(tokens.expect(LpToken.NUMBER, "the power 2")) : 1;
      if (power < 1 || power + factors.size() > 2) {
        throw tokens.error("a term with " + quote(name) + " is not quadratic");
      }
      factors.addAll(Collections.nCopies((int) power, name));
    }
    return new Monomial(coefficient, factors);
  }

  /** Reads {@code [number relation] name [relation number]} or {@code name free}. */
  private void readBound() {
    boolean leading = !tokens.isAt(LpToken.NAME) || isInfinity();
    BigDecimal left = leading ? limit() : null;
    String before = leading ? tokens.expect(LpToken.OPERATOR, "<=, = or >=") : "";
    long line = tokens.line();
    LpVariable variable = variable(tokens.expect(LpToken.NAME, "a variable"));
    if (leading) {
      bound(variable, before, left, "<");
    }
    if (tokens.isAt(LpToken.OPERATOR) && tokens.text().matches("[<>=]+")) {
      bound(variable, tokens.expect(LpToken.OPERATOR, "<=, = or >="), limit(), ">");
    } else if (tokens.isAt(LpToken.NAME) && tokens.text().equalsIgnoreCase("free")) {
      tokens.advance();
      bound(variable, "=", null, ">");
    } else if (!leading) {
      throw source.error(line, "this bound has no <=, = or >=");
    }
  }

  /** {@code forLower} is the sign that makes the number a lower bound, on its side of the name. */
  private void bound(
      LpVariable variable, String relation, @Nullable BigDecimal value, String forLower) {
    if (!relation.matches("=|[<>]=?|=[<>]")) {
      throw tokens.error("expected <=, = or >= in a bound, but found " + quote(relation));
    }
    if (relation.equals("=") || relation.contains(forLower)) {
      variable.lower = value;
    }
    if (!relation.contains(forLower)) {
      variable.upper = value;
    }
  }

  /** Returns a number with its sign, or null for an infinite one. */
  private @Nullable BigDecimal limit() {
    BigDecimal sign = sign();
    if (isInfinity()) {
      tokens.advance();
      return null;
    }
    return sign.multiply(number());
  }

  private boolean isInfinity() {
    return tokens.text().equalsIgnoreCase("inf") || tokens.text().equalsIgnoreCase("infinity");
  }

  private BigDecimal sign() {
    BigDecimal sign = BigDecimal.ONE;
    for (; tokens.isAt("+") || tokens.isAt("-"); tokens.advance()) {
      sign = tokens.isAt("-") ? sign.negate() : sign;
    }
    return sign;
  }

  private BigDecimal number() {
    long line = tokens.line();
    return numbers.parse(tokens.expect(LpToken.NUMBER, "a number"), line);
  }

  private LpVariable variable(String name) {
    return variables.computeIfAbsent(name, unused -> new LpVariable());
  }

  private Listing listing(Statements statements) {
    Map<String, Integer> free = new LinkedHashMap<>();
    variables.forEach(
        (name, variable) -> {
          if (variable.isBinary()) {
            free.put(name, free.size());
          } else if (variable.fixedValue() == null) {
            throw source.error("the variable " + quote(name) + " of this LP model is not binary");
          }
        });
    EdgeList entries = new EdgeList();
    BigDecimal constant = BigDecimal.ZERO;
    for (Monomial term : objective) {
      BigDecimal coefficient = term.coefficient;
      for (String name : term.factors) {
        coefficient =
            coefficient.multiply(requireNonNullElse(variable(name).fixedValue(), BigDecimal.ONE));
      }
      int[] left =
          term.factors.stream()
              .filter(free::containsKey)
              .mapToInt(name -> requireNonNull(free.get(name)))
              .toArray();
      if (left.length == 0) {
        constant = constant.add(coefficient);
      } else {
        entries.add(left[0], left[left.length - 1], coefficient);
      }
    }
    if (constant.signum() != 0) {
      statements.offset(constant, 1);
    }
    entries.note(variables.size() - free.size(), "fixed variable", "replaced by the value");
    String[] names = free.keySet().stream().map(VertexNames::normalize).toArray(String[]::new);
    if (Arrays.stream(names).distinct().count() < names.length) {
      throw source.error("two variables have names that differ only in how accents are encoded");
    }
    return new Listing(GraphFormat.EDGES, VertexNames.texts(names), entries);
  }
}
