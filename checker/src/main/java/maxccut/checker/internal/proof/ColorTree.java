package maxccut.checker.internal.proof;

/**
 * A search over the colors, which shows that every coloring falls short of the positive weights by
 * at least the loss.
 *
 * @param branches for each node in depth-first order, the vertex that it colors, or {@link #LEAF}
 */
@SuppressWarnings("ArrayRecordComponent")
public record ColorTree(long loss, int[] branches) {
  public static final int LEAF = -1;
}
