package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;

/**
 * Restarts with a memory, for graphs on which runs differ more by chance than by their length. A
 * pool of colorings is annealed afresh. Again and again, one of its better members is heated part
 * of the way and cooled, and replaces the worst if it is new. A pool that has stopped gaining gives
 * way to one with longer runs.
 *
 * <p>Too little heat brings a member back as it was, and too much forgets it. So each level of heat
 * is drawn as often as it has lately brought a new member.
 */
final class Reheating {
  /** A coloring with its value by the weights as the replicas hold them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Heated(int[] colors, double value) {}

  /** The shares of the last stage from which a run starts. */
  private static final double[] LEVELS = {-0.6, -0.3, 0, 0.25, 0.5, 0.65, 0.78, 0.88};

  private final Workspace space;
  private final ReplicaAnnealing replicas;
  private final double[] success = new double[LEVELS.length];

  /** The best member is the first. */
  private final List<Heated> pool = new ArrayList<>();

  private int pools;
  private int size;

  /** The work of a new member's run. */
  private double work;

  /** For new members that start hot, and those that start cool, how far they have lately got. */
  private final double[] freshValue = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};

  Reheating(Workspace space, ReplicaAnnealing replicas) {
    this.space = space;
    this.replicas = replicas;
    Arrays.fill(success, 0.5);
  }

  /** Fills a pool and works on it until it stops gaining. Returns its colorings, the best first. */
  List<int[]> runOnePool(Budget budget) {
    pools++;
    double sweep = replicas.sweepWork();
    double first =
        Math.max(FEWEST_REHEAT_SWEEPS * sweep, Math.min(REHEAT_WORK, MOST_REHEAT_SWEEPS * sweep));
    work = first * StrictMath.pow(pools, LENGTH_GROWTH);
    double affordable = budget.workLeft() * space.threads() / work / RUNS_PER_MEMBER;
    double wanted = FIRST_MEMBERS * StrictMath.pow(pools, SIZE_GROWTH);
    size = (int) Math.max(space.threads(), Math.min(affordable, wanted));
    long known = space.incumbent().value();
    fill(budget);
    double fresh = bestValue();
    double spread = Math.max(1, fresh - pool.get(pool.size() / 2).value());
    double patience = LEAST_PATIENCE;
    for (int inVain = 0; inVain < size * patience && !budget.isOver(); ) {
      double before = bestValue();
      reheat(this::drawParent, drawLevel(), budget);
      inVain = bestValue() > before ? 0 : inVain + space.threads();
      // Where reheating gains little beside the spread of new runs, more of those are worth more.
      double earned = LEAST_PATIENCE + PATIENCE_PER_GAIN * (bestValue() - fresh) / spread;
      boolean leads = pools > 1 && space.incumbent().value() > known;
      patience = leads ? MOST_PATIENCE : Math.min(MOST_PATIENCE, earned);
    }
    // A warm run may have left the best a few moves short.
    reheat(() -> pool.get(0), LEVELS.length - 1, budget);
    space.incumbent().offer(pool.get(0).colors());
    return pool.stream().map(Heated::colors).toList();
  }

  private double bestValue() {
    return pool.get(0).value();
  }

  /**
   * Where fields are strong, the hot half of the schedule is wasted. Most runs start as has paid.
   */
  private void fill(Budget budget) {
    pool.clear();
    int[] plain = new int[space.graph().vertexCount()];
    ReplicaRun[] starts = {
      (i, seed) -> replicas.anneal(seed, work, budget),
      (i, seed) -> replicas.reheat(plain, COOL_START, seed, work, budget)
    };
    int round = 0;
    do {
      int better = freshValue[1] > freshValue[0] ? 1 : 0;
      int kind = ++round % OTHER_START_ODDS == 0 ? 1 - better : better;
      for (Annealed run : starts[kind].sideBySide(space, space.threads(), budget)) {
        admit(new Heated(run.colors(), run.gain()));
        double old = Double.isFinite(freshValue[kind]) ? freshValue[kind] : run.gain();
        freshValue[kind] = old + FORGETTING * (run.gain() - old);
      }
    } while (round * space.threads() < size && !budget.isOver());
  }

  /** All threads take the same level, as a cool run is shorter. */
  private void reheat(Supplier<Heated> parent, int level, Budget budget) {
    List<Heated> parents = Stream.generate(parent).limit(space.threads()).toList();
    double length =
        work * REHEAT_SHARE * Math.min(1, StrictMath.pow(2 * (1 - LEVELS[level]), SHORTENING));
    ReplicaRun run =
        (i, seed) -> replicas.reheat(parents.get(i).colors(), LEVELS[level], seed, length, budget);
    Annealed[] runs = run.sideBySide(space, space.threads(), budget);
    for (int i = 0; i < runs.length; i++) {
      boolean joined = admit(new Heated(runs[i].colors(), parents.get(i).value() + runs[i].gain()));
      success[level] += FORGETTING * ((joined ? 1 : 0) - success[level]);
    }
  }

  /** Returns the better of two members. */
  private Heated drawParent() {
    return pool.get(
        Math.min(space.random().nextInt(pool.size()), space.random().nextInt(pool.size())));
  }

  private int drawLevel() {
    double draw =
        space.random().nextDouble()
            * (DoubleStream.of(success).sum() + LEVELS.length * LEAST_SUCCESS);
    int level = 0;
    while (level + 1 < LEVELS.length && (draw -= success[level] + LEAST_SUCCESS) >= 0) {
      level++;
    }
    return level;
  }

  /** Returns whether a coloring joins the pool. One with a member's value counts as that member. */
  private boolean admit(Heated child) {
    int place = (int) pool.stream().filter(member -> member.value() > child.value()).count();
    if (place < pool.size() && pool.get(place).value() == child.value()) {
      pool.set(place, child);
      return false;
    }
    if (place == 0 && child.value() > (double) space.incumbent().value()) {
      space.incumbent().offer(child.colors());
    }
    pool.add(place, child);
    pool.subList(Math.min(size, pool.size()), pool.size()).clear();
    return place < size;
  }
}
