package maxccut.backend.internal.ortools;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import maxccut.backend.internal.Adapter;
import maxccut.backend.internal.Interrupter;
import maxccut.backend.internal.ObjectiveScale;
import maxccut.backend.internal.Overtime;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.model.Constraint;
import maxccut.model.Constraint.Relation;
import maxccut.model.Constraint.Term;
import maxccut.model.IlpModel;

/** CP-SAT. It minimizes, so it gets the negated objective. */
public final class CpSatAdapter implements Adapter {
  /**
   * With its defaults, one worker gives trivial bounds. These searches take turns in its place: for
   * unsatisfiable cores, which give the bounds, and in neighborhoods of the best solution.
   */
  private static final List<String> SEARCHES = List.of("core", "graph_var_lns", "graph_cst_lns");

  private final String version = "CP-SAT " + OrTools.load("CP-SAT");

  @Override
  public String version() {
    return version;
  }

  @Override
  public ObjectiveScale scale(WeightedGraph graph) {
    return ObjectiveScale.integral(graph);
  }

  @Override
  public Answer solve(Task task) {
    return solve(task, new LatestSolution(task.model()));
  }

  Answer solve(Task task, LatestSolution latest) {
    Stopwatch elapsed = new Stopwatch();
    SolveWatch watch = new SolveWatch(task);
    IlpModel model = task.model();
    CpModel cp = new CpModel();
    addVariables(cp.getBuilder(), task);
    for (Iterator<Constraint> rows = model.constraints().iterator(); rows.hasNext(); ) {
      if (task.deadline().expired()) {
        return Answer.none(Ending.STOPPED);
      }
      addRow(cp.getBuilder(), rows.next());
    }
    return Overtime.await(() -> search(cp, task, watch, latest), task.deadline(), elapsed)
        .orElseGet(latest::answer);
  }

  private static Answer search(CpModel cp, Task task, SolveWatch watch, LatestSolution latest) {
    SatParameters.Builder mixed =
        common(task)
            .setInterleaveSearch(true)
            .setInterleaveBatchSize(3)
            .addSubsolvers("core")
            .addAllFilterSubsolvers(SEARCHES);
    Answer answer = search(cp, task.model(), mixed, watch, latest);
    // CP-SAT drops the search for cores if presolving leaves one term in the objective, and then
    // returns at once. Its default search has no trouble with such a model.
    return answer.ending() == Ending.FINISHED || watch.mustStop()
        ? answer
        : search(cp, task.model(), common(task), watch, latest);
  }

  private static Answer search(
      CpModel cp,
      IlpModel model,
      SatParameters.Builder parameters,
      SolveWatch watch,
      LatestSolution latest) {
    CpSolver solver = new CpSolver();
    solver.getParameters().mergeFrom(parameters.build());

    CpSolverStatus status;
    try (Interrupter unused = new Interrupter(watch::mustStop, solver::stopSearch)) {
      status = solver.solve(cp, latest);
    }
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new Answer(
              Optional.of(
                  model.decode(
                      solver.response().getSolutionList().stream()
                          .mapToDouble(Long::doubleValue)
                          .toArray())),
              -solver.bestObjectiveBound(),
              status == CpSolverStatus.OPTIMAL ? Ending.FINISHED : watch.ending());
      case UNKNOWN ->
          new Answer(
              Optional.empty(),
              LatestSolution.upperBound(solver.bestObjectiveBound()),
              watch.ending());
      default -> throw new IllegalStateException("CP-SAT ended with the status " + status);
    };
  }

  private static void addVariables(CpModelProto.Builder cp, Task task) {
    IlpModel model = task.model();
    for (int i = 0; i < model.variableCount(); i++) {
      cp.addVariablesBuilder().addDomain(0).addDomain(1);
      long coefficient = (long) task.scale().coefficient(model.objective(i));
      if (coefficient != 0) {
        cp.getObjectiveBuilder().addVars(i).addCoeffs(-coefficient);
      }
    }
    if (model.start().isPresent()) {
      double[] values = model.encode(model.start().get());
      for (int i = 0; i < values.length; i++) {
        cp.getSolutionHintBuilder().addVars(i).addValues((long) values[i]);
      }
    }
  }

  private static void addRow(CpModelProto.Builder cp, Constraint row) {
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (Term term : row.terms()) {
      linear.addVars(term.variable()).addCoeffs(term.coefficient());
    }
    linear.addDomain(row.relation() == Relation.AT_MOST ? Long.MIN_VALUE : row.constant());
    linear.addDomain(row.relation() == Relation.AT_LEAST ? Long.MAX_VALUE : row.constant());
    cp.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
  }

  /** There is no time limit here: with one, CP-SAT gives up seconds before it is reached. */
  private static SatParameters.Builder common(Task task) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setNumWorkers(1)
            .setSymmetryLevel(0)
            .setAbsoluteGapLimit(0)
            .setRandomSeed(task.seed())
            // It would otherwise take Ctrl-C away from the JVM.
            .setCatchSigintSignal(false);
    task.megabytes().ifPresent(parameters::setMaxMemoryInMb);
    return parameters;
  }
}
