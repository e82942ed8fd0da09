package maxccut.bound.internal.patches;

import java.util.List;
import java.util.Set;
import maxccut.bound.internal.patches.ClauseSolver.Satisfiability;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;

/** The best coloring so far, which a clause solver improves so that it meets more demands. */
final class Recoloring {
  enum Attempt {
    IMPROVED,

    /** It met the demands that were asked for, and lost as much on others. */
    NO_GAIN,

    /** The colors around the region stand in the way, so a larger one may do. */
    HEMMED_IN,

    IMPOSSIBLE,
    TOO_HARD
  }

  private final ScaledProblem problem;
  private int[] colors;
  private long value;
  private long work;

  Recoloring(ScaledProblem problem, Coloring start) {
    this.problem = problem;
    colors = start.toArray();
    value = problem.graph.value(start);
  }

  static double meanWeight(ScaledProblem problem) {
    return (double) Math.max(1, problem.graph.totalAbsWeight()) / Math.max(1, problem.m);
  }

  /** Callers only read the array. */
  int[] colors() {
    return colors;
  }

  Coloring snapshot() {
    return Coloring.of(problem.c, colors);
  }

  long value() {
    return value;
  }

  /** In mean weights. */
  double scaledValue() {
    return (double) value / meanWeight(problem);
  }

  long work() {
    return work;
  }

  int miss(Demand demand) {
    return demand.missedBy(problem, colors);
  }

  /** Goes on from a coloring if it is better, and tells whether it is. */
  boolean consider(Coloring other) {
    long otherValue = problem.graph.value(other);
    if (otherValue <= value) {
      return false;
    }
    colors = other.toArray();
    value = otherValue;
    return true;
  }

  /** Recolors a region so that one of the demands is missed by less, and none by more. */
  Attempt improve(
      Set<Integer> region, List<Demand> demands, Demand wanted, long conflicts, Deadline deadline) {
    DemandFormula formula = new DemandFormula(problem, colors);
    for (Demand demand : demands) {
      formula.require(demand, miss(demand) - (demand.equals(wanted) ? 1 : 0));
    }
    formula.pinOutside(region);
    ClauseSolver solver = formula.newSolver();
    Satisfiability answer = solver.solve(conflicts, deadline);
    work += solver.work();
    if (answer == Satisfiability.UNDECIDED && !formula.hasPins() && !deadline.expired()) {
      // Two faults far apart may cancel only if all between them changes.
      formula.forgetStart();
      solver = formula.newSolver();
      answer = solver.solve(conflicts, deadline);
      work += solver.work();
    }
    return switch (answer) {
      case SATISFIABLE ->
          consider(Coloring.of(problem.c, formula.colors(solver)))
              ? Attempt.IMPROVED
              : Attempt.NO_GAIN;
      case REFUTED -> formula.usedPins(solver) ? Attempt.HEMMED_IN : Attempt.IMPOSSIBLE;
      case UNDECIDED -> Attempt.TOO_HARD;
    };
  }
}
