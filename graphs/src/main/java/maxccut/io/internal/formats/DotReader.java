package maxccut.io.internal.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Reads the DOT language. JGraphT's importer will not do: it loses the edges to a subgraph's
 * vertices if those have been named before.
 */
public final class DotReader {
  private static final Pattern MARK =
      Pattern.compile(
          "(?im)(?:^|\\*/)\\h*+(?:strict\\s++)?(?:di)?graph"
              + "(?:\\s*+\"[^\"]*+\"|\\s++[^\\s{]++)?\\s*+\\{(?!['}])");

  public static final Syntax DOT =
      new Syntax(MarkPlace.ANYWHERE, file -> MARK.matcher(file.text()).find(), DotReader::read);

  private static final int DEEPEST_NESTING = 100;

  /** A graph or subgraph. A name that is used again means the same one. */
  private record Scope(Set<String> vertices, Map<String, String> edgeDefaults) {
    Scope() {
      this(new LinkedHashSet<>(), new LinkedHashMap<>());
    }
  }

  private final Source source;
  private final DotTokens tokens;
  private final AttributedGraph graph;

  private final Map<String, Scope> subgraphs = new HashMap<>();

  /** The scopes around the present statement, outermost first. */
  private final Deque<Scope> open = new ArrayDeque<>();

  private DotReader(Source source) throws IOException {
    this.source = source;
    this.tokens = new DotTokens(source);
    this.graph = new AttributedGraph(source, tokens::firstLineOf);
  }

  private static Listing read(Source source) throws IOException {
    return new DotReader(source).read();
  }

  private Listing read() {
    boolean strict = tokens.take("strict");
    boolean directed = tokens.take("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    if (tokens.isAtName()) {
      tokens.name();
    }
    body(new Scope());
    tokens.take(";");
    if (!tokens.isAt("")) {
      throw tokens.error("text follows the graph; give one graph to a file");
    }
    Listing listing = graph.toListing(GraphFormat.DOT);
    if (strict && directed) {
      dropParallelArcs(listing);
    }
    return strict && !directed ? listing.declaring(Multiplicity.SIMPLE) : listing;
  }

  private void body(Scope scope) {
    tokens.expect("{");
    if (open.size() == DEEPEST_NESTING) {
      throw tokens.error("brackets are nested more than " + DEEPEST_NESTING + " deep");
    }
    open.addLast(scope);
    while (!tokens.take("}")) {
      if (tokens.take("edge")) {
        scope.edgeDefaults.putAll(attributes());
      } else if (tokens.take("graph")) {
        attributes().forEach(graph::addGraphAttribute);
      } else if (tokens.take("node")) {
        attributes().forEach((name, value) -> graph.addGraphAttribute("node " + name, value));
      } else if (!tokens.take(";")) {
        statement();
      }
    }
    open.removeLast();
  }

  /** Reads a setting, some vertices, or a chain of edges between groups of vertices. */
  private void statement() {
    String name = tokens.isAtName() ? tokens.name() : null;
    if (name != null && tokens.take("=")) {
      graph.addGraphAttribute(name, value());
      return;
    }
    List<Set<String>> groups = new ArrayList<>(List.of(group(name)));
    while (tokens.take("--") || tokens.take("->")) {
      groups.add(group(tokens.isAtName() ? tokens.name() : null));
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    open.forEach(scope -> attributes.putAll(scope.edgeDefaults));
    Map<String, String> own = attributes();
    attributes.putAll(own);
    if (groups.size() == 1) {
      groups
          .get(0)
          .forEach(
              vertex -> own.forEach((key, value) -> graph.addVertexAttribute(vertex, key, value)));
    }
    for (int i = 1; i < groups.size(); i++) {
      for (String tail : groups.get(i - 1)) {
        for (String head : groups.get(i)) {
          graph.addEdge(tail, head);
          attributes.forEach(graph::addAttribute);
        }
      }
    }
  }

  /** Returns the vertices of a list that begins with a name, or without one those of a subgraph. */
  private Set<String> group(@Nullable String first) {
    Set<String> group = new LinkedHashSet<>();
    if (first == null) {
      boolean named = tokens.take("subgraph") && tokens.isAtName();
      Scope scope =
          named ? subgraphs.computeIfAbsent(tokens.name(), unused -> new Scope()) : new Scope();
      if (!named || tokens.isAt("{")) {
        body(scope);
      }
      group.addAll(scope.vertices);
    }
    for (String name = first; name != null; name = tokens.take(",") ? tokens.name() : null) {
      group.add(name);
      graph.mentionVertex(name);
      while (tokens.take(":")) {
        tokens.name();
      }
    }
    open.stream().skip(1).forEach(scope -> scope.vertices.addAll(group));
    return group;
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        if (!tokens.take(",") && !tokens.take(";")) {
          String name = tokens.name().toLowerCase(Locale.ROOT);
          attributes.put(name, tokens.take("=") ? value() : "true");
        }
      }
    }
    return attributes;
  }

  private String value() {
    if (!tokens.isAtName()) {
      throw tokens.error("a value must follow '='");
    }
    return tokens.name();
  }

  /** A strict digraph has an arc once, however often it is written. Its opposite is another. */
  private void dropParallelArcs(Listing listing) {
    EdgeList arcs = listing.edges();
    Map<List<Integer>, BigDecimal> weights = new HashMap<>();
    int dropped =
        arcs.removeIf(
            arc -> {
              BigDecimal earlier =
                  weights.put(List.of(arcs.tail(arc), arcs.head(arc)), arcs.weight(arc));
              if (earlier != null && earlier.compareTo(arcs.weight(arc)) != 0) {
                throw source.error(
                    "an arc from "
                        + Wording.quote(listing.names().nameOf(arcs.tail(arc)))
                        + " is repeated with another weight in a strict digraph");
              }
              return earlier != null;
            });
    arcs.note(dropped, "repeated arc", "counted once, as the graph is strict");
  }
}
