package maxccut.checker.internal.proof;

/**
 * An inequality on all pairs of some vertices, edges or not. It puts {@code amount} times the
 * product of two coefficients on each pair.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Hypermetric(long amount, int[] vertices, int[] coefficients) {}
