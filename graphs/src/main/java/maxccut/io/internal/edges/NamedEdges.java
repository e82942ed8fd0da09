package maxccut.io.internal.edges;

import maxccut.internal.IntList;
import maxccut.io.GraphFormat;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** Collects vertices and edges by name, with weights as text, for readers outside the hot path. */
public final class NamedEdges {
  private final VertexTable table;
  private final EdgeList edges = new EdgeList();
  private final IntList declared = new IntList();
  private final WeightParser weights;

  public NamedEdges(Source source) {
    this(source, new VertexTable(source, false));
  }

  public NamedEdges(Source source, VertexTable table) {
    this.table = table;
    this.weights = new WeightParser(source);
  }

  /** Makes a vertex exist, even if no edge has it. */
  public void declare(String name) {
    declared.add(table.code(name));
  }

  /** Adds an edge, which without a weight weighs 1. */
  public void add(String tail, String head, @Nullable String weight, long line) {
    edges.addIfWeighed(
        table.code(tail), table.code(head), weight == null ? null : weights.parse(weight, line));
  }

  public Listing toListing(GraphFormat format) {
    weights.finish();
    edges.noteMissingWeights();
    return new Listing(format, table.number(declared.toArray(), edges), edges);
  }
}
