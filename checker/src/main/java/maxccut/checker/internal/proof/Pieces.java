package maxccut.checker.internal.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parts of the weights whose best cuts are easy to bound. Vertices and edges count from 0.
 *
 * @param exponent amounts, weights and entries count in units of 10 to this power
 */
public record Pieces(
    int exponent,
    List<Cycle> cycles,
    List<Patch> patches,
    List<Hypermetric> inequalities,
    @Nullable Matrix matrix) {
  public static final Pieces NONE = new Pieces(0, List.of(), List.of(), null);

  public Pieces(int exponent, List<Cycle> cycles, List<Patch> patches, @Nullable Matrix matrix) {
    this(exponent, cycles, patches, List.of(), matrix);
  }

  public Pieces with(Matrix other) {
    return new Pieces(exponent, cycles, patches, inequalities, other);
  }
}
