package maxccut.bound.internal.proof;

/** A symmetric matrix with an entry per vertex and per edge, and an order to factor it in. */
@SuppressWarnings("ArrayRecordComponent")
public record Matrix(long[] diagonal, long[] offDiagonal, int[] order) {}
