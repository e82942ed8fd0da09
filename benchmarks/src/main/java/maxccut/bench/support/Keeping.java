package maxccut.bench.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import maxccut.graph.Coloring;
import maxccut.report.BestColorings;

/** Keeps what a benchmark finds. */
public final class Keeping {
  private Keeping() {}

  /** Adds a coloring to {@code results/best} if it is better than the one there. */
  public static synchronized void offer(
      Instance instance, Coloring coloring, String run, String command, long seed, double seconds) {
    try {
      new BestColorings(Path.of("results", "best"))
          .offer(instance.name(), coloring, new BestColorings.Origin(run, command, seed, seconds));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
