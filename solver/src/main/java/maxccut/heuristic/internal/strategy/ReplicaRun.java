package maxccut.heuristic.internal.strategy;

import java.util.stream.Stream;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.Annealed;

/** One of several runs of single replicas, each on a thread. */
@FunctionalInterface
interface ReplicaRun {
  Annealed on(int thread, long seed);

  /** Does so many at once, and charges the longest. */
  default Annealed[] sideBySide(Workspace space, int count, Budget budget) {
    long[] seeds = space.random().longs(count).toArray();
    Annealed[] runs = new Annealed[count];
    space.crew().run(count, i -> runs[i] = on(i, seeds[i]));
    budget.charge(Stream.of(runs).mapToLong(Annealed::work).max().orElse(0));
    return runs;
  }
}
