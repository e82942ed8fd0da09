package maxccut.io.internal.formats;

import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TokenTable;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** Reads GML through JGraphT. Vertices are named by their labels, if each has its own. */
public final class GmlReader {
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\s\\h]++|#[^\\n]*+)|\"(?:[^\"\\\\]++|\\\\\"(?!\\s*+[\\n\\]])|\\\\)*+\""
              + "|[^\\s\\h\\[\\]\"]++|.",
          Pattern.DOTALL);

  private final TokenTable tokens;
  private final Map<String, String> graphAttributes = new LinkedHashMap<>();
  private @Nullable String key;
  private String list = "";
  private boolean hasId;
  private int graphs;
  private int edges;

  private GmlReader(TokenTable tokens) {
    this.tokens = tokens;
  }

  public static Listing read(Source source, ReadOptions options) throws IOException {
    TokenTable tokens = new TokenTable(source);
    GmlReader reader = new GmlReader(tokens);
    String rewritten = tokens.rewrite(source.document(), TOKEN, reader::replace);
    AttributedGraph graph = new AttributedGraph(source, tokens::firstLineOf);
    Map<String, String> labels = new HashMap<>();
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    importer.addVertexConsumer(id -> graph.addVertex(tokens.text(id)));
    importer.addVertexAttributeConsumer(
        (owner, value) -> {
          if (owner.getSecond().equals("label") && Numbers.isWhole(value.getValue())) {
            labels.put(tokens.text(owner.getFirst()), tokens.text(value.getValue()));
          } else if (!owner.getSecond().equalsIgnoreCase("id")
              && Numbers.isWhole(value.getValue())) {
            graph.addVertexAttribute(
                tokens.text(owner.getFirst()), owner.getSecond(), tokens.text(value.getValue()));
          }
        });
    importer.addEdgeConsumer(
        edge -> graph.addEdge(tokens.text(edge.getFirst()), tokens.text(edge.getSecond())));
    importer.addEdgeAttributeConsumer(
        (owner, value) -> {
          if (!value.getValue().startsWith("[")) {
            graph.addAttribute(owner.getSecond(), tokens.text(value.getValue()));
          }
        });
    tokens.parse(importer, rewritten, GraphFormat.GML);
    if (graph.edgeCount() != reader.edges) {
      throw source.error("an edge has no source or no target, or is outside the graph");
    }
    reader.graphAttributes.forEach(graph::addGraphAttribute);
    graph.preferLabels(labels);
    return graph.toListing(GraphFormat.GML, options);
  }

  /** Keys and values take turns. A value may be a list of more, in brackets. */
  private String replace(String token) {
    String owner = key;
    key = null;
    if (owner == null) {
      return token.equals("]") ? close() : readKey(token);
    }
    if (token.equals("[")) {
      return open(owner);
    }
    if (token.equals("]") || token.equals("\"")) {
      throw tokens.error(quote(owner) + " has no value, or a quote is not closed");
    }
    hasId |= tokens.depth() == 2 && owner.equals("id");
    boolean quoted = token.startsWith("\"");
    String text = quoted ? token.substring(1, token.length() - 1).replace("\\\"", "\"") : token;
    if (tokens.depth() == 1) {
      graphAttributes.put(owner, text);
    }
    return Integer.toString(tokens.indexOf(unescape(text)));
  }

  private String readKey(String token) {
    if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
      throw tokens.error("expected a GML key, but found " + quote(token));
    }
    key = token.toLowerCase(Locale.ROOT).replaceAll("\\W", "_");
    return key;
  }

  private String open(String owner) {
    if (owner.equals("graph") && tokens.depth() == 0 && ++graphs > 1) {
      throw tokens.error("a second graph begins; give one graph to a file");
    }
    edges += owner.equals("edge") ? 1 : 0;
    if (tokens.depth() == 1) {
      list = owner;
      hasId = false;
    }
    tokens.nest(1);
    return "[";
  }

  private String close() {
    if (tokens.depth() == 2 && list.equals("node") && !hasId) {
      throw tokens.error("a node has no id");
    }
    tokens.nest(-1);
    return "]";
  }

  /** GML writes letters beyond ASCII as HTML entities. */
  private String unescape(String text) {
    try {
      return text.contains("&") ? StringEscapeUtils.unescapeHtml4(text) : text;
    } catch (IllegalArgumentException e) {
      throw tokens.error(quote(text) + " has an entity that is no character");
    }
  }
}
