package maxccut.backend;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import maxccut.backend.internal.Adapter;
import maxccut.backend.internal.Adapter.Answer;
import maxccut.backend.internal.Adapter.Ending;
import maxccut.backend.internal.Adapter.Task;
import maxccut.backend.internal.Adapter.UnavailableException;
import maxccut.backend.internal.ObjectiveScale;
import maxccut.backend.internal.gurobi.GurobiAdapter;
import maxccut.backend.internal.ortools.CpSatAdapter;
import maxccut.backend.internal.ortools.ScipAdapter;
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
 * <p>Values are recomputed from the coloring. Gurobi and SCIP compute in floating point, so their
 * bound is raised by a millionth of the total absolute weight before it is rounded down. Once that
 * total reaches a million times the weights' greatest common divisor, their word proves no optimum.
 * CP-SAT computes in integers, and its word holds up to 2<sup>53</sup> times that divisor.
 *
 * <p>With Gurobi, opening takes a seat of the license if one is free. The next solve gives it back,
 * and so does {@link #close}. Solves on one Gurobi solver take turns.
 */
public final class IlpSolver implements AutoCloseable {
  private final Backend backend;
  private final Adapter adapter;
  private final Optional<String> notice;
  private final OptionalLong megabytes;

  IlpSolver(Backend backend, Adapter adapter, Optional<String> notice, OptionalLong megabytes) {
    this.backend = backend;
    this.adapter = adapter;
    this.notice = notice;
    this.megabytes = megabytes;
  }

  /**
   * Loads a solver and checks its license. A license whose seats are all taken counts as one.
   *
   * @throws BackendUnavailableException if it cannot be used
   */
  public static IlpSolver open(Backend choice) {
    return open(choice, () -> GurobiAdapter.open(choice == Backend.GUROBI));
  }

  static IlpSolver open(Backend choice, Supplier<Adapter> gurobi) {
    return explaining(
        () ->
            switch (choice) {
              case GUROBI -> of(choice, gurobi.get(), Optional.empty());
              case SCIP -> of(choice, new ScipAdapter(), Optional.empty());
              case CPSAT -> of(choice, new CpSatAdapter(), Optional.empty());
              case AUTO -> gurobiOrCpSat(gurobi);
            });
  }

  private static IlpSolver gurobiOrCpSat(Supplier<Adapter> gurobi) {
    try {
      return of(Backend.GUROBI, gurobi.get(), Optional.empty());
    } catch (UnavailableException e) {
      return of(Backend.CPSAT, new CpSatAdapter(), Optional.of("using CP-SAT: " + e.getMessage()));
    }
  }

  private static IlpSolver of(Backend backend, Adapter adapter, Optional<String> notice) {
    return new IlpSolver(backend, adapter, notice, OptionalLong.empty());
  }

  /**
   * Returns this solver with a limit on the memory that a solve takes outside the Java heap. One
   * that reaches it ends with {@link StopReason#MEMORY_LIMIT}, and keeps its coloring and bound.
   *
   * @throws IllegalArgumentException if the limit is not positive
   */
  public IlpSolver withMemoryLimit(long megabytes) {
    if (megabytes < 1) {
      throw new IllegalArgumentException(
          "the memory limit must be at least 1 MB, not " + megabytes);
    }
    return new IlpSolver(backend, adapter, notice, OptionalLong.of(megabytes));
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
   * Waits until the license has a seat for the next solve. Call this before starting that solve's
   * deadline, or the wait comes out of its time.
   *
   * @param notices receives a line for each refusal
   * @throws BackendUnavailableException after a day without a seat
   */
  public void awaitLicense(Consumer<String> notices) {
    explaining(() -> adapter.awaitLicense(Deadline.never(), notices));
  }

  /**
   * Solves a model on one thread. The solver notices an expired or cancelled deadline between its
   * steps, which on a large model can take seconds. This does not wait that long for CP-SAT, which
   * then ends its step in the background.
   *
   * @throws BackendUnavailableException if the license does not cover this solve
   * @throws IllegalStateException if the solver fails
   */
  public IlpResult solve(IlpModel model, long seed, Deadline limit) {
    Deadline deadline = limit.orInterrupt();
    Stopwatch stopwatch = new Stopwatch();
    WeightedGraph graph = model.graph();
    ObjectiveScale scale = adapter.scale(graph);
    Answer answer =
        answer(new Task(model, scale, Math.floorMod(seed, 2_000_000_000), deadline, megabytes));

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

    StopReason reason =
        switch (answer.ending()) {
          case FINISHED, GAVE_UP -> StopReason.COMPLETED;
          case OUT_OF_MEMORY -> StopReason.MEMORY_LIMIT;
          case STOPPED -> deadline.stopReason();
        };
    if (value.equals(OptionalLong.of(bound))) {
      boolean global = !restricted || bound == graph.positiveWeight();
      reason = global ? StopReason.OPTIMAL : StopReason.COMPLETED;
    }
    return new IlpResult(best, value, bound, reason, stopwatch.seconds());
  }

  /** Gives back the license's seat, if this holds one. The solver can still be used. */
  @Override
  public void close() {
    adapter.close();
  }

  private Answer answer(Task task) {
    IlpModel model = task.model();
    if (model.graph().edgeCount() > 0) {
      return explaining(() -> adapter.solve(task));
    }
    close();
    Coloring plain = Coloring.of(model.colorCount(), new int[model.graph().vertexCount()]);
    return new Answer(Optional.of(model.start().orElse(plain)), 0, Ending.FINISHED);
  }

  private static <T> T explaining(Supplier<T> call) {
    try {
      return call.get();
    } catch (UnavailableException e) {
      throw new BackendUnavailableException(String.valueOf(e.getMessage()), e);
    }
  }
}
