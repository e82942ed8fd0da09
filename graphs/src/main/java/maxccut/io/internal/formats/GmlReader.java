package maxccut.io.internal.formats;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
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

  private static final int DEEPEST_NESTING = 100;
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\s\\h]++|#[^\\n]*+)|\"(?:[^\"\\\\]++|\\\\\"(?!\\s*+[\\n\\]])|\\\\)*+\"|[^\\s\\h\\[\\]\"]++|.",
          Pattern.DOTALL);

  private final Source source;
  private final Matcher matcher;
  private final AttributedGraph graph;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, Long> firstLines = new HashMap<>();
  private long line = 1;
  private int graphs;

  private GmlReader(Source source) throws IOException {
    this.source = source;
    this.matcher = TOKEN.matcher(source.document().stripTrailing());
    this.graph = new AttributedGraph(source, text -> firstLines.getOrDefault(text, 1L));
  }

  private static Listing read(Source source) throws IOException {
    GmlReader reader = new GmlReader(source);
    reader.list("", 0);
    reader.graph.preferLabels(reader.labels);
    return reader.graph.toListing(GraphFormat.GML);
  }

  /** Reads keys and values up to the closing bracket, and returns those that are no lists. */
  private Map<String, String> list(String owner, int depth) {
    if (depth > DEEPEST_NESTING) {
      throw error("brackets are nested more than " + DEEPEST_NESTING + " deep");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (String token = next(); !token.equals(depth == 0 ? "" : "]"); token = next()) {
      if (token.isEmpty() || token.equals("]")) {
        throw error(
            token.isEmpty()
                ? "a bracket is not closed; is the file truncated?"
                : "a bracket closes that was not opened");
      }
      if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
        throw error("expected a GML key, but found " + quote(token));
      }
      String key = token.toLowerCase(Locale.ROOT);
      String value = next();
      if (value.equals("[")) {
        add(owner, key, list(key, depth + 1), depth);
      } else if (values.put(key, text(key, value)) != null && owner.equals("edge")) {
        throw error("an edge has " + quote(key) + " twice");
      }
    }
    return values;
  }

  private void add(String owner, String key, Map<String, String> values, int depth) {
    boolean inGraph = depth == 1 && owner.equals("graph");
    if (depth == 0 && key.equals("graph")) {
      if (++graphs > 1) {
        throw error("a second graph begins; give one graph to a file");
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
      throw error(quote(key) + " looks like an edge, but is none of the graph's");
    }
  }

  private String required(Map<String, String> values, String key, String cause) {
    String value = values.remove(key);
    if (value == null) {
      throw error(cause);
    }
    return value;
  }

  /** GML writes letters beyond ASCII as HTML entities. */
  private String text(String key, String token) {
    if (token.isEmpty() || token.equals("]") || token.equals("\"")) {
      throw error(quote(key) + " has no value, or a quote is not closed");
    }
    String text =
        token.startsWith("\"")
            ? token.substring(1, token.length() - 1).replace("\\\"", "\"")
            : token;
    try {
      text = text.contains("&") ? StringEscapeUtils.unescapeHtml4(text) : text;
    } catch (IllegalArgumentException e) {
      throw error(quote(text) + " has an entity that is no character");
    }
    firstLines.putIfAbsent(text, line);
    return text;
  }

  /** Returns the next token, or an empty text at the end. */
  private String next() {
    while (matcher.find()) {
      String token = matcher.group();
      line += token.chars().filter(c -> c == '\n').count();
      if (matcher.start(1) < 0) {
        return token;
      }
    }
    return "";
  }

  private InputException error(String cause) {
    return source.error(line, cause);
  }
}
