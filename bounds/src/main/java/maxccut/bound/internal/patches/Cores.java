package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import maxccut.bound.internal.patches.ClauseSolver.Answer;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * Asks whether a coloring can meet some demands. If none can, they hold a <em>core</em>: demands
 * whose slacks add up to at least 1 in every coloring.
 */
final class Cores {
  /** More conflicts decide harder questions, and waste more on graphs that are not like grids. */
  private static final int CONFLICTS = 10_000;

  /** Conflicts for the question whether a core needs a demand. More give smaller cores, later. */
  private static final int SHRINKING_CONFLICTS = 500;

  /** The checker's work on one patch. More admits wider cores, and slows every later check. */
  private static final double MAX_STATES = 1 << 24;

  /** Cores of cores have ever larger coefficients, which gain little and slow the projection. */
  private static final int MAX_COEFFICIENT = 100;

  private final ScaledProblem problem;
  private final SplittableRandom random = new SplittableRandom(1);
  private Answer answer = Answer.UNDECIDED;
  private long work;

  Cores(ScaledProblem problem) {
    this.problem = problem;
  }

  long work() {
    return work;
  }

  /** Tells whether the last question had a coloring as its answer. */
  boolean wereMet() {
    return answer == Answer.SATISFIABLE;
  }

  /** Returns a core from which no demand is easy to drop, or an empty list. */
  List<Demand> find(List<Demand> demands, int[] colors, Deadline deadline) {
    List<Demand> core = refute(demands, colors, CONFLICTS, deadline);
    // A core gains its least amount, so small amounts go first, and so do demands with many edges.
    List<Demand> candidates = new ArrayList<>(core);
    Collections.reverse(candidates);
    candidates.sort(Comparator.comparingDouble(demand -> demand.unclaimed / demand.edges.length));
    for (Demand candidate : candidates) {
      List<Demand> others = new ArrayList<>(core);
      if (others.remove(candidate) && !deadline.expired()) {
        List<Demand> smaller = refute(others, colors, SHRINKING_CONFLICTS, deadline);
        core = smaller.isEmpty() ? core : smaller;
      }
    }
    return core;
  }

  private List<Demand> refute(
      List<Demand> demands, int[] colors, int conflicts, Deadline deadline) {
    if (demands.isEmpty()) {
      answer = Answer.SATISFIABLE;
      return List.of();
    }
    DemandFormula formula = new DemandFormula(problem, colors);
    demands.forEach(demand -> formula.require(demand, 0));
    formula.breakSymmetry(demands.get(0).edges[0]);
    ClauseSolver solver = solve(formula, conflicts, deadline);
    return answer == Answer.REFUTED ? formula.core(solver) : List.of();
  }

  /** Recolors a region so that one demand is missed by less, and none of the others by more. */
  Optional<int[]> recolor(
      Set<Integer> region, List<Demand> demands, Demand wanted, int[] colors, Deadline deadline) {
    DemandFormula formula = new DemandFormula(problem, colors);
    for (Demand demand : demands) {
      formula.require(demand, demand.missedBy(problem, colors) - (demand.equals(wanted) ? 1 : 0));
    }
    formula.vertices().stream().filter(v -> !region.contains(v)).forEach(formula::pin);
    ClauseSolver solver = solve(formula, CONFLICTS, deadline);
    return wereMet() ? Optional.of(formula.colors(solver)) : Optional.empty();
  }

  private ClauseSolver solve(DemandFormula formula, int conflicts, Deadline deadline) {
    ClauseSolver solver = formula.newSolver();
    answer = solver.solve(conflicts, deadline);
    work += solver.work();
    return solver;
  }

  /** Returns the sum of a core's inequalities with a cap lower by 1, if it is easy to check. */
  Optional<Inequality> inequality(List<Demand> core) {
    Map<Integer, Integer> sums = new TreeMap<>();
    int cap = -1;
    for (Demand demand : core) {
      cap += demand.cap;
      for (int i = 0; i < demand.edges.length; i++) {
        sums.merge(demand.edges[i], demand.coefficients[i], Integer::sum);
      }
    }
    sums.values().removeIf(sum -> sum == 0);
    if (sums.isEmpty() || sums.values().stream().anyMatch(sum -> Math.abs(sum) > MAX_COEFFICIENT)) {
      return Optional.empty();
    }
    int[] edges = sums.keySet().stream().mapToInt(edge -> edge).toArray();
    int[] coefficients = sums.values().stream().mapToInt(sum -> sum).toArray();
    Optional<int[]> vertices = narrowOrder(edges);
    return vertices.isEmpty()
        ? Optional.empty()
        : Optional.of(Inequality.patch(vertices.get(), edges, coefficients, cap));
  }

  private Optional<int[]> narrowOrder(int[] edges) {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < ends.length; i++) {
      int v = (i % 2 == 0 ? problem.smallerEnd : problem.largerEnd)[edges[i / 2]];
      numbers.putIfAbsent(v, numbers.size());
      ends[i] = numbers.getOrDefault(v, 0);
    }
    List<Integer> vertices = List.copyOf(numbers.keySet());
    return MinFillOrder.find(vertices.size(), ends, problem.c, MAX_STATES, random)
        .map(order -> Arrays.stream(order).map(vertices::get).toArray());
  }
}
