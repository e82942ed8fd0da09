package maxccut.bound;

import java.util.Optional;
import maxccut.search.StopReason;

/**
 * The best bound that was proved.
 *
 * @param certificate the proof, which the {@link Checker} has accepted
 * @param method the kinds of pieces in it: those of {@code presolve}, {@code sdp}, {@code
 *     hypermetric}, {@code cycles} and {@code patches} that occur, joined by {@code +}, or {@code
 *     trivial} for the sum of the positive weights
 * @param notice a line for the user if the graph was too large for the semidefinite bound
 * @param stopReason {@code COMPLETED} if the methods converged before the deadline
 * @param seconds the time taken, checking included
 */
public record BoundResult(
    Certificate certificate,
    String method,
    Optional<String> notice,
    StopReason stopReason,
    double seconds) {

  /** Returns the bound: no c-coloring is worth more. */
  public long upperBound() {
    return certificate.upperBound();
  }
}
