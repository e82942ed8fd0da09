package maxccut.heuristic.internal.strategy;

/** A coloring among others, with its exact value. Its colors are never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Member(int[] colors, long value) {}
