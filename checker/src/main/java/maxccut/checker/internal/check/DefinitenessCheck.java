package maxccut.checker.internal.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.Refusal.Obstacle;

/**
 * Proves for the checker that a sparse integer matrix M is positive definite.
 *
 * <p>If a floating-point Cholesky factorization of A runs to its end, in whatever order its sums
 * are taken, then LLᵀ = A + Δ with ‖Δ‖₂ ≤ γ/(1 − γ)·tr A, where γ = (n + 1)u/(1 − (n + 1)u) and u =
 * 2⁻⁵³ (Rump, Verification of positive definiteness, 2006). So we factor A = M − σI for an integer
 * σ that exceeds 2(n + 1)u·tr M by at least 1, which also covers underflow. Overflow leaves a pivot
 * that is not positive.
 *
 * <p>Vertices are numbered so that n − 1 is eliminated first. Column j of L then lies in 0..j.
 */
public final class DefinitenessCheck {
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  /** Rows that are factored together, so that they stay in the cache. */
  private static final int BLOCK = 32;

  private record Nonzero(int index, double value) {}

  private final int n;
  private final BooleanSupplier timeIsUp;
  private final int[] rank;
  private final List<List<Nonzero>> columnsOfA = new ArrayList<>();
  private final List<List<Nonzero>> rowsOfL = new ArrayList<>();
  private final int[][] sparseRows;
  private final double[][] sparseValues;
  private long bytesLeft = Runtime.getRuntime().maxMemory() / 4 * 3;

  public DefinitenessCheck(long[] diagonal, int[] order, BooleanSupplier timeIsUp) throws Refusal {
    this.n = diagonal.length;
    this.timeIsUp = timeIsUp;
    Refusal.unless(
        Arrays.equals(Arrays.stream(order).sorted().toArray(), IntStream.range(0, n).toArray()),
        "the matrix's order must list each vertex once");
    rank = new int[n];
    sparseRows = new int[n][];
    sparseValues = new double[n][];
    BigInteger trace = BigInteger.valueOf(Arrays.stream(diagonal).reduce(0, Math::addExact));
    long sigma =
        trace.abs().multiply(BigInteger.valueOf(n + 1L)).shiftRight(52).longValueExact() + 2;
    for (int j = 0; j < n; j++) {
      int vertex = order[n - 1 - j];
      rank[vertex] = j;
      columnsOfA.add(new ArrayList<>());
      rowsOfL.add(new ArrayList<>());
      addEntry(vertex, vertex, Math.subtractExact(diagonal[vertex], sigma));
    }
  }

  public void addEntry(int u, int v, long value) throws Refusal {
    Refusal.unless(Math.absExact(value) <= EXACT_IN_DOUBLE, "a matrix entry exceeds 2^53");
    columnsOfA
        .get(Math.max(rank[u], rank[v]))
        .add(new Nonzero(Math.min(rank[u], rank[v]), (double) value));
  }

  /** Keeps columns sparse until one is an eighth full, and all later ones dense. */
  public void factor() throws Refusal {
    double[] column = new double[n];
    int j = n - 1;
    for (boolean sparse = true; sparse && j >= 0; j--) {
      gather(j, column);
      normalize(j, column);
      sparse = storeSparse(j, column) <= j / 8;
    }
    reserve(4L * j * j);
    double[][] dense = new double[j + 1][];
    for (; j >= 0; j--) {
      dense[j] = new double[j + 1];
      gather(j, dense[j]);
    }
    factorDense(dense);
  }

  /** Fills a zeroed array with column j of A, less what the sparse columns of L account for. */
  private void gather(int j, double[] column) throws Refusal {
    Refusal.ifTimeIsUp(timeIsUp);
    for (Nonzero entry : columnsOfA.get(j)) {
      column[entry.index] = entry.value;
    }
    for (Nonzero entry : rowsOfL.get(j)) {
      int[] rows = sparseRows[entry.index];
      double[] values = sparseValues[entry.index];
      for (int i = 0; i < rows.length && rows[i] <= j; i++) {
        column[rows[i]] -= entry.value * values[i];
      }
    }
  }

  private static void normalize(int j, double[] column) throws Refusal {
    boolean positive = column[j] > 0;
    if (!positive) {
      throw new Refusal(Obstacle.INDEFINITE, "the matrix is not provably positive definite");
    }
    double root = Math.sqrt(column[j]);
    for (int i = 0; i < j; i++) {
      if (column[i] != 0) {
        column[i] /= root;
      }
    }
    column[j] = 0;
  }

  /** Moves the nonzeros out of the array, and returns their number. */
  private int storeSparse(int j, double[] column) throws Refusal {
    IntStream.Builder nonzero = IntStream.builder();
    for (int i = 0; i < j; i++) {
      if (column[i] != 0) {
        nonzero.add(i);
      }
    }
    int[] rows = nonzero.build().toArray();
    reserve(48L * rows.length);
    sparseRows[j] = rows;
    sparseValues[j] = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sparseValues[j][i] = column[rows[i]];
      rowsOfL.get(rows[i]).add(new Nonzero(j, column[rows[i]]));
      column[rows[i]] = 0;
    }
    return rows.length;
  }

  /** Finishes a block of columns, then applies it to all later ones while it is in the cache. */
  private void factorDense(double[][] columns) throws Refusal {
    for (int end = columns.length; end > 0; end -= BLOCK) {
      Refusal.ifTimeIsUp(timeIsUp);
      int begin = Math.max(0, end - BLOCK);
      for (int j = end - 1; j >= 0; j--) {
        int k = Math.max(begin, j + 1);
        for (; k + 4 <= end; k += 4) {
          subtract(columns[j], columns[k], columns[k + 1], columns[k + 2], columns[k + 3]);
        }
        for (; k < end; k++) {
          subtract(columns[j], columns[k]);
        }
        if (j >= begin) {
          normalize(j, columns[j]);
        }
      }
    }
  }

  private static void subtract(double[] column, double[] done) {
    double factor = done[column.length - 1];
    for (int i = 0; i < column.length; i++) {
      column[i] -= factor * done[i];
    }
  }

  private static void subtract(double[] column, double[] p, double[] q, double[] r, double[] s) {
    int j = column.length - 1;
    double pj = p[j];
    double qj = q[j];
    double rj = r[j];
    double sj = s[j];
    for (int i = 0; i < column.length; i++) {
      column[i] -= pj * p[i] + qj * q[i] + rj * r[i] + sj * s[i];
    }
  }

  private void reserve(long bytes) throws Refusal {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw new Refusal(
          Obstacle.MEMORY,
          "the Java heap is too small to factor the matrix; give Java more with -Xmx");
    }
  }
}
