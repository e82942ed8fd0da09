package maxccut.io.internal.literal;

import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Finds the graph in a {@link Literal}: node-link data, edges, neighbors by vertex, or a matrix.
 */
public final class LiteralGraphs {
  /** A line of a sparse matrix as SciPy prints it. */
  public static final Pattern SPARSE_ENTRY =
      Pattern.compile(
          "\\s*+\\((?:np\\.int\\d++\\()?\\d++\\)?, ?(?:np\\.int\\d++\\()?\\d++\\)?\\)\\s++[-+.\\d]\\S*+\\s*+");

  /** The keys beside a graph's edges that cannot matter, whatever they hold. */
  private static final Predicate<String> ABOUT =
      Columns.named(
          "(node|vertex)?(pos(itions?)?|coord(inate)?s|layout|labels?|names?|ids?|colou?rs?|[xyz])|meta(data)?|info|shape|version|date|time(stamp)?s?");

  /** The keys of lists that must have an entry for each edge. */
  public static final Predicate<String> ALONG_EDGES =
      Columns.named("(edge)?(weights?|signs?)|w|wt");

  private final Source source;

  /** Whether the entries are those of a QUBO or Ising model. */
  private final boolean terms;

  private final EdgeLiterals edges;

  /** The keys of a dict of neighbors that are tuples, and so are no neighbor with its weight. */
  private final Set<String> tupleVertices = new HashSet<>();

  private LiteralGraphs(Source source) {
    this.source = source;
    this.terms = source.isModel();
    this.edges = new EdgeLiterals(source);
  }

  public static Listing read(Literal document, Source source) {
    LiteralGraphs reader = new LiteralGraphs(source);
    if (document instanceof Dict dict) {
      return reader.read(dict);
    }
    if (document instanceof Items items) {
      return reader.read(items);
    }
    throw source.error(
        document.line(), "expected a list or a dict, but found " + Wording.quote(document.name()));
  }

  /** Parses a file, without the lines that SciPy prints above a sparse matrix. */
  public static Literal parse(Source source) {
    String text = source.document();
    Matcher title = Pattern.compile("\\A\\s*+<[^>]*+>\\s*+Coords\\s++Values").matcher(text);
    return LiteralParser.parse(
        source, title.replaceFirst(found -> found.group().replaceAll("[^\\n]", "")));
  }

  private Listing read(Dict dict) {
    if (dict.get("edges", "links") instanceof Items links) {
      List<Integer> parallel = listsAlong(dict, links);
      Literal nodes = dict.get("nodes", "vertices");
      accountForRest(
          dict, Stream.concat(Stream.of(links, nodes), parallel.stream().map(dict.values()::get)));
      if (nodes instanceof Items declared) {
        edges.declareAll(declared, links);
      } else if (links.size() > 0
          && links.get(0) instanceof Items row
          && row.size() > 3
          && parallel.isEmpty()) {
        return read(links);
      }
      for (int i = 0; i < links.size(); i++) {
        edges.add(links.get(i));
        for (int key : parallel) {
          edges.addAttribute(dict.keys().get(key).name(), ((Items) dict.values().get(key)).get(i));
        }
      }
    } else if (SparseMatrix.fits(dict)) {
      accountForRest(dict, SparseMatrix.lists(dict).stream());
      SparseMatrix.add(dict, edges, source);
    } else if (dict.get("adjacency") instanceof Items lists
        && dict.get("nodes") instanceof Items nodes) {
      accountForRest(dict, Stream.of(lists, nodes));
      addAdjacencyData(
          nodes,
          lists,
          dict.text("directed").equalsIgnoreCase("false")
              && dict.text("multigraph").equalsIgnoreCase("true"));
    } else if (wrapped(dict) instanceof Dict inner) {
      accountForRest(dict, Stream.of(inner));
      return read(inner);
    } else if (dict.size() == 1
        && dict.values().get(0) instanceof Items only
        && only.size() > 0
        && only.get(0) instanceof Items row
        && row.bracket() == '[') {
      return read(only);
    } else if (isColumns(dict)) {
      addColumns(dict);
    } else {
      if (dict.keys().stream().map(Literal::name).distinct().count() < dict.size()) {
        throw source.error(
            dict.line(), "two keys differ only in that one has a string for a number; rename it");
      }
      dict.keys().stream()
          .filter(Items.class::isInstance)
          .forEach(key -> tupleVertices.add(key.name()));
      dict.forEach(this::addEntry);
    }
    return edges.toListing();
  }

