package maxccut.io.internal.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads GraphML and GEXF, which differ in little but their names for things. JGraphT's importers
 * drop data whose key is declared for another element, and round GEXF's weights to doubles.
 */
public final class XmlGraphReader extends DefaultHandler {
  private static final Pattern XML =
      Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|(?:\\w+:)?(?:graphml|gexf))");
  private static final Pattern GEXF_ROOT = Pattern.compile("<(?:\\w+:)?gexf[\\s>]");

  public static final Syntax GRAPHML = syntax(GraphFormat.GRAPHML);
  public static final Syntax GEXF = syntax(GraphFormat.GEXF);

  private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*+>");
  private static final Pattern NOT_READ = Pattern.compile("<!DOCTYPE|<!ENTITY");

  private static final Pattern STRUCTURE =
      Pattern.compile("id|(source|target)(port)?|type|directed|(start|end)(open)?|.*:.*");

  /** Marks the attributes of an edge's element, among the keys of its data. */
  private static final String OWN = " ";

  /** Drawing programs nest some twenty deep. */
  private static final int DEEPEST_NESTING = 1000;

  /**
   * The parser's own limits differ between JDKs. With no DOCTYPE there are no entities to declare,
   * and those on entities would only count each escaped character of a valid file. 0 is no limit.
   */
  private static final Map<String, String> PARSER_LIMITS =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit", "0",
          "jdk.xml.totalEntitySizeLimit", "0",
          "jdk.xml.entityExpansionLimit", "0",
          "jdk.xml.maxElementDepth", "0",
          "jdk.xml.elementAttributeLimit", "10000");

  /** An edge as the file has it. Its data is by key, as keys may be declared after their use. */
  private record XmlEdge(String tail, String head, Map<String, String> data) {}

  private final Source source;
  private final GraphFormat format;
  private final AttributedGraph graph;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> nameOfOtherKey = new HashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final List<XmlEdge> edges = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  /** The text that yEd draws at an edge, which is where its users write weights. */
  private final StringBuilder drawnLabel = new StringBuilder();

  private @Nullable Locator locator;
  private String key = "";
  private boolean forEdges;
  private int graphs;
  private String node = "";
  private int openData;
  private int openEdges;

  private XmlGraphReader(Source source, GraphFormat format) {
    this.source = source;
    this.format = format;
    this.graph = new AttributedGraph(source);
  }

  private static Syntax syntax(GraphFormat format) {
    return new Syntax(
        MarkPlace.START,
        file ->
            XML.matcher(file.text()).lookingAt()
                && GEXF_ROOT.matcher(file.text()).find() == (format == GraphFormat.GEXF),
        source -> read(source, format));
  }

  private static Listing read(Source source, GraphFormat format) {
    String document = withoutDoctype(source);
    XmlGraphReader reader = new XmlGraphReader(source, format);
    // Nothing may stand before an XML declaration, so blank lines there move behind it.
    String xml = document.replaceFirst("^(\\s++)(<\\?xml[^>]*+>)", "$2$1");
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      for (Map.Entry<String, String> limit : PARSER_LIMITS.entrySet()) {
        parser.setProperty(limit.getKey(), limit.getValue());
      }
      parser.parse(new InputSource(new StringReader(xml)), reader);
    } catch (SAXParseException e) {
      throw source.error(e.getLineNumber(), "this is not valid XML: " + e.getMessage());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw source.error("this is not valid " + format.title());
    }
    return reader.toListing();
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes attributes) {
    String element = qualified.substring(qualified.indexOf(':') + 1);
    if (open.size() == DEEPEST_NESTING) {
      throw error("elements are nested more than " + DEEPEST_NESTING + " deep");
    }
    // Drawing programs put elements of their own inside data.
    switch (openData > 0 ? "" : element) {
      case "graph" -> {
        if (open.size() <= 1 && ++graphs > 1) {
          throw error("a second graph begins; give one graph to a file");
        }
        for (String items : List.of("nodes", "edges")) {
          graph.addGraphAttribute(
              items, requireNonNullElse(attributes.getValue("parse." + items), ""));
        }
      }
      case "nodes", "edges" ->
          graph.addGraphAttribute(element, requireNonNullElse(attributes.getValue("count"), ""));
      case "hyperedge" -> throw error("a hyperedge is no edge of a graph");
      case "attributes" -> forEdges = "edge".equals(attributes.getValue("class"));
      case "key", "attribute" -> declareKey(element, attributes);
      case "node" -> addNode(attributes);
      case "edge" -> addEdge(attributes);
      case "data" -> key = required(attributes, "key", element);
      case "attvalue" -> {
        String of =
            attributes.getValue("id") != null && attributes.getValue("for") == null
                ? attributes.getValue("id")
                : required(attributes, "for", element);
        if (openEdges > 0) {
          put(of, required(attributes, "value", element));
        } else if (!node.isEmpty()) {
          graph.addVertexAttribute(
              node,
              nameOfOtherKey.getOrDefault(of, of),
              requireNonNullElse(attributes.getValue("value"), ""));
        }
      }
      default -> {}
    }
    open.push(element);
    count(element, 1);
    text.setLength(0);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
    if ("EdgeLabel".equals(open.peek())) {
      drawnLabel.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    String element = open.pop();
    count(element, -1);
    if (element.equals("EdgeLabel") && openEdges > 0) {
      put("label", drawnLabel.toString());
      drawnLabel.setLength(0);
    } else if (element.equals("data") && "edge".equals(open.peek())) {
      put(key, text.toString());
    } else if (element.equals("data") && openData == 0) {
      String name = nameOfOtherKey.getOrDefault(key, key);
      if ("node".equals(open.peek()) && !node.isEmpty()) {
        graph.addVertexAttribute(node, name, text.toString());
      } else {
        graph.addGraphAttribute(name, text.toString());
      }
    } else if (element.equals("default") && !forEdges) {
      graph.addGraphAttribute("default " + nameOfOtherKey.getOrDefault(key, key), text.toString());
    } else if (element.equals("default")) {
      String name = nameOfKey.getOrDefault(key, key);
      String other = defaults.put(name, text.toString().strip());
      if (other != null
          && Columns.isWeight(name)
          && !Numbers.areEqual(other, text.toString().strip())) {
        throw error("two keys called " + Wording.quote(name) + " have different defaults");
      }
    }
  }

  private void count(String element, int change) {
    openData += element.equals("data") ? change : 0;
    openEdges += element.equals("edge") ? change : 0;
  }

  private void declareKey(String element, Attributes attributes) {
    key = required(attributes, "id", element);
    if (element.equals("key")) {
      forEdges = Objects.requireNonNullElse(attributes.getValue("for"), "all").matches("edge|all");
    }
    String name =
        Objects.requireNonNullElse(
            attributes.getValue(element.equals("key") ? "attr.name" : "title"), key);
    if (forEdges || (element.equals("key") && !nameOfKey.containsKey(key))) {
      nameOfKey.put(key, name);
    }
    if (!forEdges || element.equals("key")) {
      nameOfOtherKey.put(key, name);
    }
  }

  private void addNode(Attributes attributes) {
    String id = required(attributes, "id", "node");
    graph.addVertex(id);
    node = id;
    if (format == GraphFormat.GEXF && attributes.getValue("label") != null) {
      labels.put(id, attributes.getValue("label"));
    }
  }

  private void addEdge(Attributes attributes) {
    edges.add(
        new XmlEdge(
            required(attributes, "source", "edge"),
            required(attributes, "target", "edge"),
            new LinkedHashMap<>(2)));
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!STRUCTURE.matcher(attributes.getQName(i)).matches()) {
        put(OWN + attributes.getQName(i), attributes.getValue(i));
      }
    }
  }

  private void put(String dataKey, String value) {
    String other = edges.get(edges.size() - 1).data.put(dataKey, value);
    if (other != null
        && Columns.isWeight(nameOfKey.getOrDefault(dataKey, dataKey))
        && !Numbers.areEqual(other, value)) {
      throw error("an edge has two weights");
    }
  }

  private Listing toListing() {
    for (XmlEdge edge : edges) {
      graph.addEdge(edge.tail, edge.head);
      Map<String, String> lacking = new LinkedHashMap<>(defaults);
      edge.data.forEach(
          (dataKey, value) -> {
            String name = nameOfKey.getOrDefault(dataKey, dataKey.strip());
            lacking.keySet().removeIf(name::equalsIgnoreCase);
            graph.addAttribute(name, value);
          });
      lacking.forEach(graph::addAttribute);
    }
    graph.preferLabels(labels);
    return graph.toListing(format);
  }

  private String required(Attributes attributes, String name, String element) {
    String value = attributes.getValue(name);
    if (value == null) {
      throw error("this is not valid %s: <%s> has no %s".formatted(format.title(), element, name));
    }
    return value;
  }

  private InputException error(String cause) {
    return source.error(locator == null ? 1 : locator.getLineNumber(), cause);
  }

  /** Only a document type can make the parser open other files or expand entities. */
  private static String withoutDoctype(Source source) {
    String document =
        DOCTYPE.matcher(source.document()).replaceFirst(m -> m.group().replaceAll("[^\\n]", ""));
    Matcher refused = NOT_READ.matcher(document);
    if (refused.find()) {
      throw source.error(
          document.substring(0, refused.end()).lines().count(),
          "XML entities are not loaded; remove the DOCTYPE");
    }
    return document;
  }
}
