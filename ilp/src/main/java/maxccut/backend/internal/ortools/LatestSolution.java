package maxccut.backend.internal.ortools;

import com.google.ortools.sat.CpSolverSolutionCallback;
import java.util.Arrays;
import java.util.Optional;
import maxccut.backend.internal.Adapter.Answer;
import maxccut.backend.internal.Adapter.Ending;
import maxccut.model.IlpModel;

/** Keeps what CP-SAT has last reported, as the answer of a solve that does not stop in time. */
final class LatestSolution extends CpSolverSolutionCallback {
  private final IlpModel model;
  private volatile Answer answer = Answer.none(Ending.STOPPED);

  LatestSolution(IlpModel model) {
    this.model = model;
  }

  @Override
  public void onSolutionCallback() {
    // The variables for the colors come first, and decide the others.
    double[] values = new double[model.graph().vertexCount() * model.colorCount()];
    Arrays.setAll(values, this::solutionIntegerValue);
    answer =
        new Answer(
            Optional.of(model.decode(values)), upperBound(bestObjectiveBound()), Ending.STOPPED);
  }

  Answer answer() {
    return answer;
  }

  /**
   * Turns the bound of an unfinished search on the negated objective into ours. One that has not
   * begun reports 0, which nothing has proved. The callback for bounds would tell the two apart,
   * but in OR-Tools 9.15 it can crash the JVM.
   */
  static double upperBound(double lower) {
    return lower == 0 ? Double.POSITIVE_INFINITY : -lower;
  }
}
