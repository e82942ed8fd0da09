package maxccut.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim that no c-coloring of a graph is worth more than some bound, with the data that prove it.
 * Only {@link Checker} tells whether they do.
 */
public final class Certificate {
  /** A closed walk that takes {@code amount} of each step's weight, with the step's sign. */
  @SuppressWarnings("ArrayRecordComponent")
  record Cycle(long amount, int[] vertices, String signs) {}

  /** Weights on a few edges. The vertices are listed in the order in which to try their colors. */
  @SuppressWarnings("ArrayRecordComponent")
  record Patch(int[] vertices, int[] edges, long[] weights) {}

  /** A symmetric matrix with an entry per vertex and per edge, and an order to factor it in. */
  @SuppressWarnings("ArrayRecordComponent")
  record Matrix(long[] diagonal, long[] offDiagonal, int[] order) {}

  /**
   * Parts of the weights whose best cuts are easy to bound. Vertices and edges count from 0.
   *
   * @param exponent amounts, weights and entries count in units of 10 to this power
   */
  record Pieces(int exponent, List<Cycle> cycles, List<Patch> patches, @Nullable Matrix matrix) {
    static final Pieces NONE = new Pieces(0, List.of(), List.of(), null);

    Pieces with(Matrix other) {
      return new Pieces(exponent, cycles, patches, other);
    }
  }

  private final String graphSha256;
  private final int colorCount;
  private final long upperBound;
  private final Pieces pieces;

  Certificate(String graphSha256, int colorCount, long upperBound, Pieces pieces) {
    this.graphSha256 = graphSha256;
    this.colorCount = colorCount;
    this.upperBound = upperBound;
    this.pieces = pieces;
  }

  /** Returns the c that the claim is about. */
  public int colorCount() {
    return colorCount;
  }

  /** Returns the bound that is claimed. */
  public long upperBound() {
    return upperBound;
  }

  String graphSha256() {
    return graphSha256;
  }

  Pieces pieces() {
    return pieces;
  }
}
