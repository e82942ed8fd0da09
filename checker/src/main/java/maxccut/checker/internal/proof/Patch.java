package maxccut.checker.internal.proof;

/** Weights on a few edges. The vertices are listed in the order in which to try their colors. */
@SuppressWarnings("ArrayRecordComponent")
public record Patch(int[] vertices, int[] edges, long[] weights) {}
