package maxccut.backend;

import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;

/** Hands a model to one solver library. {@link IlpSolver} decides what to believe of the answer. */
interface Adapter {
  /**
   * A solver's own account of a solve.
   *
   * @param bound in the units of the scaled objective; infinite if the solver has none
   * @param finished whether the solver holds its solution to be optimal
   */
  record Answer(Optional<Coloring> coloring, double bound, boolean finished) {
    static final Answer NONE = new Answer(Optional.empty(), Double.POSITIVE_INFINITY, false);
  }

  /** Returns the solver's name and version. */
  String version();

  /** Solves on one thread, with no gap allowed. The seed is not negative. */
  Answer solve(IlpModel model, ObjectiveScale scale, int seed, Deadline deadline);
}
