package maxccut.io;

import static maxccut.io.internal.edges.ScaledGraph.plain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.ScaledGraph;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.model.CutForm;
import maxccut.io.internal.model.ObjectiveTerms;

/**
 * A QUBO or an Ising model, as a Max-Cut problem. Give {@link #graph()} to any algorithm with c =
 * 2, and translate its coloring and bound back here.
 *
 * <pre>{@code
 * QuadraticModel model = QuadraticModel.of(Problem.QUBO, false, BigDecimal.ZERO, entries);
 * Coloring best = Solver.solve(model.graph(), 2, options, deadline, SolveListener.NONE).coloring();
 * Map<String, Integer> x = model.assignment(best);
 * }</pre>
 */
public final class QuadraticModel {
  /** A coefficient of the product of two variables, or of one if both names are the same. */
  public record Coefficient(String first, String second, BigDecimal value) {}

  private final CutForm form;

  QuadraticModel(CutForm form) {
    this.form = form;
  }

  /**
   * Returns the model that adds up an offset and entries, each once.
   *
   * @throws IllegalArgumentException if the absolute values add up to about 2<sup>59</sup> or more
   */
  public static QuadraticModel of(
      Problem problem, boolean maximize, BigDecimal offset, List<Coefficient> entries) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    ToIntFunction<String> number = name -> numbers.computeIfAbsent(name, unused -> numbers.size());
    EdgeList list = new EdgeList();
    entries.forEach(
        entry ->
            list.add(number.applyAsInt(entry.first), number.applyAsInt(entry.second), entry.value));
    return of(
        VertexNames.texts(numbers.keySet().toArray(String[]::new)).declared(),
        list,
        new ObjectiveTerms(problem, maximize, false, offset, BigDecimal.ONE));
  }

  static QuadraticModel of(VertexNames names, EdgeList entries, ObjectiveTerms terms) {
    return new QuadraticModel(
        new CutForm(new Listing(GraphFormat.EDGES, names, entries), "entries", terms));
  }

  /** Returns the kind of model. */
  public Problem problem() {
    return form.terms().problem();
  }

  /** Returns whether the objective is to be large. */
  public boolean maximizes() {
    return form.terms().maximize();
  }

  /**
   * Returns the graph: a vertex for each variable, and a last one that carries the linear terms.
   */
  public WeightedGraph graph() {
    return form.graph().scaled().graph();
  }

  /**
   * Returns each variable's value, 0 or 1 or else −1 or +1, under a 2-coloring of the graph.
   *
   * @throws IllegalArgumentException if it is no such coloring
   */
  public Map<String, Integer> assignment(Coloring coloring) {
    int[] values = values(coloring);
    Map<String, Integer> assignment = new LinkedHashMap<>();
    for (int v = 0; v < values.length; v++) {
      assignment.put(form.variables().nameOf(v), values[v]);
    }
    return assignment;
  }

  /** Returns the objective of a 2-coloring's assignment, from the entries as they were written. */
  public BigDecimal objective(Coloring coloring) {
    return plain(form.objective(values(coloring)));
  }

  /**
   * Returns the objective that no assignment beats, given a bound on the graph's cuts. It allows
   * for any rounding of the graph's weights.
   */
  public BigDecimal objectiveBound(long upperBound) {
    return plain(form.objectiveOf(form.graph().scaled().widened(upperBound)));
  }

  /**
   * Returns the objective of a cut with this value, exact unless the graph's weights are rounded.
   */
  public BigDecimal objectiveOf(long value) {
    return plain(form.objectiveOf(ScaledGraph.inUnits(value, form.graph().scaled().decimals())));
  }

  CutForm form() {
    return form;
  }

  /** Returns a variable's value other than 1. */
  int low() {
    return problem() == Problem.QUBO ? 0 : -1;
  }

  /** Returns the coloring under which the variables have these values. */
  Coloring coloring(int[] values) {
    int[] colors = new int[values.length + 1];
    int apart = problem() == Problem.QUBO ? 1 : -1;
    Arrays.setAll(colors, v -> v < values.length && values[v] == apart ? 1 : 0);
    return Coloring.of(2, colors);
  }

  private int[] values(Coloring coloring) {
    int n = form.variables().count();
    if (coloring.colorCount() != 2 || coloring.vertexCount() != n + 1) {
      throw new IllegalArgumentException(
          "an assignment needs a 2-coloring of the model's " + (n + 1) + " vertices");
    }
    int[] values = new int[n];
    for (int v = 0; v < n; v++) {
      int apart = coloring.colorOf(v) ^ coloring.colorOf(n);
      values[v] = problem() == Problem.QUBO ? apart : 1 - 2 * apart;
    }
    return values;
  }
}
