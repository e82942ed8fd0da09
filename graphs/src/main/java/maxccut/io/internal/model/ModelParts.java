package maxccut.io.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import maxccut.io.internal.literal.LiteralGraphs;
import maxccut.io.internal.literal.SparseMatrix;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Source;

/**
 * The parts of a model in JSON or Python data, sorted by their keys or their order: {@code {"h": …,
 * "J": …, "offset": …}}, {@code (h, J, offset)}, or a call of one of dimod's classes.
 */
final class ModelParts {
  private static final Predicate<String> LINEAR =
      Columns.named("h|(local)?fields?|linear(terms|biases|coefficients)?|biases");
  private static final Predicate<String> QUADRATIC =
      Columns.named(
          "j|q|(qubo|q)(matrix)?|ising|couplings?|quadratic(terms|biases|coefficients)?|terms|matrix");
  private static final Predicate<String> WRAPPER =
      Columns.named("problem|model|costfunction|objective|qubo|ising|bqm");
  private static final Predicate<String> ABOUT = Columns.named("graph|meta(data)?|info");
  private static final Predicate<String> OF_GRAPH =
      Columns.named("edges|links|adjacency|nodes|vertices|rows?|cols?|data|values|vals?")
          .or(LiteralGraphs.ALONG_EDGES);
  private static final Predicate<String> CONSTRAINTS = Columns.named(".*constraints?");

  /** The parts whose keys or positions are single variables. */
  final List<Literal> linear = new ArrayList<>();

  /** The other parts with terms. */
  final List<Literal> quadratic = new ArrayList<>();

  private final Source source;
  private final Statements statements;

  ModelParts(Source source, Statements statements) {
    this.source = source;
    this.statements = statements;
  }

  /** Returns whether a dict's keys name parts, and are no variables. */
  static boolean namesParts(Dict dict) {
    Set<String> keys = Set.copyOf(dict.header().fields());
    for (int i = 0; i < dict.size(); i++) {
      String key = dict.keys().get(i).name();
      Literal value = dict.values().get(i);
      if ((QUADRATIC.test(key) && holdsTerms(value, keys))
          || (WRAPPER.test(key) && value instanceof Dict inner && namesParts(inner))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsTerms(Literal value, Set<String> siblings) {
    if (value instanceof Dict dict && dict.size() > 0) {
      return hasPairKeys(dict)
          || SparseMatrix.fits(dict)
          || (dict.values().stream().allMatch(Dict.class::isInstance)
              && dict.keys().stream().noneMatch(key -> siblings.contains(key.name())));
    }
    if (value instanceof Items list && list.size() > 0) {
      return !list.isFlat()
          && (siblings.size() == 1
              || list.items().stream()
                  .noneMatch(
                      item ->
                          item instanceof Items pair
                              && pair.size() > 0
                              && siblings.contains(pair.get(0).name())));
    }
    return !(value instanceof Atom) && siblings.stream().anyMatch(LINEAR);
  }

  static boolean isGraph(Dict dict) {
    return dict.get("edges", "links", "adjacency") instanceof Items || SparseMatrix.fits(dict);
  }

  static boolean hasPairKeys(Dict dict) {
    return dict.keys().stream().anyMatch(key -> key instanceof Items || key.name().contains(","));
  }

  static boolean isCoefficients(Literal part) {
    return part instanceof Dict dict && dict.values().stream().allMatch(Atom.class::isInstance);
  }

  void addByKeys(Dict dict) {
    boolean graph = isGraph(dict);
    if (graph) {
      quadratic.add(dict);
    }
    for (int i = 0; i < dict.size(); i++) {
      String key = dict.keys().get(i).name();
      Literal value = dict.values().get(i);
      if (value instanceof Atom atom) {
        state(key, atom);
      } else if (CONSTRAINTS.test(key) && !isEmpty(value)) {
        throw source.error(value.line(), "this model" + LpReader.HAS_CONSTRAINTS);
      } else if (LINEAR.test(key)) {
        linear.add(value);
      } else if (WRAPPER.test(key)
          && value instanceof Dict inner
          && (namesParts(inner) || isGraph(inner))) {
        addByKeys(inner);
      } else if (QUADRATIC.test(key)) {
        quadratic.add(value);
      } else if (ABOUT.test(key) && value instanceof Dict about) {
        about.forEach((name, stated) -> state(name.name(), stated));
      } else if (!(graph && OF_GRAPH.test(key)) && value.hasNumbers()) {
        statements.unused(key, "");
      }
    }
  }

  /**
   * Takes dicts of terms, of which one may be the linear one, an offset, and a type of variable.
   */
  void addInOrder(List<Literal> parts, boolean linearFirst) {
    List<Literal> terms = new ArrayList<>();
    for (Literal part : parts) {
      if (!(part instanceof Atom atom)) {
        terms.add(part);
      } else if (Statements.problemCalled(atom.name()) != null) {
        state("vartype", atom);
      } else {
        state("offset", atom);
      }
    }
    if (terms.size() == 2) {
      boolean secondIsLinear =
          hasSingleKey(terms.get(1)) && !hasSingleKey(terms.get(0)) && !isEmpty(terms.get(0));
      if (secondIsLinear || linearFirst || hasSingleKey(terms.get(0))) {
        linear.add(terms.remove(secondIsLinear ? 1 : 0));
      }
    }
    quadratic.addAll(terms);
  }

  private void state(String key, Literal value) {
    if (value instanceof Atom && !value.isNothing()) {
      statements.attribute(key, value.name(), value.line());
    }
  }

  private static boolean hasSingleKey(Literal part) {
    return part instanceof Dict dict
        ? dict.keys().stream()
            .anyMatch(
                key -> key instanceof Items tuple ? tuple.size() != 2 : !key.name().contains(","))
        : part instanceof Items list && list.size() > 0 && list.isFlat();
  }

  static boolean isEmpty(Literal value) {
    return (value instanceof Dict dict && dict.size() == 0)
        || (value instanceof Items list && list.size() == 0);
  }
}
