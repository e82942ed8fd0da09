package maxccut.io;

import java.util.function.Supplier;

/**
 * One of the graphs in a file, not yet parsed. Different entries may be read on different threads.
 */
public final class PendingGraph {
  private final long line;
  private final Supplier<GraphFile> reader;

  PendingGraph(long line, Supplier<GraphFile> reader) {
    this.line = line;
    this.reader = reader;
  }

  /** Returns the graph's line, from 1, or 0 if the file holds just this graph. */
  public long line() {
    return line;
  }

  /**
   * Parses the graph.
   *
   * @throws InputException if it is malformed, which says nothing about the other entries
   */
  public GraphFile read() {
    return reader.get();
  }
}
