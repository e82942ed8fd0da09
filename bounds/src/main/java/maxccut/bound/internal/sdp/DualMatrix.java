package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

import java.util.Arrays;
import maxccut.bound.internal.relax.Lanczos;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.checker.internal.proof.Matrix;
import maxccut.search.Deadline;

/**
 * The matrix that bounds the cuts of some weights. Its diagonal is read off the vectors, which
 * makes it positive semidefinite only if they are optimal. So the diagonal is raised by a
 * <em>shift</em> times each vertex's weighted degree.
 */
final class DualMatrix {

  private final ScaledProblem instance;
  private final double[] offDiagonal;
  private final double[] diagonal;
  private final double[] degree;

  DualMatrix(ScaledProblem instance, double[] weights, UnitVectors vectors) {
    this.instance = instance;
    offDiagonal = Arrays.stream(weights).map(weight -> weight / (2.0 * instance.c)).toArray();
    diagonal = new double[instance.n];
    degree = new double[instance.n];
    for (int v = 0; v < instance.n; v++) {
      for (int arc = instance.graph.firstArc(v); arc < instance.graph.endArc(v); arc++) {
        int e = instance.edgeOfArc[arc];
        diagonal[v] -= offDiagonal[e] * vectors.product(e);
        degree[v] += instance.size[e] / (2.0 * instance.c);
      }
    }
  }

  /** Returns the bound on the cuts, if the shift is large enough. */
  double cap(double shift) {
    double sum = 2 * Arrays.stream(offDiagonal).sum();
    for (int v = 0; v < instance.n; v++) {
      sum += diagonal[v] + shift * degree[v];
    }
    return (instance.c - 1) * sum;
  }

  Matrix rounded(double shift, int[] order) {
    long[] entries = new long[instance.n];
    Arrays.setAll(entries, v -> instance.toUnits(diagonal[v] + shift * degree[v]));
    // Room for rounding each row's entries, and for what the checker takes off.
    double trace = Arrays.stream(entries).asDoubleStream().sum();
    long room = 4 + (long) Math.abs(0x1p-51 * trace * (instance.n + 1));
    Arrays.setAll(entries, v -> entries[v] + room + instance.graph.degree(v));
    return new Matrix(
        entries, Arrays.stream(offDiagonal).mapToLong(instance::toUnits).toArray(), order);
  }

  /**
   * Estimates the shift that is needed, by the Lanczos method. The estimate errs on the low side.
   */
  double estimateShift(Deadline deadline) {
    int n = instance.n;
    double[] scale = Arrays.stream(degree).map(d -> d > 0 ? 1 / Math.sqrt(d) : 0).toArray();
    double[] scaled = new double[instance.m];
    Arrays.setAll(
        scaled, e -> offDiagonal[e] * scale[instance.smallerEnd[e]] * scale[instance.largerEnd[e]]);
    Lanczos.Product matrix =
        (sum, vector) -> {
          for (int v = 0; v < n; v++) {
            sum[v] += diagonal[v] * scale[v] * scale[v] * vector[v];
          }
          for (int e = 0; e < instance.m; e++) {
            sum[instance.smallerEnd[e]] += scaled[e] * vector[instance.largerEnd[e]];
            sum[instance.largerEnd[e]] += scaled[e] * vector[instance.smallerEnd[e]];
          }
        };
    return Lanczos.shift(n, matrix, LANCZOS_STEPS, deadline);
  }
}
