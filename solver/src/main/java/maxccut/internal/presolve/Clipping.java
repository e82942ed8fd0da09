package maxccut.internal.presolve;

import java.util.Arrays;

/** Lowers the weights at a vertex to a limit, at which its best color still cuts those edges. */
final class Clipping extends PresolveStep.Subtraction {
  private final VertexStar star;
  private final long limit;

  Clipping(VertexStar star, long limit) {
    this.star = star;
    this.limit = limit;
  }

  @Override
  public Part part() {
    int[] ends = new int[2 * star.degree()];
    long[] excess = new long[star.degree()];
    int count = 0;
    long cap = 0;
    for (int i = 0; i < star.degree(); i++) {
      if (star.weights()[i] > limit) {
        ends[2 * count] = star.center();
        ends[2 * count + 1] = star.neighbors()[i];
        excess[count] = star.weights()[i] - limit;
        cap += excess[count++];
      }
    }
    return new Part(Arrays.copyOf(ends, 2 * count), Arrays.copyOf(excess, count), cap);
  }

  @Override
  void lift(int[] colors, long[] zeroByColor) {
    colors[star.center()] = star.bestColor(colors, zeroByColor);
  }
}
