package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Path;

/** Somebody else's exact solver for two colors, which the user has built. */
public interface ExactPeer {
  /**
   * The end of a run.
   *
   * @param seconds by the solver's own clock
   * @param commandSeconds the whole command
   */
  record PeerRun(double value, boolean proved, double seconds, double commandSeconds) {}

  /** Solves a graph in the rudy format, on one thread. */
  PeerRun solve(Path graph) throws IOException, InterruptedException;
}
