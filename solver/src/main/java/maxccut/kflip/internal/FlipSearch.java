package maxccut.kflip.internal;

/** An engine. It reads a coloring that the climb owns, and is told of each change. */
public interface FlipSearch extends AutoCloseable {
  /** What one step of the search came to. */
  sealed interface SearchStep {}

  /** A smallest improving flip: {@code vertices[i]} takes {@code colors[i]}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read once.
  record Found(int[] vertices, int[] colors) implements SearchStep {}

  /** No flip of up to {@code radius} vertices improves. */
  record Proved(int radius) implements SearchStep {}

  /** The deadline came first. */
  record Stopped() implements SearchStep {}

  /**
   * Finds an improving flip of {@code radius + 1} vertices, or proves a larger radius.
   *
   * @param radius a k for which the coloring is known to be k-optimal
   * @param maxK the largest k of interest, above {@code radius}
   */
  SearchStep search(int radius, int maxK);

  /** Takes note that these vertices have changed color. */
  default void flipped(int[] vertices) {}

  @Override
  default void close() {}
}
