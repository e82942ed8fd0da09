package maxccut.io.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import maxccut.io.Problem;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.LoadedGraph;
import maxccut.io.internal.edges.ScaledGraph;
import maxccut.io.internal.edges.VertexNames;

/**
 * A quadratic model as a Max-Cut problem. The graph has a vertex for each variable, and a last one
 * for reference. A variable is 1 in a QUBO if it is cut off from that, and +1 in an Ising model if
 * it is not.
 *
 * <p>Write [uv] for 1 if an edge is cut, and r for the reference. Then xᵢ = [ir] and xᵢxⱼ = ([ir] +
 * [jr] − [ij]) / 2, while sᵢ = 1 − 2[ir] and sᵢsⱼ = 1 − 2[ij]. So the objective is a constant plus
 * a weighted cut, whose weights are negated for minimizing.
 */
public final class CutForm {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final ObjectiveTerms terms;

  private final VertexNames variables;
  private final EdgeList entries;

  private final LoadedGraph graph;
  private BigDecimal constant;

  public CutForm(Listing listing, String title, ObjectiveTerms terms) {
    this.terms = terms;

    this.variables = listing.names();
    this.entries = listing.edges();
    this.constant = terms.offset().multiply(terms.scale());
    int n = variables.count();
    EdgeList edges = cutEdges();
    // Digits that an entry lost on input change the objective by as much, or twice if it is
    // doubled.
    ScaledGraph scaled =
        ScaledGraph.of(edges, n + 1)
            .widenedBy(entries.lostDigits().multiply(TWO).multiply(terms.scale().abs()));
    String[] names = new String[n + 1];
    Arrays.setAll(names, v -> v < n ? variables.nameOf(v) : "(reference)");
    List<String> parts = new ArrayList<>(entries.notes());
    String kind = terms.problem() == Problem.QUBO ? "QUBO" : "Ising";
    parts.add(
        0,
        "%s, %s model, %s variables, %s entries; %s"
            .formatted(title, kind, n, entries.size(), terms.describe()));
    this.graph =
        new LoadedGraph(
            scaled, VertexNames.texts(names), String.join("; ", parts), BigDecimal.ZERO, Map.of());
  }

  public LoadedGraph graph() {
    return graph;
  }

  public ObjectiveTerms terms() {
    return terms;
  }

  /** Returns the entries as the file has them. */
  public EdgeList entries() {
    return entries;
  }

  public VertexNames variables() {
    return variables;
  }

  /** Returns the objective that belongs to a cut's value, in the file's units. */
  public BigDecimal objectiveOf(BigDecimal cut) {
    return terms.maximize() ? constant.add(cut) : constant.subtract(cut);
  }

  /** Evaluates the entries themselves, so that no rounding of the graph's weights enters. */
  public BigDecimal objective(int[] values) {
    BigDecimal sum = terms.offset().multiply(terms.scale());
    for (int entry = 0; entry < entries.size(); entry++) {
      int i = entries.tail(entry);
      int j = entries.head(entry);
      sum =
          sum.add(
              coefficient(entry)
                  .multiply(BigDecimal.valueOf(i == j ? values[i] : values[i] * values[j])));
    }
    return sum;
  }

  private BigDecimal coefficient(int entry) {
    BigDecimal scaled = entries.weight(entry).multiply(terms.scale());
    return terms.doubled() && entries.tail(entry) != entries.head(entry)
        ? scaled.multiply(TWO)
        : scaled;
  }

  private EdgeList cutEdges() {
    int reference = variables.count();
    boolean qubo = terms.problem() == Problem.QUBO;
    BigDecimal[] toReference = new BigDecimal[reference];
    Arrays.fill(toReference, BigDecimal.ZERO);
    EdgeList edges = new EdgeList();
    for (int entry = 0; entry < entries.size(); entry++) {
      int i = entries.tail(entry);
      int j = entries.head(entry);
      BigDecimal q = coefficient(entry);
      BigDecimal onEdge = qubo ? q.multiply(HALF).negate() : q.multiply(TWO).negate();
      constant = qubo ? constant : constant.add(q);
      if (i == j) {
        toReference[i] = toReference[i].add(qubo ? q : onEdge);
        continue;
      }
      add(edges, i, j, onEdge);
      if (qubo) {
        toReference[i] = toReference[i].subtract(onEdge);
        toReference[j] = toReference[j].subtract(onEdge);
      }
    }
    for (int v = 0; v < reference; v++) {
      add(edges, v, reference, toReference[v]);
    }
    return edges;
  }

  private void add(EdgeList edges, int u, int v, BigDecimal weight) {
    if (weight.signum() != 0) {
      edges.add(u, v, terms.maximize() ? weight : weight.negate());
    }
  }
}
