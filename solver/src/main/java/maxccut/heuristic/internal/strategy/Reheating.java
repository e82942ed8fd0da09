package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.COOLEST_FRESH;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FEWEST_REHEAT_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FIRST_MEMBERS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FORGETTING;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FRESH_LENGTH;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LEAST_SUCCESS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LENGTH_GROWTH;
import static maxccut.heuristic.internal.strategy.StrategyTuning.MOST_REHEAT_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.REHEAT_PATIENCE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.REHEAT_WORK;
import static maxccut.heuristic.internal.strategy.StrategyTuning.RUNS_PER_MEMBER;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SHORTENING;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SIZE_GROWTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
    pool.clear();
    for (int runs = 0; runs == 0 || (runs < size && !budget.isOver()); runs += space.threads()) {
      addFresh(FRESH_LENGTH * work, size, budget);
    }
    for (int inVain = 0; inVain < REHEAT_PATIENCE * size && !budget.isOver(); ) {
      double before = middleValue();
      reheat(work, size, budget);
      inVain = middleValue() > before ? 0 : inVain + space.threads();
    }
    space.incumbent().offer(pool.get(0).colors());
    return pool.stream().map(Heated::colors).toList();
  }

  private double middleValue() {
    return pool.get((pool.size() - 1) / 2).value();
  }

  /**
   * A third of the runs have the whole schedule. Where fields are strong, its hot part is wasted.
   */
  private void addFresh(double work, int size, Budget budget) {
    int[] plain = new int[space.graph().vertexCount()];
    double[] levels =
        space.random().doubles(space.threads(), -COOLEST_FRESH / 2, COOLEST_FRESH).toArray();
    for (Annealed run :
        sideBySide(
            budget,
            (i, seed) ->
                levels[i] < 0
                    ? replicas.anneal(seed, work, budget)
                    : replicas.reheat(plain, levels[i], seed, work, budget))) {
      admit(new Heated(run.colors(), run.gain()), size);
    }
  }

  /** All threads take the same level, as a cool run is shorter. */
  private void reheat(double work, int size, Budget budget) {
    SplittableRandom random = space.random();
    Heated[] parents = new Heated[space.threads()];
    Arrays.setAll(
        parents, i -> pool.get(Math.min(random.nextInt(pool.size()), random.nextInt(pool.size()))));
    int level = drawLevel();
    double length = work * Math.min(1, StrictMath.pow(2 * (1 - LEVELS[level]), SHORTENING));
    Annealed[] runs =
        sideBySide(
            budget,
            (i, seed) -> replicas.reheat(parents[i].colors(), LEVELS[level], seed, length, budget));
    for (int i = 0; i < runs.length; i++) {
      boolean joined =
          admit(new Heated(runs[i].colors(), parents[i].value() + runs[i].gain()), size);
      success[level] += FORGETTING * ((joined ? 1 : 0) - success[level]);
    }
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
