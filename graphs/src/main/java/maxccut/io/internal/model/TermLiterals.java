package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.GraphRules;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.literal.LiteralGraphs;
import maxccut.io.internal.literal.SparseMatrix;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/** Reads models from JSON, and from dicts as Python prints them. */
public final class TermLiterals {
  private final Source source;
  private final Statements statements;
  private final ModelParts parts;
  private final boolean typed;
  private final LabeledEntries entries;

  /** The labels that stand in a pair, and so are variables, whatever they look like. */
  private final Set<String> paired = new HashSet<>();

  private BigDecimal constant = BigDecimal.ZERO;

  private TermLiterals(Source source, Statements statements, ModelParts parts, boolean printed) {
    this.source = source;
    this.statements = statements;
    this.parts = parts;
    this.typed =
        printed
            || parts.quadratic.stream()
                .anyMatch(
                    part ->
                        part instanceof Dict dict
                            && dict.keys().stream().anyMatch(Items.class::isInstance));
    this.entries = new LabeledEntries(source, typed);
  }

  /** Returns the model in a document, or null if it is a graph or has a graph's form. */
  public static @Nullable Terms read(Literal document, Source source, Statements statements) {
    if (document instanceof Dict json && JsonModels.fits(json)) {
      return new JsonModels(json, source, statements).read();
    }
    boolean expected = source.isModel();
    boolean printed =
        document instanceof Items call && Literal.isModelClass(call.caller()) && call.size() > 1;
    List<Literal> items = document instanceof Items tuple ? tuple.items() : List.of(document);
    ModelParts parts = new ModelParts(source, statements);
    if (document instanceof Dict dict
        && (expected
            ? ModelParts.namesParts(dict) || ModelParts.isGraph(dict)
            : !source.has(ReadFlag.PROBLEM) && isSurelyModel(dict))) {
      parts.addByKeys(dict);
    } else if (printed || (expected && items.stream().anyMatch(TermLiterals::isTerms))) {
      parts.addInOrder(
          items, printed || (document instanceof Items tuple && tuple.bracket() != ' '));
    } else {
      return null;
    }
    if (printed && !statements.statesProblem()) {
      throw source.error(document.line(), "the type of the variables must be SPIN or BINARY");
    }
    if (!expected && !statements.statesProblem()) {
      throw GraphRules.likeModel(source, "its keys name the parts of a model");
    }
    if (printed) {
      statements.countOnce();
    }
    Listing listing =
        new TermLiterals(
                source.with(ReadFlag.PROBLEM, statements.kind().name()), statements, parts, printed)
            .listing();
    return new Terms(listing, printed ? "dimod model" : GraphFormat.JSON.title());
  }

  /** A lone matrix or list may be a graph's, whatever its key. */
  private static boolean isSurelyModel(Dict dict) {
    return ModelParts.namesParts(dict)
        && !ModelParts.isGraph(dict)
        && !(dict.size() == 1 && dict.values().get(0) instanceof Items)
        && !(dict.get("matrix") instanceof Dict matrix && SparseMatrix.fits(matrix));
  }

  private static boolean isTerms(Literal part) {
    return part instanceof Dict dict
        && ModelParts.isCoefficients(dict)
        && (ModelParts.hasPairKeys(dict)
            || !Columns.namesBothEnds(
                new TextRow(dict.keys().stream().limit(8).map(Literal::name).toList(), 0)));
  }

  private Listing listing() {
    parts.quadratic.removeIf(ModelParts::isEmpty);
    parts.linear.removeIf(ModelParts::isEmpty);
    if (parts.linear.isEmpty()
        && parts.quadratic.size() == 1
        && hasGraphForm(parts.quadratic.get(0))) {
      return LiteralGraphs.read(parts.quadratic.get(0), source);
    }
    for (Literal part : parts.quadratic) {
      for (Literal key : part instanceof Dict dict ? dict.keys() : List.<Literal>of()) {
        if (asTuple(key) instanceof Items pair && pair.size() == 2) {
          pair.items().forEach(label -> paired.add(entries.identity(label)));
        }
      }
    }
    parts.linear.forEach(this::addLinear);
    List<Listing.SideValue> sideValues = new ArrayList<>();
    parts.quadratic.forEach(part -> addQuadratic(part, sideValues));
    if (constant.signum() != 0) {
      statements.addToOffset(constant);
    }
    Listing listing = entries.toListing();
    for (Literal part : parts.linear) {
      if (part instanceof Items list && list.isFlat() && listing.names().count() > list.size()) {
        throw source.error(
            part.line(),
            "this list gives the linear terms of the variables 0 to %s, but the quadratic terms have others"
                .formatted(list.size() - 1));
      }
    }
    return new Listing(
        listing.format(), listing.names(), listing.edges(), Multiplicity.OPEN, sideValues);
  }

