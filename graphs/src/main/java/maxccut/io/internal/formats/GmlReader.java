package maxccut.io.internal.formats;

import static maxccut.io.internal.text.Wording.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Source;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Reads GML. Vertices are named by their labels, if each has its own. JGraphT's importer will not
 * do: it reads numbers as doubles, and fails on many letters and escapes.
 */
public final class GmlReader {
  private static final Pattern MARK = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");

  /** DOT has {@code graph [} too, for attributes. */
  public static final Syntax GML =
      new Syntax(
          MarkPlace.ANYWHERE,
          file -> MARK.matcher(file.text()).find() && !DotReader.DOT.isMarked().test(file),
          GmlReader::read);

  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\s\\h]++|#[^\\n]*+)|\"(?:[^\"\\\\]++|\\\\\"(?!\\s*+[\\n\\]])|\\\\)*+\"|[^\\s\\h\\[\\]\"]++|.",
          Pattern.DOTALL);

  private final Tokens tokens;
  private final AttributedGraph graph;
  private final Map<String, String> labels = new HashMap<>();

  private int graphs;

  private GmlReader(Source source) {
    this.tokens = new Tokens(source, TOKEN);
    this.graph = new AttributedGraph(source);
  }

  private static Listing read(Source source) {
    GmlReader reader = new GmlReader(source);
    reader.list("", 0);
    reader.graph.preferLabels(reader.labels);
    return reader.graph.toListing(GraphFormat.GML);
  }

  /** Reads keys and values up to the closing bracket, and returns those that are no lists. */
  private Map<String, String> list(String owner, int depth) {
    tokens.checkDepth(depth);
    Map<String, String> values = new LinkedHashMap<>();
    while (!tokens.take(depth == 0 ? "" : "]")) {
      if (!tokens.peek().matches("[\\p{L}_].*")) {
        throw tokens.unexpected(
            tokens.peek().equals("]")
                ? "a bracket closes that was not opened: "
                : "expected a GML key, but found ");
      }
      String key = tokens.next().toLowerCase(Locale.ROOT);
      if (tokens.take("[")) {
        add(owner, key, list(key, depth + 1), depth);
      } else if (values.put(key, text(key, tokens.next())) != null && owner.equals("edge")) {
        throw tokens.error("an edge has " + quote(key) + " twice");
      }
    }
    return values;
  }

  private void add(String owner, String key, Map<String, String> values, int depth) {
    boolean inGraph = depth == 1 && owner.equals("graph");
    if (depth == 0 && key.equals("graph")) {
      if (++graphs > 1) {
        throw tokens.error("a second graph begins; give one graph to a file");
      }
      values.forEach(graph::addGraphAttribute);
    } else if (inGraph && key.equals("node")) {
      String id = required(values, "id", "a node has no id");
      graph.addVertex(id);
      Optional.ofNullable(values.remove("label")).ifPresent(label -> labels.put(id, label));
      values.forEach((name, value) -> graph.addVertexAttribute(id, name, value));
    } else if (inGraph && key.equals("edge")) {
      graph.addEdge(
          required(values, "source", "an edge has no source or no target"),
          required(values, "target", "an edge has no source or no target"));
      values.forEach(graph::addAttribute);
    } else if (key.equals("edge") || values.containsKey("source")) {
      throw tokens.error(quote(key) + " looks like an edge, but is none of the graph's");
    }
  }

  private String required(Map<String, String> values, String key, String cause) {
    String value = values.remove(key);
    if (value == null) {
      throw tokens.error(cause);
    }
    return value;
  }

  /** GML writes letters beyond ASCII as HTML entities. */
  private String text(String key, String token) {
    if (token.isEmpty() || token.equals("]") || token.equals("\"")) {
      throw tokens.error(quote(key) + " has no value, or a quote is not closed");
    }
    String text =
        token.startsWith("\"")
            ? token.substring(1, token.length() - 1).replace("\\\"", "\"")
            : token;
    try {
      text = text.contains("&") ? StringEscapeUtils.unescapeHtml4(text) : text;
    } catch (IllegalArgumentException e) {
      throw tokens.error(quote(text) + " has an entity that is no character");
    }
    return text;
  }
}
