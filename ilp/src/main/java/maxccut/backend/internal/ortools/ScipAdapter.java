package maxccut.backend.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import maxccut.backend.internal.Adapter;
import maxccut.backend.internal.Interrupter;
import maxccut.model.Constraint;
import maxccut.model.Constraint.Relation;
import maxccut.model.Constraint.Term;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;

/** SCIP, through the linear solver interface of OR-Tools. */
public final class ScipAdapter implements Adapter {
  /** SCIP's clock and ours differ by less. A solve that ends earlier has met its memory limit. */
  private static final double CLOCK_SLACK_SECONDS = 0.5;

  private final String version;

  public ScipAdapter() {
    OrTools.load("SCIP");
    MPSolver solver = newSolver();
    version = solver.solverVersion().replaceFirst(" *\\[.*", "");
    solver.delete();
  }

  private static MPSolver newSolver() {
    return new MPSolver("maxccut", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public Answer solve(Task task) {
    SolveWatch watch = new SolveWatch(task);
    IlpModel model = task.model();
    MPSolver solver = newSolver();
    try {
      MPVariable[] variables = solver.makeBoolVarArray(model.variableCount());
      for (int i = 0; i < variables.length; i++) {
        if (model.objective(i) != 0) {
          solver
              .objective()
              .setCoefficient(variables[i], task.scale().coefficient(model.objective(i)));
        }
      }
      solver.objective().setMaximization();
      for (Iterator<Constraint> rows = model.constraints().iterator(); rows.hasNext(); ) {
        if (task.deadline().expired()) {
          return Answer.none(Ending.STOPPED);
        }
        addRow(solver, variables, rows.next());
      }
      model.start().ifPresent(start -> solver.setHint(variables, model.encode(start)));

      MPSolver.ResultStatus status = run(solver, task, watch);
      boolean early =
          task.megabytes().isPresent() && task.deadline().remainingSeconds() > CLOCK_SLACK_SECONDS;
      Ending cutShort = early ? Ending.OUT_OF_MEMORY : watch.ending();
      return switch (status) {
        case OPTIMAL, FEASIBLE -> {
          double[] values =
              Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
          yield new Answer(
              Optional.of(model.decode(values)),
              solver.objective().bestBound(),
              status == MPSolver.ResultStatus.OPTIMAL ? Ending.FINISHED : cutShort);
        }
        case NOT_SOLVED -> Answer.none(cutShort);
        default -> {
          // A solve that is interrupted before its first solution counts as abnormal.
          if (status == MPSolver.ResultStatus.ABNORMAL && (watch.mustStop() || early)) {
            yield Answer.none(cutShort);
          }
          throw new IllegalStateException("SCIP ended with the status " + status);
        }
      };
    } finally {
      solver.delete();
    }
  }

  private static void addRow(MPSolver solver, MPVariable[] variables, Constraint row) {
    MPConstraint added =
        solver.makeConstraint(
            row.relation() == Relation.AT_MOST ? -MPSolver.infinity() : row.constant(),
            row.relation() == Relation.AT_LEAST ? MPSolver.infinity() : row.constant());
    for (Term term : row.terms()) {
      added.setCoefficient(variables[term.variable()], term.coefficient());
    }
  }

  private static MPSolver.ResultStatus run(MPSolver solver, Task task, SolveWatch watch) {
    Deadline deadline = task.deadline();
    // SCIP would otherwise take Ctrl-C away from the JVM.
    String settings =
        "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + task.seed() + "\n";
    if (task.megabytes().isPresent()) {
      settings += "limits/memory = " + task.megabytes().getAsLong() + "\n";
    }
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("SCIP refused its settings");
    }
    if (deadline.isLimited()) {
      // A limit of 0 would mean none.
      solver.setTimeLimit(Math.max(1, (long) (1000 * deadline.remainingSeconds())));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    try (Interrupter unused = new Interrupter(watch::mustStop, solver::interruptSolve)) {
      return solver.solve(parameters);
    } finally {
      parameters.delete();
    }
  }
}
