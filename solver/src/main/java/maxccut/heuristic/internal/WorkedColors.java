package maxccut.heuristic.internal;

/** The colors that a step ended with, and the work that it took, in the unit of {@link Budget}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and handed on without a copy.
public record WorkedColors(int[] colors, long work) {}
