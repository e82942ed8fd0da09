package maxccut.heuristic.internal.dense;

import static maxccut.heuristic.internal.dense.RowKernel.GROUP;
import static maxccut.heuristic.internal.dense.RowKernel.ROWS;

import java.util.Arrays;

/**
 * A sum of rows of a {@link WeightMatrix}. Rows wait until there are enough for a pass of the
 * kernel, which then runs about as fast as memory delivers them.
 */
public final class RowSum {
  /** The sum without the rows that wait. */
  public final int[] settled;

  private final WeightMatrix matrix;
  private final int bias;
  private final int doublings;
  private final int[][] rows = new int[ROWS][];
  private final int[] signs = new int[ROWS];
  private int waiting;

  /** Starts at 0. Each row that is added on its own will be doubled so often. */
  public RowSum(WeightMatrix matrix, int doublings) {
    this.doublings = doublings;
    this.matrix = matrix;
    this.bias = WeightMatrix.bias(matrix.bits);
    this.settled = new int[matrix.length];
  }

  /** Adds every row once, times -1 or 1, in time linear in the length of one. */
  public void addAll(int sign) {
    Arrays.setAll(settled, v -> settled[v] + sign * matrix.totals[v]);
  }

  /** Adds a row times -1 or 1. */
  public void add(int row, int sign) {
    int[] listed = matrix.listed[row];
    for (int i = 0; i < listed.length; i += 2) {
      settled[listed[i]] += (sign * listed[i + 1]) << doublings;
    }
    rows[waiting] = matrix.rows[row];
    signs[waiting] = sign;
    if (++waiting == ROWS) {
      settle();
    }
  }

  /** Returns the sum at one vertex, with the rows that wait. */
  public int at(int v) {
    int at = matrix.wordOf[v / GROUP] + v % GROUP;
    int word = bias;
    for (int i = 0; i < waiting; i++) {
      word += signs[i] * rows[i][at];
    }
    return settled[v]
        + (WeightMatrix.unpack(word, matrix.shiftOf[v / GROUP], matrix.bits) << doublings);
  }

  /** Adds the rows that wait. */
  public void settle() {
    if (waiting > 0) {
      for (; waiting < ROWS; waiting++) {
        rows[waiting] = rows[0];
        signs[waiting] = 0;
      }
      matrix.kernel.add(rows, signs, matrix.bits, doublings, settled);
      waiting = 0;
    }
  }
}
