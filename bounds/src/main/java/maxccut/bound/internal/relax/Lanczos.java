package maxccut.bound.internal.relax;

import java.util.SplittableRandom;
import maxccut.search.Deadline;

/** Estimates how far a symmetric matrix is from being positive semidefinite. */
public final class Lanczos {
  /** Adds the product of the matrix and a vector to another vector. */
  @FunctionalInterface
  public interface Product {
    void addTo(double[] sum, double[] vector);
  }

  /** Callers scale their matrices so that no eigenvalue lies further below 0. */
  private static final double LARGEST_SHIFT = 64;

  private Lanczos() {}

  /**
   * Returns the multiple of the identity that must be added. It errs on the low side, less with
   * more steps.
   */
  public static double shift(int n, Product matrix, int mostSteps, Deadline deadline) {
    double[] alpha = new double[mostSteps];
    double[] beta = new double[mostSteps];
    double[] previous = new double[n];
    double[] current = new SplittableRandom(1).doubles(n, -1, 1).toArray();
    int steps = 0;
    for (; steps < mostSteps && !deadline.expired(); steps++) {
      beta[steps] = Math.sqrt(dot(current, current));
      if (beta[steps] < 1e-10) {
        break;
      }
      double[] next = previous;
      for (int v = 0; v < n; v++) {
        current[v] /= beta[steps];
        next[v] = -beta[steps] * previous[v];
      }
      matrix.addTo(next, current);
      alpha[steps] = dot(next, current);
      for (int v = 0; v < n; v++) {
        next[v] -= alpha[steps] * current[v];
      }
      previous = current;
      current = next;
    }
    return smallestShift(alpha, beta, steps);
  }

  /** Finds by bisection the shift at which a tridiagonal matrix has only positive pivots. */
  private static double smallestShift(double[] alpha, double[] beta, int size) {
    double low = 0;
    double high = LARGEST_SHIFT;
    while (high - low > 1e-10) {
      double shift = (low + high) / 2;
      double pivot = Double.POSITIVE_INFINITY;
      for (int i = 0; i < size && pivot > 0; i++) {
        pivot = alpha[i] + shift - beta[i] * beta[i] / pivot;
      }
      if (pivot > 0) {
        high = shift;
      } else {
        low = shift;
      }
    }
    return high;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
