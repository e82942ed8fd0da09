package maxccut.checker.internal.proof;

/** A closed walk that takes {@code amount} of each step's weight, with the step's sign. */
@SuppressWarnings("ArrayRecordComponent")
public record Cycle(long amount, int[] vertices, String signs) {}