  /** Returns the graph or the sparse matrix that stands under one of a dict's keys, if any. */
  private static @Nullable Literal wrapped(Dict dict) {
    return dict.get("elements", "graph") instanceof Dict inner
            && inner.get("edges", "links") != null
        ? inner
        : dict.values().stream()
            .filter(value -> value instanceof Dict matrix && SparseMatrix.fits(matrix))
            .findFirst()
            .orElse(null);
  }

  /**
   * Passes on the single values beside a graph, and refuses other numbers. A model has its own
   * keys.
   */
  private void accountForRest(Dict dict, Stream<? extends @Nullable Literal> used) {
    Set<Literal> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    used.filter(Objects::nonNull).forEach(taken::add);
    for (int i = 0; i < dict.size() && !terms; i++) {
      String key = dict.keys().get(i).name();
      Literal value = dict.values().get(i);
      if (value instanceof Atom) {
        edges.state(key, value);
      } else if (!taken.contains(value) && key.equals("graph") && value instanceof Dict about) {
        accountForRest(about, Stream.of());
      } else if (!taken.contains(value)
          && !ABOUT.test(key)
          && (value.hasNumbers() || (value instanceof Items list && !list.isFlat()))) {
        source.unused(
            "keys", value.line(), "the key " + quote(key) + " holds data that is not read");
      }
    }
  }

