package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
  private static final double[] LEVELS = {-0.5, -0.15, 0.25, 0.55, 0.68, 0.78, 0.87};

  /**
   * The same for a new member. Slow cooling finds wide valleys, and a cold start narrow ones too.
   */
  private static final double[] STARTS = {0, 0.62, 0.75};

  private final Workspace space;
  private final ReplicaAnnealing replicas;
  private final Odds levels =
      new Odds(
          DoubleStream.of(LEVELS)
              .map(level -> Math.min(1, StrictMath.pow(WARMTH * (1 - level), SHORTENING)))
              .toArray());
  private final Odds starts = new Odds(HOT_LENGTH, COLD_LENGTH, COLD_LENGTH);

  /** The values at which the pools so far have ended. */
  private final Set<Double> ends = new HashSet<>();

  /** The best member is the first. */
  private final List<Heated> pool = new ArrayList<>();

  private final DoubleSummaryStatistics hotRuns = new DoubleSummaryStatistics();
  private int pools;
  private int size;

  /** The work that the lengths of runs are multiples of. */
  private double work;

  Reheating(Workspace space, ReplicaAnnealing replicas) {
    this.space = space;
    this.replicas = replicas;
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
    for (int inVain = 0;
        inVain < size * patience && !ends.contains(bestValue()) && !budget.isOver(); ) {
      double before = bestValue();
      reheat(this::drawParent, levels.draw(space.random()), budget);
      inVain = bestValue() > before ? 0 : inVain + space.threads();
      // Where reheating gains little beside the spread of new runs, more of those are worth more.
      double earned = LEAST_PATIENCE + PATIENCE_PER_GAIN * (bestValue() - fresh) / spread;
      boolean leads = pools > 1 && space.incumbent().value() > known;
      patience = leads ? MOST_PATIENCE : Math.min(MOST_PATIENCE, earned);
    }
    // A warm run may have left the best a few moves short.
    reheat(() -> pool.get(0), LEVELS.length - 1, budget);
    ends.add(bestValue());
    space.incumbent().offer(pool.get(0).colors());
    return pool.stream().map(Heated::colors).toList();
  }

  private double bestValue() {
    return pool.get(0).value();
  }

  /**
   * Keeps the best of some new runs. One succeeds if it gets as far as a hot start does on average.
   */
  private void fill(Budget budget) {
    pool.clear();
    int[] plain = new int[space.graph().vertexCount()];
    Budget filling = budget.atMost(FILLING * size * work / space.threads());
    do {
      int start = hotRuns.getCount() == 0 ? 0 : starts.draw(space.random());
      double length = work * starts.length(start);
      ReplicaRun run =
          (i, seed) ->
              start == 0
                  ? replicas.anneal(seed, length, budget)
                  : replicas.reheat(plain, STARTS[start], seed, length, budget);
      for (Annealed end : run.sideBySide(space, space.threads(), budget)) {
        if (start == 0) {
          hotRuns.accept(end.gain());
        }
        starts.note(start, end.gain() >= hotRuns.getAverage());
        admit(new Heated(end.colors(), end.gain()));
      }
    } while (!filling.isOver());
  }

  /** All threads take the same level, as a cool run is shorter. */
  private void reheat(Supplier<Heated> parent, int level, Budget budget) {
    List<Heated> parents = Stream.generate(parent).limit(space.threads()).toList();
    double length = work * levels.length(level);
    ReplicaRun run =
        (i, seed) -> replicas.reheat(parents.get(i).colors(), LEVELS[level], seed, length, budget);
    Annealed[] runs = run.sideBySide(space, space.threads(), budget);
    for (int i = 0; i < runs.length; i++) {
      boolean joined = admit(new Heated(runs[i].colors(), parents.get(i).value() + runs[i].gain()));
      levels.note(level, joined);
    }
  }

  /** Returns the better of two members. */
  private Heated drawParent() {
    return pool.get(
        Math.min(space.random().nextInt(pool.size()), space.random().nextInt(pool.size())));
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
