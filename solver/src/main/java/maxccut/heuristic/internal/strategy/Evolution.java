package maxccut.heuristic.internal.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Annealing;
import maxccut.heuristic.internal.exact.Crossover;

/**
 * A pool of colorings that improve one another by {@link Crossover}. Each child replaces its own
 * first parent, so that no coloring takes over the pool. When the pool stops improving, the best
 * coloring carries on among a larger number of freshly annealed ones.
 */
final class Evolution {
  /** A small pool gives a good coloring soon, and later ones double up to a block of replicas. */
  private static final int FIRST_POOL = 12;

  /** Few parents give large blocks and a far reach; many give fine ones. */
  private static final int MIN_PARENTS = 6;

  private static final int MAX_PARENTS = 16;

  /** The sweeps of the first pool. Better members need fewer children, but cost more at first. */
  private static final int FIRST_SWEEPS = 2000;

  /** With a target, an early coloring counts for more than the last one. */
  private static final int HURRIED_SWEEPS = 300;

  /** Later pools anneal longer, up to this. Beyond it, crossover gains more than the anneal. */
  private static final int MOST_SWEEPS = 4800;

  /** The most of what is left that goes into a pool, which is of no use without time to breed. */
  private static final double POOL_SHARE = 0.25;

  /** The pool has stopped once this many children per member brought no gain. */
  private static final int PATIENCE = 3;

  private static final class Member {
    int[] colors;
    long value;

    Member(int[] colors, long value) {
      this.colors = colors;
      this.value = value;
    }
  }

  private final Workspace space;
  private final Annealing annealing;
  private final Crossover[] crossovers;
  private final List<Member> pool = new ArrayList<>();
  private int sweeps;
  private int newcomers;
  private int childrenInVain;
  private int turn;

  Evolution(Workspace space, Annealing annealing, boolean hasTarget) {
    this.sweeps = hasTarget ? HURRIED_SWEEPS : FIRST_SWEEPS;
    this.space = space;
    this.annealing = annealing;
    this.newcomers = Math.max(FIRST_POOL, space.threads());
    this.crossovers = new Crossover[space.threads()];
    Arrays.setAll(
        crossovers, i -> new Crossover(space.graph(), space.colorCount(), space.random().split()));
  }

  void evolve(Budget budget) {
    while (!budget.isOver()) {
      if (childrenInVain >= PATIENCE * pool.size()) {
        refill(budget);
      } else {
        breed(budget);
      }
    }
  }

  private void refill(Budget budget) {
    pool.clear();
    pool.add(new Member(space.incumbent().coloring().toArray(), space.incumbent().value()));
    List<int[]> replicas =
        annealing.sample(budget.share(POOL_SHARE).atMost(annealing.costOf(sweeps)), newcomers);
    sweeps = Math.min(MOST_SWEEPS, 4 * sweeps);
    for (int[] colors : replicas) {
      pool.add(new Member(colors, space.incumbent().offer(colors)));
    }
    newcomers = 2 * replicas.size();
    childrenInVain = 0;
    turn = 0;
  }

  private void breed(Budget budget) {
    int count = Math.min(space.threads(), pool.size());
    int[][][] parents = new int[count][][];
    Arrays.setAll(parents, i -> chooseParents((turn + i) % pool.size()));
    int[][] children = new int[count][];
    space
        .crew()
        .run(count, i -> children[i] = crossovers[i].improve(parents[i], budget.deadline()));
    for (int i = 0; i < count; i++) {
      Member member = pool.get(turn++ % pool.size());
      long value = space.incumbent().offer(children[i]);
      childrenInVain = value > member.value ? 0 : childrenInVain + 1;
      member.colors = children[i];
      member.value = value;
      budget.charge(crossovers[i].takeWork() / count);
    }
    turn %= pool.size();
  }

  private int[][] chooseParents(int first) {
    SplittableRandom random = space.random();
    int[][] parents = new int[random.nextInt(MIN_PARENTS, MAX_PARENTS + 1)][];
    Arrays.setAll(parents, i -> pool.get(i == 0 ? first : random.nextInt(pool.size())).colors);
    return parents;
  }
}
