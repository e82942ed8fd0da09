package maxccut.io;

import java.math.BigDecimal;
import maxccut.io.internal.detect.Readers;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Source;

/**
 * Collects edges with decimal weights, and scales them as those of a file are. Repeated edges add
 * up, and loops count only for modularity.
 */
public final class DecimalGraphBuilder {
  /** Far beyond the range of a double, and short of what would take long to write out. */
  private static final int LARGEST_EXPONENT = 2000;

  private final int vertexCount;
  private final EdgeList edges = new EdgeList();

  /**
   * Starts a graph on the vertices 0 to n - 1, which are also their names.
   *
   * @throws IllegalArgumentException if n is negative, or past {@link Limits#MAX_VERTICES}
   */
  public DecimalGraphBuilder(int vertexCount) {
    this.vertexCount = Limits.checkVertices(vertexCount);
  }

  /**
   * Adds an edge.
   *
   * @throws IllegalArgumentException if an end is no vertex, or the weight's exponent is past ±2000
   */
  public DecimalGraphBuilder addEdge(int u, int v, BigDecimal weight) {
    Limits.checkEnds(u, v, vertexCount);
    if (Math.abs((long) weight.scale()) > LARGEST_EXPONENT
        || weight.precision() > LARGEST_EXPONENT) {
      throw new IllegalArgumentException("the weight of edge " + u + "-" + v + " is out of range");
    }
    edges.add(u, v, weight);
    return this;
  }

  /**
   * Returns the graph with its units.
   *
   * @throws IllegalArgumentException if the absolute weights add up to more than 2<sup>60</sup>
   */
  public GraphFile build() {
    Source source = Source.ofRows(ReadOptions.defaults());
    Listing listing = new Listing(GraphFormat.EDGES, VertexNames.range(0, vertexCount), edges);
    return GraphFile.of(
        Readers.finish(
            listing.declaring(Multiplicity.MULTI), source.with(ReadFlag.IGNORE, "loops")),
        source);
  }
}