  /** Returns the positions of the keys whose lists give each edge an attribute. */
  private List<Integer> listsAlong(Dict dict, Items links) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < dict.size(); i++) {
      String name = dict.keys().get(i).name();
      Literal value = dict.values().get(i);
      boolean fits = value instanceof Items list && list.isFlat() && list.size() == links.size();
      if (ALONG_EDGES.test(name) && !(value instanceof Atom) && !fits) {
        throw source.error(value.line(), quote(name) + " must list one number for each edge");
      }
      if (fits
          && (ALONG_EDGES.test(name)
              || (!terms
                  && links.size() > 0
                  && !ABOUT.test(name)
                  && !name.matches("(?i)nodes|vertices")))) {
        found.add(i);
      }
    }
    return found;
  }

  /**
   * An undirected multigraph lists each of its parallel edges at both ends, and {@code once} takes
   * one.
   */
  private void addAdjacencyData(Items nodes, Items lists, boolean once) {
    edges.declareAll(nodes, new Items(List.of(), '[', "", 0));
    for (int i = 0; i < Math.max(nodes.size(), lists.size()); i++) {
      Literal tail = i < nodes.size() && nodes.get(i) instanceof Dict node ? node.get("id") : null;
      if (tail == null || i >= lists.size() || !(lists.get(i) instanceof Items neighbors)) {
        throw source.error(lists.line(), "each node needs an id and a list under 'adjacency'");
      }
      for (Literal neighbor : neighbors.items()) {
        Literal head = neighbor instanceof Dict fields ? fields.get("id") : null;
        if (!once || tail.name().compareTo(requireNonNullElse(head, neighbor).name()) <= 0) {
          edges.add(tail, head == null ? neighbor : head, head == null ? null : neighbor);
        }
      }
    }
  }

  /** A data frame by columns, unless its keys are vertices that it also lists as neighbors. */
  private static boolean isColumns(Dict dict) {
    TextRow keys = dict.header();
    return Columns.namesBothEnds(keys)
        && dict.values().stream().map(column -> cells(column).size()).distinct().count() == 1
        && dict.values().stream()
            .flatMap(
                column -> (column instanceof Dict inner ? inner.keys() : cells(column)).stream())
            .noneMatch(cell -> keys.fields().contains(cell.name()));
  }

  private static List<Literal> cells(Literal column) {
    return column instanceof Items items
        ? items.items()
        : column instanceof Dict dict ? dict.values() : List.of(column);
  }

  private void addColumns(Dict dict) {
    for (int i = 0; i < cells(dict.values().get(0)).size(); i++) {
      int row = i;
      edges.add(
          new Dict(
              dict.keys(),
              dict.values().stream().map(column -> cells(column).get(row)).toList(),
              dict.line()));
    }
  }

  /** Adds {@code (u, v): w}, {@code u: [v, …]}, {@code u: [(v, w), …]} or {@code u: {v: w, …}}. */
  private void addEntry(Literal key, Literal value) {
    boolean attributes =
        value instanceof Dict data
            && data.values().stream().allMatch(Atom.class::isInstance)
            && (data.size() == 0 || data.get("weight") != null);
    if (key instanceof Items pair
        && pair.size() == 2
        && (value instanceof Atom || (attributes && ((Dict) value).size() > 0))) {
      edges.add(pair.get(0), pair.get(1), value);
    } else if (value instanceof Dict neighbors) {
      edges.declare(key);
      neighbors.forEach((head, data) -> edges.add(key, head, data));
    } else if (value instanceof Items neighbors) {
      edges.declare(key);
      for (Literal neighbor : neighbors.items()) {
        if (neighbor instanceof Items pair
            && pair.size() == 2
            && !tupleVertices.contains(pair.name())
            && (key instanceof Atom || tupleVertices.contains(pair.get(0).name()))) {
          edges.add(key, pair.get(0), pair.get(1));
        } else {
          edges.add(key, neighbor, null);
        }
      }
    } else {
      throw source.error(
          key.line(),
          "the JSON or dict has no 'edges' or 'links', and "
              + Wording.quote(key.name())
              + " is neither an edge nor has it neighbors");
    }
  }

  private Listing read(Items list) {
    if (list.size() == 0) {
      throw source.error(list.line(), "the list is empty");
    }
    if (list.isFlat() && list.bracket() != ' ' && list.size() <= 3) {
      edges.add(list);
    } else if (isSparseEntry(list)) {
      addEntry(list.get(0), list.get(1));
    } else if (list.items().stream().allMatch(LiteralGraphs::isSparseEntry)) {
      list.items().stream()
          .map(Items.class::cast)
          .forEach(entry -> addEntry(entry.get(0), entry.get(1)));
    } else if (list.bracket() == ' '
        && list.size() <= 3
        && list.get(list.size() - 1).line() == list.line()
        && list.get(0) instanceof Items first
        && first.bracket() == '(') {
      if (list.size() == 2) {
        throw source.error(
            list.line(),
            "two tuples may be two edges, or the ends of one; put the edges in a list, in square brackets");
      }
      (list.get(2) instanceof Items ? list.items() : List.of(list)).forEach(edges::add);
    } else if (list.items().stream()
        .allMatch(row -> row instanceof Items items && items.isFlat() && items.bracket() != '(')) {
      return readArray(list);
    } else {
      list.items().forEach(edges::add);
    }
    return edges.toListing();
  }

  /** SciPy prints {@code (0, 1) 4}. */
  private static boolean isSparseEntry(Literal line) {
    return line instanceof Items items
        && items.size() == 2
        && items.get(0) instanceof Items pair
        && pair.size() == 2
        && pair.bracket() == '('
        && items.get(1) instanceof Atom value
        && Numbers.isNumber(value.name());
  }

  /** An array of arrays may be a matrix, a row for each edge, a column for each, or neighbors. */
  private Listing readArray(Items array) {
    List<TextRow> rows = array.items().stream().map(row -> ((Items) row).row()).toList();
    int width = rows.get(0).width();
    boolean even = rows.stream().allMatch(row -> row.width() == width);
    boolean open = source.options().format() != GraphFormat.EDGES;
    if (open
        && even
        && rows.size() == 2
        && source.options().format() != GraphFormat.MATRIX
        && (width > 3
            || source.options().format() == GraphFormat.TRANSPOSED
            || (width == 3 && array.caller().endsWith("tensor")))) {
      for (int i = 0; i < width; i++) {
        edges.add(((Items) array.get(0)).get(i), ((Items) array.get(1)).get(i), null);
      }
      Listing listing = edges.toListing();
      listing.edges().note(GraphFormat.TRANSPOSED.title());
      return listing;
    }
    Listing chosen = open ? TableChoice.otherThanEdges(source, rows) : null;
    if (chosen != null) {
      return chosen;
    }
    if (open && (!even || width > 3)) {
      throw source.error(
          array.line(),
          "the array is neither a square matrix nor a list of edges with two or three entries each");
    }
    array.items().forEach(edges::add);
    return edges.toListing();
  }
}
