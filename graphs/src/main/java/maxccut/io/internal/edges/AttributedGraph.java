package maxccut.io.internal.edges;

import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** Collects vertices, and edges with attributes as text, from the formats that have attributes. */
public final class AttributedGraph {
  private record NamedEdge(String tail, String head) {}

  private final Source source;

  private final Map<String, String> nameById = new LinkedHashMap<>();
  private final List<NamedEdge> edges = new ArrayList<>();
  private final Map<String, Map<Integer, String>> valuesByAttribute = new LinkedHashMap<>();
  private final List<Listing.SideValue> sideValues = new ArrayList<>();
  private final EdgeList list = new EdgeList();
  private boolean labeled;
  private boolean undeclared;
  private boolean multigraph;
  private boolean directed;

  public AttributedGraph(Source source) {
    this.source = source;
  }

  public void addVertex(String id) {
    if (nameById.put(id, id) != null) {
      throw source.error(source.lineOf(id), "two vertices have the id " + quote(id));
    }
  }

  /** Adds a vertex that the file only mentions, unless it is known. Its order then means little. */
  public void mentionVertex(String id) {
    undeclared |= nameById.putIfAbsent(id, id) == null;
  }

  /** Names the vertices by these labels, if each has its own. */
  public void preferLabels(Map<String, String> labelById) {
    Set<String> different = new HashSet<>();
    labelById.values().forEach(label -> different.add(VertexNames.normalize(label)));
    if (different.size() == nameById.size() && !different.contains("")) {
      labeled = !nameById.equals(labelById);
      nameById.putAll(labelById);
    }
  }

  public void addEdge(String tail, String head) {

    edges.add(new NamedEdge(tail, head));
  }

  /** Gives an attribute to the edge that was added last. */
  public void addAttribute(String attribute, String value) {
    String other =
        valuesByAttribute
            .computeIfAbsent(attribute.toLowerCase(Locale.ROOT), unused -> new LinkedHashMap<>())
            .put(edges.size() - 1, value.strip());
    if (other != null && Columns.isWeight(attribute) && !Numbers.areEqual(other, value.strip())) {
      throw source.error(source.lineOf(value), "an edge has two values for " + quote(attribute));
    }
  }

  /** Keeps a vertex's attribute if it is a number, which in a model may be a linear term. */
  public void addVertexAttribute(String id, String attribute, String value) {
    if (Numbers.isNumber(value.strip())) {
      sideValues.add(new Listing.SideValue(id, attribute, value.strip()));
    }
  }

  /** Keeps an attribute of the whole graph, which may be a count, or in a model the offset. */
  public void addGraphAttribute(String attribute, String value) {
    boolean yes = value.strip().matches("(?i)true|1");
    multigraph |= yes && attribute.equalsIgnoreCase("multigraph");
    directed |= yes && attribute.equalsIgnoreCase("directed");
    sideValues.add(new Listing.SideValue(null, attribute, value.strip()));
    if (Numbers.isWhole(value.strip()) && !source.isModel()) {
      list.remark(new Remark(attribute + ": " + value.strip(), 0, false));
    }
  }

  public Listing toListing(GraphFormat format) {
    VertexTable table = new VertexTable(source, true);
    int[] declared = nameById.values().stream().mapToInt(table::code).toArray();
    List<Map<Integer, String>> values = List.copyOf(valuesByAttribute.values());
    EdgeWeights weights = new EdgeWeights(source, new WeightParser(source), "source,target", false);
    int added = 0;
    for (Map.Entry<String, Map<Integer, String>> attribute : valuesByAttribute.entrySet()) {
      weights.addField(added++, attribute.getKey(), attribute.getValue().values());
    }
    weights.choose(0);
    for (int i = 0; i < edges.size(); i++) {
      int edge = i;
      IntFunction<@Nullable String> fields = position -> values.get(position).get(edge);
      list.addIfWeighed(
          table.code(nameOf(edges.get(edge).tail())),
          table.code(nameOf(edges.get(edge).head())),
          weights.weigh(
              fields,
              () ->
                  source.lineOf(
                      requireNonNullElse(
                          fields.apply(weights.position()), edges.get(edge).tail()))));
    }
    weights.finish(list, false);
    VertexNames names = table.number(declared, list);
    if (names.count() != declared.length) {
      throw source
          .error("two vertices have names that differ only in spaces or accents")
          .or(ReadFlag.NAMES, "text");
    }
    List<Listing.SideValue> named =
        sideValues.stream()
            .map(
                side ->
                    side.vertex() == null
                        ? side
                        : new Listing.SideValue(nameOf(side.vertex()), side.name(), side.value()))
            .toList();
    return new Listing(
        format,
        labeled ? names.withIds(idsOf(names)) : undeclared ? names : names.declared(),
        list,
        Multiplicity.of(multigraph, directed),
        named);
  }

  private String[] idsOf(VertexNames names) {
    String[] ids = new String[names.count()];
    ToIntFunction<String> vertexNamed = names.lookup();
    nameById.forEach((id, name) -> ids[vertexNamed.applyAsInt(name)] = id);
    return ids;
  }

  private String nameOf(String id) {
    String name = nameById.get(id);
    if (name == null) {
      throw source.error(source.lineOf(id), "an edge has the unknown vertex " + quote(id));
    }
    return name;
  }
}
