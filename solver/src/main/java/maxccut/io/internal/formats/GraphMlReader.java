package maxccut.io.internal.formats;

import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.xml.sax.SAXParseException;

/** Reads GraphML through JGraphT. Vertices are named by their ids. */
public final class GraphMlReader {
  private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*+>");
  private static final Pattern KEY = Pattern.compile("<(?:\\w++:)?key(?=\\s)([^<>]*+)>");
  private static final Pattern DATA = Pattern.compile("<(?:\\w++:)?data\\s([^<>]*+)>");
  private static final Pattern NOT_READ =
      Pattern.compile("<!DOCTYPE|<!ENTITY|<(?:\\w++:)?hyperedge");
  private static final Pattern KEY_ID =
      Pattern.compile("\\b(?:id|key)\\s*=\\s*(\"[^\"]*\"|'[^']*')");
  private static final Pattern MISSING_VERTEX = Pattern.compile("\\w+ vertex (.*) not found");

  private GraphMlReader() {}

  public static Listing read(Source source, ReadOptions options) throws IOException {
    String document = withoutDoctype(source);
    AttributedGraph graph = new AttributedGraph(source, text -> lineOf(document, text));
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(graph::addVertex);
    importer.addEdgeConsumer(edge -> graph.addEdge(edge.getFirst(), edge.getSecond()));
    importer.addEdgeAttributeConsumer(
        (owner, value) -> graph.addAttribute(owner.getSecond(), value.getValue()));
    // Nothing may stand before an XML declaration, so blank lines there move behind it.
    String xml = withCompleteKeys(document).replaceFirst("^(\\s++)(<\\?xml[^>]*+>)", "$2$1");
    try {
      importer.importInput(new StringReader(xml));
    } catch (ImportException e) {
      throw explain(e.getCause() == null ? e : e.getCause(), source, document);
    }
    return graph.toListing(GraphFormat.GRAPHML, options);
  }

  /** Only a document type can make the parser open other files or expand entities. */
  private static String withoutDoctype(Source source) throws IOException {
    String document =
        DOCTYPE.matcher(source.document()).replaceFirst(m -> m.group().replaceAll("[^\\n]", ""));
    Matcher refused = NOT_READ.matcher(document);
    if (refused.find()) {
      throw source.error(
          lineAt(document, refused.start()),
          refused.group().endsWith("hyperedge")
              ? "a hyperedge is no edge of a graph"
              : "XML entities are not loaded; remove the DOCTYPE");
    }
    return document;
  }

  /** JGraphT ignores data whose key is not declared or lacks {@code for} or {@code attr.name}. */
  private static String withCompleteKeys(String document) {
    Set<String> undeclared = new LinkedHashSet<>();
    DATA.matcher(document).results().forEach(data -> undeclared.add(keyId(data.group(1))));
    String completed =
        KEY.matcher(document)
            .replaceAll(
                key -> {
                  String attributes = key.group(1);
                  String id = keyId(attributes);
                  undeclared.remove(id);
                  String added =
                      (attributes.matches("(?s).*\\sfor\\s*=.*") ? "" : " for=\"all\"")
                          + (attributes.contains("attr.name") ? "" : " attr.name=\"" + id + '"');
                  return Matcher.quoteReplacement(
                      key.group().substring(0, key.start(1) - key.start())
                          + added
                          + attributes
                          + ">");
                });
    StringBuilder keys = new StringBuilder();
    undeclared.forEach(
        id -> keys.append("<key for=\"all\" id=\"%s\" attr.name=\"%s\"/>".formatted(id, id)));
    int end = completed.lastIndexOf("</");
    return end < 0 ? completed : completed.substring(0, end) + keys + completed.substring(end);
  }

  private static String keyId(String attributes) {
    Matcher id = KEY_ID.matcher(attributes);
    return id.find()
        ? id.group(1).substring(1, id.group(1).length() - 1).replace("\"", "&quot;")
        : "";
  }

  private static InputException explain(Throwable cause, Source source, String document) {
    if (cause instanceof InputException ours) {
      return ours;
    }
    if (cause instanceof SAXParseException xml) {
      return source.error(xml.getLineNumber(), "this is not valid XML: " + xml.getMessage());
    }
    String message = String.valueOf(cause.getMessage());
    Matcher vertex = MISSING_VERTEX.matcher(message);
    return vertex.matches()
        ? source.error(
            lineOf(document, vertex.group(1)),
            "an edge has the unknown vertex " + Wording.quote(vertex.group(1)))
        : source.error("this is not valid GraphML: " + message);
  }

  /** Returns the first line that has a text as an attribute's value or as an element's. */
  private static long lineOf(String document, String text) {
    Matcher found =
        Pattern.compile("[\"'>]\\s*+" + Pattern.quote(text) + "\\s*+[\"'<]").matcher(document);
    return lineAt(document, found.find() ? found.start() : 0);
  }

  private static long lineAt(String document, int position) {
    return 1 + document.chars().limit(position).filter(c -> c == '\n').count();
  }
}
