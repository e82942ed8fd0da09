package maxccut.backend.internal.gurobi;

import java.util.Map;
import java.util.Optional;
import maxccut.backend.internal.Adapter;

/** The calls that we make to Gurobi, so that tests can put a stand-in behind them. */
public interface GurobiLibrary {
  /** An error of Gurobi, with the code that its manual lists. */
  final class GurobiException extends Exception {
    private static final long serialVersionUID = 1;

    private final int code;

    public GurobiException(int code, String message) {
      super(message.strip().lines().findFirst().orElse(""));
      this.code = code;
    }

    int code() {
      return code;
    }
  }

  /**
   * The attributes of a model after its optimization.
   *
   * @param values the best solution, if SolCount is above 0
   * @param bound ObjBound, or infinity if that is not available
   */
  record Optimized(int status, Optional<double[]> values, double bound) {}

  /** A started environment. It holds a seat of the license until it is closed. */
  interface Seat extends AutoCloseable {
    /** Solves a trivial model with so many variables. */
    void probe(int variables) throws GurobiException;

    /** Solves with Gurobi's defaults, but for these parameters and the deadline's time limit. */
    Optimized optimize(Adapter.Task task, Map<String, String> parameters) throws GurobiException;

    @Override
    void close();
  }

  /** Returns the version of the library that is loaded, such as 12.0.3. This takes no seat. */
  String version();

  Seat start() throws GurobiException;
}
