package maxccut.heuristic.internal.anneal;

import maxccut.heuristic.internal.dense.RowKernel;
import org.jspecify.annotations.Nullable;

/**
 * The inner loop of the annealer. It updates many colorings of one graph at once: {@code
 * colors[block + vertex * lanes + lane]}. Both implementations give the same colors, bit for bit.
 *
 * <p>With 3 to 16 colors a vertex takes the color whose conflict plus Gumbel noise is least, which
 * is a draw from the Boltzmann distribution (heat bath). With two it is offered the other color,
 * and accepts if the loss is below exponential noise (Metropolis).
 */
public interface Kernel {
  /** The colorings in a block: one 512-bit vector, or several narrower ones. */
  int LANES = 32;

  /** The most colors, since the cost of the heat bath grows with their number. */
  int MOST_COLORS = 16;

  /** Returns the vector kernel if this JVM and processor can run it, and the scalar one if not. */
  static Kernel fastest() {
    try {
      Class.forName("jdk.incubator.vector.ShortVector");
      return Class.forName("maxccut.heuristic.internal.anneal.VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return new ScalarKernel();
    }
  }

  static boolean usesHeatBath(int colorCount) {
    return colorCount > 2;
  }

  /** Returns the lowest bits of a cost, which name its color in the heat bath. */
  static int colorMask(int colorCount) {
    return colorCount <= 4 ? 3 : 15;
  }

  /** Returns what those bits are scrambled with, so that ties favor no color. */
  static int scramble(long random, int colorCount) {
    return (int) (random >>> 20) & colorMask(colorCount);
  }

  /** Returns whether it is fast. The scalar kernel only serves to give the same colors. */
  boolean usesVectors();

  /** Returns the kernel of the same kind for matrices. */
  RowKernel rows();

  /** Returns the runs whose packed cells {@link #sweep} works on, or null if it takes colors. */
  default @Nullable ArcRuns packing(LaneGraph graph) {
    return null;
  }

  /** Returns the next state of the generator that picks each vertex's window of the noise. */
  static long nextRandom(long random) {
    return random * 6364136223846793005L + 1442695040888963407L;
  }

  /** Returns one of four places in the noise, from the high bits of a random number. */
  static int window(long random, int which) {
    return (int) (random >>> (51 - 9 * which)) & (Noise.WINDOWS - 1);
  }

  /** Updates the vertices {@code from..to-1} in order, in every lane. */
  void sweep(LaneGraph graph, short[] colors, int block, Noise noise, int from, int to, long seed);

  /**
   * Adds to {@code values} the weight, as far as rounding keeps it, of each lane's cut arcs at
   * these vertices.
   */
  void addValues(LaneGraph graph, short[] colors, int block, int from, int to, double[] values);
}
