package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import maxccut.bound.internal.patches.ClauseSolver.Satisfiability;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * Asks whether a coloring can meet some demands. If none can, they hold a <em>core</em>: demands
 * whose slacks add up to at least 1 in every coloring.
 */
final class Cores {
  /**
   * @param core empty unless the demands are refuted
   * @param colors those that meet the demands, or else those at the start
   */
  @SuppressWarnings("ArrayRecordComponent")
  record CoreFinding(Satisfiability answer, List<Demand> core, int[] colors) {}

  private final ScaledProblem problem;
  private final SplittableRandom random = new SplittableRandom(1);
  private long work;

  Cores(ScaledProblem problem) {
    this.problem = problem;
  }

  long work() {
    return work;
  }

  /** Decides whether all demands can be met. If not, it shrinks the core while work is left. */
  CoreFinding find(
      List<Demand> demands, int[] colors, long conflicts, long maxWork, Deadline deadline) {
    long workLimit = work + maxWork;
    CoreFinding found = ask(demands, colors, conflicts, deadline);
    // A core gains its least amount, so small amounts go first, and so do demands with many edges.
    List<Demand> candidates = new ArrayList<>(found.core);
    Collections.reverse(candidates);
    candidates.sort(Comparator.comparingDouble(demand -> demand.unclaimed / demand.edges.length));
    int[] start = colors;
    int undecided = 0;
    for (Demand candidate : candidates) {
      if (undecided == MAX_UNDECIDED || work >= workLimit || deadline.expired()) {
        break;
      }
      List<Demand> others = new ArrayList<>(found.core);
      if (others.remove(candidate)) {
        CoreFinding without = ask(others, start, conflicts, deadline);
        found = without.answer == Satisfiability.REFUTED ? without : found;
        undecided += without.answer == Satisfiability.UNDECIDED ? 1 : 0;
        // A coloring that misses only one of the demands is a good start for the next question.
        start = without.colors;
      }
    }
    return found;
  }

  private CoreFinding ask(List<Demand> demands, int[] start, long conflicts, Deadline deadline) {
    if (demands.isEmpty()) {
      return new CoreFinding(Satisfiability.SATISFIABLE, List.of(), start);
    }
    DemandFormula formula = new DemandFormula(problem, start);
    demands.forEach(demand -> formula.require(demand, 0));
    formula.breakSymmetry(demands.get(0).edges[0]);
    ClauseSolver solver = formula.newSolver();
    Satisfiability answer = solver.solve(conflicts, deadline);
    work += solver.work();
    return new CoreFinding(
        answer,
        answer == Satisfiability.REFUTED ? formula.core(solver) : List.of(),
        answer == Satisfiability.SATISFIABLE ? formula.colors(solver) : start);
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
    return MinFillOrder.find(
            vertices.size(), ends, problem.c, MAX_CORE_STATES, random, Deadline.never())
        .map(order -> Arrays.stream(order).map(vertices::get).toArray());
  }
}
