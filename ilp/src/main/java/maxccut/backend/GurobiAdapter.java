package maxccut.backend;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.model.Constraint;
import maxccut.model.Constraint.Term;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;

/** Gurobi. No other class names its types, so everything else works without its jar. */
final class GurobiAdapter implements Adapter {
  /** More than the 2000 that a size-limited license allows. */
  private static final int PROBE_VARIABLES = 2001;

  @FunctionalInterface
  private interface Task<T> {
    T run(GRBModel gurobi) throws GRBException;
  }

  /** Fails unless there is a license and, if asked, one without a size limit. */
  GurobiAdapter(boolean anySize) {
    withEmptyModel(
        gurobi -> {
          gurobi.addVars(anySize ? PROBE_VARIABLES : 1, GRB.BINARY);
          gurobi.optimize();
          return gurobi.get(GRB.IntAttr.Status);
        });
  }

  @Override
  public String version() {
    return "Gurobi " + GRB.VERSION_MAJOR + "." + GRB.VERSION_MINOR + "." + GRB.VERSION_TECHNICAL;
  }

  @Override
  public Answer solve(IlpModel model, ObjectiveScale scale, int seed, Deadline deadline) {
    return withEmptyModel(
        gurobi -> {
          GRBVar[] variables = gurobi.addVars(model.variableCount(), GRB.BINARY);
          gurobi.update();
          double[] objective =
              IntStream.range(0, variables.length)
                  .mapToDouble(i -> scale.coefficient(model.objective(i)))
                  .toArray();
          gurobi.set(GRB.DoubleAttr.Obj, variables, objective);
          gurobi.set(GRB.IntAttr.ModelSense, GRB.MAXIMIZE);
          for (Iterator<Constraint> rows = model.constraints().iterator(); rows.hasNext(); ) {
            if (deadline.expired()) {
              return Answer.NONE;
            }
            addRow(gurobi, variables, rows.next());
          }
          if (model.start().isPresent()) {
            gurobi.set(GRB.DoubleAttr.Start, variables, model.encode(model.start().get()));
          }

          gurobi.set(GRB.IntParam.Seed, seed);
          gurobi.set(GRB.DoubleParam.MIPGap, 0);
          gurobi.set(
              GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, deadline.remainingSeconds()));
          try (Interrupter unused = new Interrupter(deadline, gurobi::terminate)) {
            gurobi.optimize();
          }
          return answer(gurobi, variables, model);
        });
  }

  private static void addRow(GRBModel gurobi, GRBVar[] variables, Constraint row)
      throws GRBException {
    GRBLinExpr sum = new GRBLinExpr();
    for (Term term : row.terms()) {
      sum.addTerm(term.coefficient(), variables[term.variable()]);
    }
    char sense =
        switch (row.relation()) {
          case AT_MOST -> GRB.LESS_EQUAL;
          case EQUAL -> GRB.EQUAL;
          case AT_LEAST -> GRB.GREATER_EQUAL;
        };
    gurobi.addConstr(sum, sense, row.constant(), row.name());
  }

  private static Answer answer(GRBModel gurobi, GRBVar[] variables, IlpModel model)
      throws GRBException {
    int status = gurobi.get(GRB.IntAttr.Status);
    if (status != GRB.Status.OPTIMAL
        && status != GRB.Status.TIME_LIMIT
        && status != GRB.Status.INTERRUPTED) {
      throw new IllegalStateException("Gurobi ended with the status code " + status);
    }
    return new Answer(
        gurobi.get(GRB.IntAttr.SolCount) == 0
            ? Optional.empty()
            : Optional.of(model.decode(gurobi.get(GRB.DoubleAttr.X, variables))),
        bound(gurobi),
        status == GRB.Status.OPTIMAL);
  }

  private static double bound(GRBModel gurobi) throws GRBException {
    try {
      return gurobi.get(GRB.DoubleAttr.ObjBound);
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
        return Double.POSITIVE_INFINITY;
      }
      throw e;
    }
  }

  /**
   * Holds the license only while the task runs. A model must be disposed of before its environment.
   */
  private static <T> T withEmptyModel(Task<T> task) {
    try {
      GRBEnv environment = new GRBEnv(/* empty= */ true);
      try {
        // Set before the start, this also silences the license banner.
        environment.set(GRB.IntParam.OutputFlag, 0);
        environment.set(GRB.IntParam.Threads, 1);
        environment.start();
        GRBModel gurobi = new GRBModel(environment);
        try {
          return task.run(gurobi);
        } finally {
          gurobi.dispose();
        }
      } finally {
        environment.dispose();
      }
    } catch (GRBException e) {
      throw explain(e);
    }
  }

  private static RuntimeException explain(GRBException e) {
    String detail = String.valueOf(e.getMessage()).strip().lines().findFirst().orElse("");
    return switch (e.getErrorCode()) {
      case GRB.Error.NO_LICENSE ->
          new BackendUnavailableException(
              "Gurobi has no valid license (" + detail + "); GRB_LICENSE_FILE names the file", e);
      case GRB.Error.SIZE_LIMIT_EXCEEDED ->
          new BackendUnavailableException("Gurobi's license allows only small models", e);
      default -> new IllegalStateException("Gurobi error " + e.getErrorCode() + ": " + detail, e);
    };
  }
}
