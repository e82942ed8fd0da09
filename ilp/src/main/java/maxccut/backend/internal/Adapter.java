package maxccut.backend.internal;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;

/** Hands a model to one solver library. The caller decides what to believe of the answer. */
public interface Adapter extends AutoCloseable {
  /** Why a solver stopped. */
  enum Ending {
    /** It holds its solution to be optimal. */
    FINISHED,
    OUT_OF_MEMORY,
    /** At the deadline. */
    STOPPED,
    /** Before the deadline and without a proof, as for numerical trouble. */
    GAVE_UP
  }

  /**
   * A solver's own account of a solve.
   *
   * @param bound in the units of the scaled objective; infinite if the solver has none
   */
  record Answer(Optional<Coloring> coloring, double bound, Ending ending) {
    public static Answer none(Ending ending) {
      return new Answer(Optional.empty(), Double.POSITIVE_INFINITY, ending);
    }
  }

  /**
   * One solve, on one thread and with no gap allowed.
   *
   * @param seed not negative
   * @param megabytes the most memory that the solver may take outside the Java heap
   */
  record Task(
      IlpModel model, ObjectiveScale scale, int seed, Deadline deadline, OptionalLong megabytes) {}

  /** Says in one line why a solver cannot be used on this machine, or for this model. */
  final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /** Returns the solver's name and version. */
  String version();

  default ObjectiveScale scale(WeightedGraph graph) {
    return ObjectiveScale.floating(graph);
  }

  /** Waits until the license allows a solve, and returns false if the deadline came first. */
  default boolean awaitLicense(Deadline deadline, Consumer<String> notices) {
    return true;
  }

  Answer solve(Task task);

  /** Gives back the license's seat, if one is held. */
  @Override
  default void close() {}
}
