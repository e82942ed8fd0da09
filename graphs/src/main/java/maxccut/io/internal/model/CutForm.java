package maxccut.io.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private final Problem problem;
  private final boolean maximize;
  private final boolean doubled;
  private final VertexNames variables;
  private final EdgeList entries;
  private final BigDecimal scale;
  private final BigDecimal offset;
  private final LoadedGraph graph;
  private BigDecimal constant;

  public CutForm(Listing listing, String title, ObjectiveTerms terms) {
    this.terms = terms;
    this.problem = terms.problem();
    this.maximize = terms.maximize();
    this.doubled = terms.doubled();
    this.variables = listing.names();
    this.entries = listing.edges();
    this.scale = terms.scale();
    this.offset = terms.offset().multiply(scale);
    this.constant = offset;
    int n = variables.count();
    ScaledGraph exact = ScaledGraph.of(cutEdges(), n + 1);
    // Digits that an entry lost on input change the objective by as much, or twice if it is
    // doubled.
    ScaledGraph scaled =
        new ScaledGraph(
            exact.graph(),
            exact.decimals(),
            exact
                .roundingError()
                .add(entries.lostDigits().multiply(TWO).multiply(scale.abs()))
                .stripTrailingZeros());
    String[] names = new String[n + 1];
    Arrays.setAll(names, v -> v < n ? variables.nameOf(v) : "(reference)");
    List<String> parts = new ArrayList<>();
    parts.add(
        "%s, %s model, %s variables, %s entries"
            .formatted(title, problem == Problem.QUBO ? "QUBO" : "Ising", n, entries.size()));
    parts.add(describe(terms.offset()));
    parts.addAll(entries.notes());
    this.graph =
        new LoadedGraph(
            scaled, VertexNames.texts(names), String.join("; ", parts), BigDecimal.ZERO);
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

  public Problem problem() {
    return problem;
  }

  public boolean maximizes() {
    return maximize;
  }

  public VertexNames variables() {
    return variables;
  }

  /** Returns the objective that belongs to a cut's value, in the file's units. */
  public BigDecimal objectiveOf(BigDecimal cut) {
    return maximize ? constant.add(cut) : constant.subtract(cut);
  }

  /** Evaluates the entries themselves, so that no rounding of the graph's weights enters. */
  public BigDecimal objective(int[] values) {
    BigDecimal sum = offset;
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

  private String describe(BigDecimal written) {
    String goal =
        (maximize ? "maximizing" : "minimizing")
            + (problem == Problem.QUBO ? " over 0/1, " : " over -1/+1, ");
    return goal
        + (doubled
            ? "each entry off the diagonal stands for its mirror too"
            : "each entry counts once")
        + (written.signum() == 0 ? "" : ", offset " + written.stripTrailingZeros().toPlainString())
        + (scale.compareTo(BigDecimal.ONE) == 0
            ? ""
            : ", all times " + scale.stripTrailingZeros().toPlainString());
  }

  private BigDecimal coefficient(int entry) {
    BigDecimal scaled = entries.weight(entry).multiply(scale);
    return doubled && entries.tail(entry) != entries.head(entry) ? scaled.multiply(TWO) : scaled;
  }

  private EdgeList cutEdges() {
    int reference = variables.count();
    BigDecimal[] toReference = new BigDecimal[reference];
    Arrays.fill(toReference, BigDecimal.ZERO);
    EdgeList edges = new EdgeList();
    for (int entry = 0; entry < entries.size(); entry++) {
      int i = entries.tail(entry);
      int j = entries.head(entry);
      BigDecimal q = coefficient(entry);
      BigDecimal onEdge =
          problem == Problem.QUBO ? q.multiply(HALF).negate() : q.multiply(TWO).negate();
      constant = problem == Problem.QUBO ? constant : constant.add(q);
      if (i == j) {
        toReference[i] = toReference[i].add(problem == Problem.QUBO ? q : onEdge);
        continue;
      }
      add(edges, i, j, onEdge);
      if (problem == Problem.QUBO) {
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
      edges.add(u, v, maximize ? weight : weight.negate());
    }
  }
}
