package maxccut.checker.internal.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parts of the weights whose best cuts are easy to bound. Vertices and edges count from 0.
 *
 * @param exponent amounts, weights and entries count in units of 10 to this power
 * @param search a bound of its own, which takes no weights
 */
public record Pieces(
    int exponent,
    List<Cycle> cycles,
    List<Patch> patches,
    List<Hypermetric> inequalities,
    @Nullable Matrix matrix,
    @Nullable ColorTree search) {
  public static final Pieces NONE = new Pieces(0, List.of(), List.of(), null);

  public Pieces(int exponent, List<Cycle> cycles, List<Patch> patches, @Nullable Matrix matrix) {
    this(exponent, cycles, patches, List.of(), matrix);
  }

  public Pieces(
      int exponent,
      List<Cycle> cycles,
      List<Patch> patches,
      List<Hypermetric> inequalities,
      @Nullable Matrix matrix) {
    this(exponent, cycles, patches, inequalities, matrix, null);
  }

  public static Pieces of(ColorTree search) {
    return new Pieces(0, List.of(), List.of(), List.of(), null, search);
  }

  public Pieces with(Matrix other) {
    return new Pieces(exponent, cycles, patches, inequalities, other, search);
  }
}
