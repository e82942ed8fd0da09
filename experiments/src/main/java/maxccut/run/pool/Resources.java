package maxccut.run.pool;

import java.util.Comparator;
import java.util.List;
import maxccut.run.store.Environment;
import maxccut.run.store.Run;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the time that a worker gets.
 *
 * @param heapMegabytes the heap that the user chose for every worker; null to go by the graph
 * @param solverMegabytes the same for the memory of a native solver or a program, outside the heap
 * @param graceSeconds how long the watchdog waits beyond a limit, at the least
 */
public record Resources(
    @Nullable Long heapMegabytes, @Nullable Long solverMegabytes, double graceSeconds) {
  /** Covers starting Java on a busy machine, and a solver that looks at the clock late. */
  public static final double DEFAULT_GRACE_SECONDS = 120;

  private static final long JVM_MEGABYTES = 200;

  /** What is set aside for a user's program. Nothing holds it to that. */
  private static final long PROGRAM_MEGABYTES = 1024;

  /** A native solver is stopped at this share of its memory, as it notices only after a while. */
  private static final double SOLVER_SHARE = 0.8;

  long heap(Run run) {
    if (heapMegabytes != null) {
      return heapMegabytes;
    }
    long vertices = run.graph().vertices();
    long size = vertices * run.colors() + run.graph().edges();
    long wanted = 512 + size / 5000;
    if (has(run, Trait.CERTIFIES)) {
      // Certifying may fill in a whole triangle of the matrix.
      wanted = Math.min(4096, 1024 + vertices * vertices / 16_000) + size / 2000;
    } else if (has(run, Trait.VECTORS)) {
      wanted = 1024 + size / 2000;
    }
    return Math.min(wanted, Environment.usableMegabytes());
  }

  /** Returns the megabytes that the hungriest of the runs may take, in its heap and outside. */
  public long megabytes(List<Run> runs) {
    return runs.stream().mapToLong(run -> heap(run) + outsideHeap(run)).max().orElse(JVM_MEGABYTES);
  }

  /** Returns how many of the runs may go at once: as many as wanted, if the memory allows. */
  public int jobs(int wanted, List<Run> runs) {
    return jobs(wanted, runs, Environment.usableMegabytes());
  }

  public int jobs(int wanted, List<Run> runs, long usableMegabytes) {
    List<Long> needs =
        runs.stream()
            .map(run -> megabytes(List.of(run)))
            .sorted(Comparator.reverseOrder())
            .toList();
    int jobs = 0;
    long total = 0;
    for (long need : needs.subList(0, Math.min(wanted, needs.size()))) {
      total += need;
      jobs += total <= usableMegabytes ? 1 : 0;
    }
    return Math.max(1, jobs);
  }

  /** Returns the seconds after which a worker counts as hung. */
  public double watchdogSeconds(Run run) {
    double modelSeconds = has(run, Trait.NATIVE) ? constraints(run) / 1000.0 : 0;
    // Checking a certificate can take as long as finding it.
    return (has(run, Trait.CERTIFIES) ? 2 : 1.1) * run.limitSeconds()
        + graceSeconds
        + run.graph().edges() / 100_000.0
        + modelSeconds;
  }

  /** Returns the limit of a run's native solver. */
  long solverLimit(Run run) {
    return (long) (SOLVER_SHARE * solverBudget(run));
  }

  private long outsideHeap(Run run) {
    if (Algorithm.of(run.method()) == Algorithm.PROGRAM) {
      return JVM_MEGABYTES + (solverMegabytes != null ? solverMegabytes : PROGRAM_MEGABYTES);
    }
    return JVM_MEGABYTES + (has(run, Trait.NATIVE) ? solverBudget(run) : 0);
  }

  private long solverBudget(Run run) {
    return solverMegabytes != null ? solverMegabytes : 2048 + constraints(run) / 100;
  }

  static boolean has(Run run, Trait trait) {
    return Algorithm.of(run.method()).has(trait);
  }

  private static long constraints(Run run) {
    return (long) run.graph().edges() * run.colors();
  }
}