  private static boolean hasGraphForm(Literal part) {
    return !ModelParts.isCoefficients(part)
        && !(part instanceof Items list
            && list.items().stream().allMatch(TermLiterals::isTermObject));
  }

  private static boolean isTermObject(Literal term) {
    return term instanceof Dict fields
        && fields.get("ids", "indices") instanceof Items
        && fields.get("c", "w", "coeff") != null;
  }

  /** Here a tuple or a comma is part of a label, unless the key is a variable with itself. */
  private void addLinear(Literal part) {
    if (part instanceof Dict dict) {
      for (int i = 0; i < dict.size(); i++) {
        Literal key = dict.keys().get(i);
        Literal label = key.name().startsWith("(") ? asTuple(key) : key;
        if (!isPaired(label)
            && asTuple(key) instanceof Items tuple
            && tuple.size() <= 2
            && tuple.items().stream().map(entries::identity).distinct().count() == 1
            && isPaired(tuple.get(0))) {
          label = tuple.get(0);
        }
        entries.add(label, label, dict.values().get(i));
      }
      return;
    }
    List<Literal> items = ((Items) part).items();
    for (int i = 0; i < items.size(); i++) {
      Literal item = items.get(i);
      if (item instanceof Items pair && pair.size() == 2) {
        entries.add(pair.get(0), pair.get(0), pair.get(1));
      } else {
        Literal index = Atom.of(i, item.line());
        entries.add(index, index, item);
      }
    }
  }

  private void addQuadratic(Literal part, List<Listing.SideValue> sideValues) {
    if (hasGraphForm(part)) {
      Listing listing = LiteralGraphs.read(part, source);
      sideValues.addAll(listing.sideValues());
      addListing(listing, part.line());
    } else if (part instanceof Dict dict) {
      // Where linear terms have a place of their own, or stand on the diagonal, a pair is a pair.
      boolean onlyPairs =
          !parts.linear.isEmpty() || dict.keys().stream().anyMatch(this::isDiagonal);
      dict.forEach((key, value) -> addKeyed(key, value, onlyPairs));
    } else {
      for (Literal item : ((Items) part).items()) {
        Dict term = (Dict) item;
        addTerm(
            (Items) requireNonNull(term.get("ids", "indices")),
            requireNonNull(term.get("c", "w", "coeff")));
      }
    }
  }

  private boolean isDiagonal(Literal key) {
    return asTuple(key) instanceof Items pair
        && pair.size() == 2
        && !isPaired(pair)
        && entries.identity(pair.get(0)).equals(entries.identity(pair.get(1)));
  }

  private void addKeyed(Literal key, Literal value, boolean onlyPairs) {
    Literal parsed = asTuple(key);
    boolean surelyPair = onlyPairs && parsed instanceof Items pair && pair.size() == 2;
    if (!surelyPair && (isPaired(key) || isPaired(parsed))) {
      Literal label = isPaired(key) ? key : parsed;
      entries.add(label, label, value);
    } else if (parsed instanceof Items variables) {
      addTerm(variables, value);
    } else if (Statements.OFFSET.test(key.name())) {
      statements.attribute(key.name(), value.name(), value.line());
    } else {
      entries.add(key, key, value);
    }
  }

  private void addTerm(Items variables, Literal value) {
    if (!entries.add(variables, value)) {
      constant = constant.add(statements.number(value.name(), value.line()));
    }
  }

  /** Beside linear terms, the rows of a matrix count from 0 as those do. */
  private void addListing(Listing listing, long line) {
    EdgeList edges = listing.edges();
    if (edges.lacksWeights() || edges.lostDigits().signum() > 0) {
      throw source.error(line, "each entry of this part needs a value, of at most 18 digits");
    }
    boolean matrix = listing.format() == GraphFormat.MATRIX && listing.names().isRangeFrom(1);
    IntFunction<Literal> label = v -> Atom.of(matrix ? v : listing.names().nameOf(v), line);
    IntStream.range(0, listing.names().count()).mapToObj(label).forEach(entries::declare);
    for (int e = 0; e < edges.size(); e++) {
      entries.add(
          label.apply(edges.tail(e)), label.apply(edges.head(e)), Atom.of(edges.weight(e), line));
    }
    edges.remarks().forEach(statements::remark);
  }

  private boolean isPaired(Literal label) {
    return paired.contains(entries.identity(label));
  }

  /** JSON has no tuples, so there a key such as "0,1" or "(0, 1)" stands for one. */
  private Literal asTuple(Literal key) {
    if (typed || !(key instanceof Atom) || !key.name().matches("[(\\[].*[)\\]]|[^(\\[]*,.*")) {
      return key;
    }
    try {
      return LiteralParser.parse(source, key.name()) instanceof Items tuple ? tuple : key;
    } catch (InputException e) {
      throw source.error(
          key.line(), "the key " + quote(key.name()) + " is neither a name nor a pair of names");
    }
  }
}
