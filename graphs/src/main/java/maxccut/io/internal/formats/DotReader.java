package maxccut.io.internal.formats;

import static java.util.stream.Collectors.joining;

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
      new Syntax(
          MarkPlace.ANYWHERE,
          file -> MARK.matcher(file.text()).find(),
          source -> new DotReader(source).read());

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
      Set.of(" strict graph digraph subgraph node edge { } [ ] = ; , : -- ->".split(" ", -1));

  /** A graph or subgraph. A name that is used again means the same one. */
  private record Scope(Set<String> vertices, Map<String, String> edgeDefaults) {
    Scope() {
      this(new LinkedHashSet<>(), new LinkedHashMap<>());
    }
  }

  private final Source source;
  private final Tokens tokens;
  private final AttributedGraph graph;

  private final Map<String, Scope> subgraphs = new HashMap<>();

  /** The scopes around the present statement, outermost first. */
  private final Deque<Scope> open = new ArrayDeque<>();

  private DotReader(Source source) {
    this.source = source;
    this.tokens = new Tokens(source, TOKEN);
    this.graph = new AttributedGraph(source);
  }

  private Listing read() {
    boolean strict = tokens.take("strict");
    boolean directed = tokens.take("digraph");
    if (!directed) {
      expect("graph");
    }
    if (isAtName()) {
      name();
    }
    body(new Scope());
    tokens.take(";");
    if (!tokens.peek().isEmpty()) {
      throw tokens.unexpected("text follows the graph; give one graph to a file, without ");
    }
    Listing listing = graph.toListing(GraphFormat.DOT);
    if (strict && directed) {
      dropParallelArcs(listing);
    }
    return strict && !directed ? listing.declaring(Multiplicity.SIMPLE) : listing;
  }

  private void body(Scope scope) {
    expect("{");
    open.addLast(scope);
    tokens.checkDepth(open.size());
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
    String name = isAtName() ? name() : null;
    if (name != null && tokens.take("=")) {
      graph.addGraphAttribute(name, value());
      return;
    }
    List<Set<String>> groups = new ArrayList<>(List.of(group(name)));
    while (tokens.take("--") || tokens.take("->")) {
      groups.add(group(isAtName() ? name() : null));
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
      boolean named = tokens.take("subgraph") && isAtName();
      Scope scope = named ? subgraphs.computeIfAbsent(name(), unused -> new Scope()) : new Scope();
      if (!named || tokens.peek().equals("{")) {
        body(scope);
      }
      group.addAll(scope.vertices);
    }
    for (String name = first; name != null; name = tokens.take(",") ? name() : null) {
      group.add(name);
      graph.mentionVertex(name);
      while (tokens.take(":")) {
        name();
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
          String name = name().toLowerCase(Locale.ROOT);
          attributes.put(name, tokens.take("=") ? value() : "true");
        }
      }
    }
    return attributes;
  }

  private String value() {
    if (!isAtName()) {
      throw tokens.error("a value must follow '='");
    }
    return name();
  }

  private boolean isAtName() {
    return !SYNTAX.contains(tokens.peek().toLowerCase(Locale.ROOT));
  }

  private void expect(String syntax) {
    if (!tokens.take(syntax)) {
      throw tokens.unexpected("this is not valid DOT at ");
    }
  }

  /** Returns the name or value that must come next, without its quotes. */
  private String name() {
    if (!isAtName() || tokens.peek().matches("[\\p{ASCII}&&\\W]")) {
      throw tokens.unexpected(
          isAtName() ? "this is not closed or is no DOT: " : "this is not valid DOT at ");
    }
    String token = tokens.next();
    String text = token.startsWith("<") ? token.substring(1, token.length() - 1) : token;
    if (token.startsWith("\"")) {
      text =
          STRINGS
              .matcher(token)
              .results()
              .map(part -> token.substring(part.start() + 1, part.end() - 1))
              .collect(joining());
    }
    return text.replace("\\\n", "").replace("\\\"", "\"");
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
