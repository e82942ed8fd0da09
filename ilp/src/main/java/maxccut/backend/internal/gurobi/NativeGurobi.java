package maxccut.backend.internal.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import com.gurobi.gurobi.GurobiJni;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.backend.internal.Adapter.Task;
import maxccut.backend.internal.Interrupter;
import maxccut.model.Constraint;
import maxccut.model.Constraint.Term;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;

/** Gurobi itself. No other class needs its types, so everything else works without its jar. */
final class NativeGurobi implements GurobiLibrary {
  /** The call fills the first three places, but writes on beyond them. */
  private final int[] version = new int[8];

  NativeGurobi() {
    GurobiJni.version(version);
  }

  @Override
  public String version() {
    return version[0] + "." + version[1] + "." + version[2];
  }

  @Override
  public Seat start() throws GurobiException {
    try {
      GRBEnv environment = new GRBEnv(/* empty= */ true);
      try {
        // Set before the start, this also silences the license banner.
        environment.set(GRB.IntParam.OutputFlag, 0);
        environment.start();
        return new Started(environment);
      } catch (GRBException e) {
        environment.dispose();
        throw e;
      }
    } catch (GRBException e) {
      throw translate(e);
    }
  }

  private static GurobiException translate(GRBException e) {
    return new GurobiException(e.getErrorCode(), String.valueOf(e.getMessage()));
  }

  private record Started(GRBEnv environment) implements Seat {
    @FunctionalInterface
    private interface ModelCall<T> {
      T run(GRBModel gurobi) throws GRBException;
    }

    @Override
    public void probe(int variables) throws GurobiException {
      withEmptyModel(
          gurobi -> {
            gurobi.addVars(variables, GRB.BINARY);
            gurobi.optimize();
            return gurobi.get(GRB.IntAttr.Status);
          });
    }

    @Override
    public Optimized optimize(Task task, Map<String, String> parameters) throws GurobiException {
      return withEmptyModel(
          gurobi -> {
            // A gurobi.env in the working folder has been read by now, and must not steer the
            // solve.
            gurobi.getEnv().resetParams();
            gurobi.set(GRB.IntParam.OutputFlag, 0);
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
              gurobi.set(parameter.getKey(), parameter.getValue());
            }
            return solve(gurobi, task);
          });
    }

    /** A model must be disposed of before its environment. */
    private <T> T withEmptyModel(ModelCall<T> call) throws GurobiException {
      try {
        GRBModel gurobi = new GRBModel(environment);
        try {
          return call.run(gurobi);
        } finally {
          gurobi.dispose();
        }
      } catch (GRBException e) {
        throw translate(e);
      }
    }

    @Override
    public void close() {
      try {
        environment.dispose();
      } catch (GRBException e) {
        // The result stands, and the seat goes back when the process ends.
      }
    }
  }

  private static Optimized solve(GRBModel gurobi, Task task) throws GRBException {
    IlpModel model = task.model();
    Deadline deadline = task.deadline();
    GRBVar[] variables = gurobi.addVars(model.variableCount(), GRB.BINARY);
    gurobi.update();
    double[] objective =
        IntStream.range(0, variables.length)
            .mapToDouble(i -> task.scale().coefficient(model.objective(i)))
            .toArray();
    gurobi.set(GRB.DoubleAttr.Obj, variables, objective);
    gurobi.set(GRB.IntAttr.ModelSense, GRB.MAXIMIZE);
    for (Iterator<Constraint> rows = model.constraints().iterator(); rows.hasNext(); ) {
      if (deadline.expired()) {
        return new Optimized(GRB.Status.TIME_LIMIT, Optional.empty(), Double.POSITIVE_INFINITY);
      }
      addRow(gurobi, variables, rows.next());
    }
    if (model.start().isPresent()) {
      gurobi.set(GRB.DoubleAttr.Start, variables, model.encode(model.start().get()));
    }
    gurobi.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, deadline.remainingSeconds()));
    try (Interrupter unused = new Interrupter(deadline::expired, gurobi::terminate)) {
      gurobi.optimize();
    }
    return new Optimized(
        gurobi.get(GRB.IntAttr.Status),
        gurobi.get(GRB.IntAttr.SolCount) == 0
            ? Optional.empty()
            : Optional.of(gurobi.get(GRB.DoubleAttr.X, variables)),
        bound(gurobi));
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
}
