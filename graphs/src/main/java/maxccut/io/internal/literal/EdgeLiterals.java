package maxccut.io.internal.literal;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Collects edges that are written as tuples or as dicts, and finds their weights. */
final class EdgeLiterals {
  private final Source source;
  private final AttributedGraph graph;

  /** What a number in an edge stands for, where a file refers to its nodes by position. */
  private UnaryOperator<String> resolve = name -> name;

  private boolean closed;
  private final Map<String, Boolean> quotedNumbers = new HashMap<>();

  EdgeLiterals(Source source) {
    this.source = source;
    this.graph = new AttributedGraph(source);
  }

  /** Takes the list of nodes of a node-link file. An edge may then have no other end. */
  void declareAll(Items nodes, Items edges) {
    List<String> names = new ArrayList<>();
    for (Literal node : nodes.items()) {
      Literal id =
          unwrapped(node) instanceof Dict fields ? fields.get("id", "key", "name", "label") : node;
      boolean withData =
          id instanceof Items pair && pair.size() == 2 && pair.get(1) instanceof Dict;
      String name =
          id == null ? "" + names.size() : withData ? ((Items) id).get(0).name() : id.name();
      names.add(name);
      if ((withData && id instanceof Items pair ? pair.get(1) : unwrapped(node))
          instanceof Dict data) {
        data.forEach((key, value) -> graph.addVertexAttribute(name, key.name(), value.name()));
      }
    }
    names.forEach(graph::addVertex);

    closed = true;
    if (names.stream().noneMatch(Numbers::isWhole) && edges.size() > 0) {
      resolve =
          name ->
              Numbers.small(name) >= 0 && Numbers.small(name) < names.size()
                  ? names.get(Numbers.small(name))
                  : name;
    }
  }

  void declare(Literal vertex) {
    if (vertex instanceof Dict || vertex.isNothing()) {
      throw source.error(
          vertex.line(), "expected a vertex, but found " + Wording.quote(vertex.name()));
    }
    if (!closed) {
      graph.mentionVertex(vertex.name());
    }
  }

  /** Adds {@code (u, v)}, {@code (u, v, w)}, {@code (u, v, {…})} or {@code {source: u, …}}. */
  void add(Literal edge) {
    if (unwrapped(edge) instanceof Dict fields) {
      TextRow keys = fields.header();
      Columns ends =
          source.options().columns().isEmpty()
              ? null
              : Columns.given(source.options().columns(), keys);
      if (ends == null || Math.max(ends.tail(), ends.head()) >= keys.width()) {
        if (!Columns.namesBothEnds(keys)) {
          throw source.error(
              edge.line(),
              "an edge needs a source and a target, but has "
                  + keys.quoted()
                  + "; name them in --columns");
        }
        ends = Columns.endsUnder(keys);
      }
      add(fields.values().get(ends.tail()), fields.values().get(ends.head()), null);
      addAttributes(fields, Set.of(keys.get(ends.tail()), keys.get(ends.head())));
    } else if (edge instanceof Items items
        && items.size() >= 2
        && (items.size() <= 3 || (items.size() == 4 && items.get(3) instanceof Dict))) {
      noteType(items.get(0));
      noteType(items.get(1));
      if (items.size() == 4) {
        // NetworkX gives the edges of a multigraph a key.
        graph.addGraphAttribute("multigraph", "true");
      }
      add(items.get(0), items.get(1), items.size() > 2 ? items.get(items.size() - 1) : null, true);
    } else {
      throw source.error(edge.line(), "expected an edge, but found " + Wording.quote(edge.name()));
    }
  }

  /** Adds an edge whose data is its weight, a dict of attributes, or nothing. */
  void add(Literal tail, Literal head, @Nullable Literal data) {
    add(tail, head, data, false);
  }

  /** The third of a {@code bare} tuple need not be a weight. */
  private void add(Literal tail, Literal head, @Nullable Literal data, boolean bare) {
    declare(tail);
    declare(head);
    graph.addEdge(resolve.apply(tail.name()), resolve.apply(head.name()));
    if (data instanceof Dict attributes) {
      addAttributes(attributes, Set.of());
    } else if (data != null && !data.isNothing()) {
      addAttribute(bare ? "" : "weight", data);
    }
  }

  /** Takes a value of the whole graph, such as {@code multigraph} or a count. */
  void state(String key, Literal value) {
    graph.addGraphAttribute(key, value.name());
  }

  Listing toListing() {
    return graph.toListing(GraphFormat.JSON);
  }

  private void noteType(Literal vertex) {
    if (vertex instanceof Atom atom
        && Numbers.isWhole(atom.name())
        && quotedNumbers.computeIfAbsent(atom.name(), unused -> atom.quoted()) != atom.quoted()
        && !source.options().has(ReadFlag.NAMES, "numbers")) {
      throw source
          .error(
              atom.line(),
              "the number and the string "
                  + quote(atom.name())
                  + " may be two vertices; rename one, unless they are the same")
          .or(ReadFlag.NAMES, "numbers");
    }
  }

  private void addAttributes(Dict attributes, Set<String> taken) {
    for (int i = 0; i < attributes.size(); i++) {
      String key = attributes.keys().get(i).name();
      if (attributes.values().get(i) instanceof Dict nested) {
        if (Numbers.isWhole(key)) {
          throw source.error(
              nested.line(), "this is a multigraph's dict of dicts; save it as an edge list");
        }
        addAttributes(nested, Set.of());
      } else if (!taken.contains(key) && !key.equals("id") && !key.equals("key")) {
        addAttribute(key, attributes.values().get(i));
      }
    }
  }

  /** Gives an attribute to the edge that was added last. */
  void addAttribute(String key, Literal value) {
    graph.addAttribute(key, value.asValue());
  }

  /** Cytoscape keeps each node and edge under "data". */
  private static Literal unwrapped(Literal element) {
    return element instanceof Dict outer
            && outer.get("source", "id") == null
            && outer.get("data") instanceof Dict inner
        ? inner
        : element;
  }
}
