package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import maxccut.io.GraphFormat;
import maxccut.io.Limits;
import maxccut.io.ReadOptions;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;

/** Collects what an importer of JGraphT reports: vertices, and edges with attributes as text. */
public final class AttributedGraph {
  private record NamedEdge(String tail, String head) {}

  private final Source source;
  private final ToLongFunction<String> lineOf;
  private final Map<String, String> nameById = new LinkedHashMap<>();
  private final List<NamedEdge> edges = new ArrayList<>();
  private final Map<String, Map<Integer, String>> valuesByAttribute = new LinkedHashMap<>();

  /**
   * {@code lineOf} finds a text in the file. It may be slow, as it serves only to report errors.
   */
  public AttributedGraph(Source source, ToLongFunction<String> lineOf) {
    this.source = source;
    this.lineOf = lineOf;
  }

  public void addVertex(String id) {
    if (nameById.put(id, id) != null) {
      throw source.error(lineOf.applyAsLong(id), "two vertices have the id " + quote(id));
    }
  }

  /** Names the vertices by these labels, if each has its own. */
  public void preferLabels(Map<String, String> labelById) {
    Set<String> different = new HashSet<>();
    labelById.values().forEach(label -> different.add(VertexNames.normalize(label)));
    if (different.size() == nameById.size() && !different.contains("")) {
      nameById.putAll(labelById);
    }
  }

  public void addEdge(String tail, String head) {
    if (edges.size() == Limits.MAX_EDGES) {
      throw source.error("over the limit of " + Limits.MAX_EDGES + " edges");
    }
    edges.add(new NamedEdge(tail, head));
  }

  /** Gives an attribute to the edge that was added last. */
  public void addAttribute(String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    valuesByAttribute
        .computeIfAbsent(key, unused -> new LinkedHashMap<>())
        .put(edges.size() - 1, value.strip());
  }

  public int edgeCount() {
    return edges.size();
  }

  public Listing toListing(GraphFormat format, ReadOptions options) {
    VertexTable table = new VertexTable();
    int[] declared = nameById.values().stream().mapToInt(table::code).toArray();
    EdgeList list = new EdgeList();
    Map<Integer, String> values = weightTexts(options, list);
    WeightParser weights = new WeightParser(source, options, false);
    for (int edge = 0; edge < edges.size(); edge++) {
      int tail = table.code(nameOf(edges.get(edge).tail()));
      int head = table.code(nameOf(edges.get(edge).head()));
      String weight = values.get(edge);
      if (weight == null) {
        list.add(tail, head);
      } else {
        list.add(tail, head, weights.parse(weight, () -> lineOf.applyAsLong(weight)));
      }
    }
    weights.finish();
    if (!values.isEmpty()) {
      list.note(edges.size() - values.size(), "missing weight", "taken as 1");
    }
    VertexNames names = table.number(declared, list);
    if (names.count() != declared.length) {
      throw source.error("two vertices have names that differ only in spaces or leading zeros");
    }
    return new Listing(format, names, list);
  }

  private String nameOf(String id) {
    String name = nameById.get(id);
    if (name == null) {
      throw source.error(lineOf.applyAsLong(id), "an edge has the unknown vertex " + quote(id));
    }
    return name;
  }

  private Map<Integer, String> weightTexts(ReadOptions options, EdgeList list) {
    List<String> attributes = List.copyOf(valuesByAttribute.keySet());
    List<String> wanted = options.columns();
    if (wanted.size() == 2) {
      return Map.of();
    }
    String chosen =
        wanted.isEmpty() ? Columns.weightAmong(attributes) : wanted.get(2).toLowerCase(Locale.ROOT);
    if (chosen == null) {
      attributes.stream()
          .filter(name -> valuesOf(name).values().stream().allMatch(Numbers::isNumber))
          .findFirst()
          .ifPresent(name -> list.note("attribute " + quote(name) + " ignored (see --columns)"));
      return Map.of();
    }
    if (!chosen.equals("weight")) {
      list.note("weights from the attribute " + quote(chosen));
    }
    return valuesOf(chosen);
  }

  private Map<Integer, String> valuesOf(String attribute) {
    Map<Integer, String> values = valuesByAttribute.get(attribute);
    if (values == null) {
      throw source.error("no edge has the attribute " + quote(attribute));
    }
    return values;
  }
}
