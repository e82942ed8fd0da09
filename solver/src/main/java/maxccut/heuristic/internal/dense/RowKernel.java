package maxccut.heuristic.internal.dense;

/**
 * The inner loops of a search on a {@link WeightMatrix}. Both implementations give the same
 * numbers, bit for bit.
 *
 * <p>The <em>margin</em> of a vertex v is the loss of its best move times {@code scale[v]}, less
 * the temperature times {@code noise[(v + window) % WINDOWS]}. The noise repeats its start for one
 * more {@link #GROUP}. The vertices of the last group must have an infinite margin.
 */
public interface RowKernel {
  /** The ints in the widest vector. */
  int GROUP = 16;

  /** The rows that are added in one pass. With fewer, the processor waits for its own stores. */
  int ROWS = 4;

  int WINDOWS = 1 << 12;

  /** Added to a sum of weights, this makes it positive, and larger than any other such sum. */
  int MARK = 1 << 29;

  /**
   * Adds {@link #ROWS} packed rows with so many bits to a weight, each times -1, 0 or 1, and all
   * doubled so often.
   */
  void add(int[][] rows, int[] signs, int bits, int doublings, int[] sums);

  /** Returns the first vertex from one on whose margin is below a bound, or else the length. */
  int firstBelow(
      int[] loss,
      float[] scale,
      float[] noise,
      int window,
      float temperature,
      float bound,
      int from);

  /**
   * The same with a bound of 0. It takes each vertex's weight to so many colors, of which that to
   * its own has the {@link #MARK}.
   */
  int firstBelow(
      int[][] weightTo,
      int colors,
      float[] scale,
      float[] noise,
      int window,
      float temperature,
      int from);
}
