package maxccut.heuristic.internal.strategy;

import java.util.stream.Stream;

import java.util.function.Supplier;

import static maxccut.heuristic.internal.strategy.StrategyTuning.COOL_START;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FEWEST_REHEAT_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FIRST_MEMBERS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FORGETTING;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LEAST_PATIENCE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LEAST_SUCCESS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LENGTH_GROWTH;
import static maxccut.heuristic.internal.strategy.StrategyTuning.MOST_PATIENCE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.MOST_REHEAT_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.OTHER_START_ODDS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.PATIENCE_PER_GAIN;
import static maxccut.heuristic.internal.strategy.StrategyTuning.REHEAT_SHARE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.REHEAT_WORK;
import static maxccut.heuristic.internal.strategy.StrategyTuning.RUNS_PER_MEMBER;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SHORTENING;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SIZE_GROWTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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
    double work = first * StrictMath.pow(pools, LENGTH_GROWTH);
    double affordable = budget.workLeft() * space.threads() / work / RUNS_PER_MEMBER;
    int size =
        (int)
            Math.max(
                space.threads(),
                Math.min(affordable, FIRST_MEMBERS * StrictMath.pow(pools, SIZE_GROWTH)));
    fill(work, size, budget);
    double fresh = pool.get(0).value();
    double spread = Math.max(1, fresh - pool.get(pool.size() / 2).value());
    for (int inVain = 0;
        inVain < size * patience((pool.get(0).value() - fresh) / spread) && !budget.isOver(); ) {
      double before = pool.get(0).value();
      reheat(this::drawParent, drawLevel(), work, size, budget);
      inVain = pool.get(0).value() > before ? 0 : inVain + space.threads();
    }
    // A warm run may have left the best a few moves short.
    reheat(() -> pool.get(0), LEVELS.length - 1, work, size, budget);
    space.incumbent().offer(pool.get(0).colors());
    return pool.stream().map(Heated::colors).toList();
  }

  /** Where reheating gains little beside the spread of new runs, more of those are worth more. */
  private static double patience(double gain) {
    return Math.min(MOST_PATIENCE, LEAST_PATIENCE + PATIENCE_PER_GAIN * gain);
  }

  /**
   * Where fields are strong, the hot half of the schedule is wasted. Most runs start as has paid.
   */
  private void fill(double work, int size, Budget budget) {
    pool.clear();
    int[] plain = new int[space.graph().vertexCount()];
    for (int round = 0;
        round == 0 || (round * space.threads() < size && !budget.isOver());
        round++) {
      boolean cool =
          freshValue[1] > freshValue[0] != (round % OTHER_START_ODDS == OTHER_START_ODDS - 1);
      int kind = cool ? 1 : 0;
      for (Annealed run :
          sideBySide(
              budget,
              (i, seed) ->
                  cool
                      ? replicas.reheat(plain, COOL_START, seed, work, budget)
                      : replicas.anneal(seed, work, budget))) {
        admit(new Heated(run.colors(), run.gain()), size);
        freshValue[kind] =
            Double.isFinite(freshValue[kind])
                ? freshValue[kind] + FORGETTING * (run.gain() - freshValue[kind])
                : run.gain();
      }
    }
  }

  /** All threads take the same level, as a cool run is shorter. */
  private void reheat(Supplier<Heated> parent, int level, double work, int size, Budget budget) {
    List<Heated> parents = Stream.generate(parent).limit(space.threads()).toList();
    double length =
        work * REHEAT_SHARE * Math.min(1, StrictMath.pow(2 * (1 - LEVELS[level]), SHORTENING));
    Annealed[] runs =
        sideBySide(
            budget,
            (i, seed) ->
                replicas.reheat(parents.get(i).colors(), LEVELS[level], seed, length, budget));
    for (int i = 0; i < runs.length; i++) {
      boolean joined =
          admit(new Heated(runs[i].colors(), parents.get(i).value() + runs[i].gain()), size);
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
  private boolean admit(Heated child, int size) {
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

  private Annealed[] sideBySide(Budget budget, ReplicaRun run) {
    return run.sideBySide(space, space.threads(), budget);
  }
}
