package maxccut.backend;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import maxccut.backend.Adapter.Answer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * An ILP solver that is known to work on this machine.
 *
 * <pre>{@code
 * IlpModel model = IlpModel.of(graph, 3).withStart(start).withRadius(10);
 * IlpResult result = IlpSolver.open(Backend.AUTO).solve(model, 1, Deadline.after(limit));
 * }</pre>
 *
 * <p>Solvers compute in floating point. So values are recomputed from the coloring, and a bound is
 * raised by a millionth of the total absolute weight before it is rounded down. Once that total
 * reaches a million times the weights' greatest common divisor, a solver's word proves no optimum.
 */
public final class IlpSolver {
  private final Backend backend;
  private final Adapter adapter;
  private final Optional<String> notice;

  IlpSolver(Backend backend, Adapter adapter, Optional<String> notice) {
    this.backend = backend;
    this.adapter = adapter;
    this.notice = notice;
  }

  /**
   * Loads a solver and checks its license.
   *
   * @throws BackendUnavailableException if it cannot be used
   */
  public static IlpSolver open(Backend choice) {
    if (choice == Backend.SCIP) {
      return new IlpSolver(Backend.SCIP, new ScipAdapter(), Optional.empty());
    }
    try {
      return new IlpSolver(Backend.GUROBI, gurobi(choice == Backend.AUTO), Optional.empty());
    } catch (BackendUnavailableException e) {
      if (choice == Backend.GUROBI) {
        throw e;
      }
      return new IlpSolver(
          Backend.SCIP, new ScipAdapter(), Optional.of("using SCIP: " + e.getMessage()));
    }
  }

  private static Adapter gurobi(boolean anySize) {
    try {
      Class.forName("com.gurobi.gurobi.GRBEnv", false, IlpSolver.class.getClassLoader());
      return new GurobiAdapter(anySize);
    } catch (ClassNotFoundException e) {
      throw new BackendUnavailableException(
          "Gurobi is not installed (its jar, com.gurobi:gurobi, is not on the class path)", e);
    } catch (LinkageError e) {
      throw new BackendUnavailableException("Gurobi's native library cannot be loaded", e);
    } catch (IllegalStateException e) {
      // A license server that does not answer, for example.
      throw new BackendUnavailableException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the solver in use, which is never {@link Backend#AUTO}. */
  public Backend backend() {
    return backend;
  }

  /** Returns the solver's name and version, such as {@code Gurobi 12.0.3}. */
  public String version() {
    return adapter.version();
  }

  /** Returns a line for the user if {@link Backend#AUTO} had to pass over Gurobi. */
  public Optional<String> notice() {
    return notice;
  }

  /**
   * Solves a model on one thread. The solver notices an expired or cancelled deadline between its
   * steps, which on a large model can take seconds.
   *
   * @throws BackendUnavailableException if the license does not cover this solve
   * @throws IllegalStateException if the solver fails
   */
  public IlpResult solve(IlpModel model, long seed, Deadline deadline) {
    Stopwatch stopwatch = new Stopwatch();
    WeightedGraph graph = model.graph();
    ObjectiveScale scale = new ObjectiveScale(graph);
    Answer answer =
        graph.edgeCount() == 0
            ? new Answer(
                Optional.of(
                    model
                        .start()
                        .orElse(Coloring.of(model.colorCount(), new int[graph.vertexCount()]))),
                0,
                true)
            : adapter.solve(model, scale, Math.floorMod(seed, 2_000_000_000), deadline);

    // On a tie the start stays.
    Optional<Coloring> best =
        Stream.concat(model.start().stream(), answer.coloring().stream())
            .max(Comparator.comparingLong(graph::value));
    OptionalLong value = best.stream().mapToLong(graph::value).findAny();
    boolean restricted = model.radius().orElse(Integer.MAX_VALUE) < graph.vertexCount();
    long bound = scale.upperBound(answer.bound());
    // One color for all is worth 0. A bound that a known coloring refutes is no bound.
    if (bound < value.orElse(0) || (bound < 0 && !restricted)) {
      bound = graph.positiveWeight();
    }

    StopReason reason = answer.finished() ? StopReason.COMPLETED : deadline.stopReason();
    if (value.equals(OptionalLong.of(bound))) {
      boolean global = !restricted || bound == graph.positiveWeight();
      reason = global ? StopReason.OPTIMAL : StopReason.COMPLETED;
    }
    return new IlpResult(best, value, bound, reason, stopwatch.seconds());
  }
}
