package maxccut.checker.internal.proof;

import org.jspecify.annotations.Nullable;

/**
 * A symmetric matrix, and an order to factor it in. A pair without an entry in {@code offDiagonal}
 * gets the largest that the weight left on it allows.
 *
 * @param offDiagonal an entry for each edge, or null
 */
@SuppressWarnings("ArrayRecordComponent")
public record Matrix(long[] diagonal, long @Nullable [] offDiagonal, int[] order) {}
