package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;
import maxccut.heuristic.internal.Workspace;

/**
 * A pool of colorings that improve one another by {@link Crossover}. Each child replaces its own
 * first parent, so that no coloring takes over the pool. When the pool stops improving, a larger
 * one is annealed afresh. The best coloring joins it only if the last pool gained, since it draws
 * every pool into its own valley. Otherwise the new pool's best is crossed with those of earlier
 * pools.
 */
final class Evolution {

  private final Workspace space;
  private final Annealer annealer;
  private final Crossover[] crossovers;
  private final List<Member> pool = new ArrayList<>();

  /** The best member of each of the best pools so far. */
  private final List<Member> elite = new ArrayList<>();

  private boolean lastPoolGained = true;
  private boolean quenched;
  private int sweeps;
  private int newcomers;
  private int childrenInVain;
  private int turn;

  Evolution(Workspace space, Annealer annealer, boolean byRegions, boolean hasTarget) {
    this.sweeps = hasTarget || !byRegions ? HURRIED_SWEEPS : FIRST_POOL_SWEEPS;
    this.space = space;
    this.annealer = annealer;
    this.newcomers = Math.max(FIRST_POOL, space.threads());
    this.crossovers = new Crossover[space.threads()];
    Arrays.setAll(
        crossovers, i -> new Crossover(space.colorCount(), byRegions, space.random().split()));
  }

  /** Fills a pool and breeds it until it stops improving. Returns the value of its best member. */
  long breedOnePool(Budget budget) {
    long before = space.incumbent().value();
    pool.clear();
    if (lastPoolGained) {
      pool.add(new Member(space.incumbent().coloring().toArray(), before));
    }
    quenched = !lastPoolGained && !quenched;
    pool.addAll(
        annealer.sample(newcomers, quenched ? QUENCHED_SWEEPS : sweeps, budget.share(POOL_SHARE)));
    sweeps = Math.min(MOST_SWEEPS, 4 * sweeps);
    newcomers = Math.min(2 * newcomers, MOST_PER_THREAD * space.threads());
    breedUntilStuck(budget);
    Member best = Collections.max(pool, Comparator.comparingLong(Member::value));
    keep(best);
    if (!lastPoolGained) {
      pool.clear();
      pool.addAll(elite);
      breedUntilStuck(budget);
    }
    lastPoolGained = space.incumbent().value() > before;
    return best.value();
  }

  private void keep(Member best) {
    elite.add(best);
    if (elite.size() > MOST_ELITE) {
      elite.remove(Collections.min(elite, Comparator.comparingLong(Member::value)));
    }
  }

  private void breedUntilStuck(Budget budget) {
    childrenInVain = 0;
    turn = 0;
    while (childrenInVain < PATIENCE * pool.size() && !budget.isOver()) {
      breed(budget);
    }
  }

  private void breed(Budget budget) {
    int count = Math.min(space.threads(), pool.size());
    List<List<int[]>> parents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parents.add(chooseParents((turn + i) % pool.size()));
    }
    WorkedColors[] children = new WorkedColors[count];
    space
        .crew()
        .run(
            count, i -> children[i] = crossovers[i].improve(space.graph(), parents.get(i), budget));
    for (WorkedColors child : children) {
      long value = space.incumbent().offer(child.colors());
      childrenInVain = value > pool.get(turn).value() ? 0 : childrenInVain + 1;
      pool.set(turn, new Member(child.colors(), value));
      turn = (turn + 1) % pool.size();
      budget.charge(child.work() / count);
    }
  }

  private List<int[]> chooseParents(int first) {
    SplittableRandom random = space.random();
    List<int[]> parents = new ArrayList<>(List.of(pool.get(first).colors()));
    for (int more = random.nextInt(MIN_PARENTS - 1, MAX_PARENTS); more > 0; more--) {
      parents.add(pool.get(random.nextInt(pool.size())).colors());
    }
    return parents;
  }
}
