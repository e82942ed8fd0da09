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
  private static final int FIRST_POOL = 12;
  private static final int MIN_PARENTS = 6;
  private static final int MAX_PARENTS = 16;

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
  private int newcomers;
  private int childrenInVain;
  private int turn;

  Evolution(Workspace space, Annealing annealing) {
    this.space = space;
    this.annealing = annealing;
    this.newcomers = Math.max(FIRST_POOL, space.threads());
    this.crossovers = new Crossover[space.threads()];
    Arrays.setAll(
        crossovers, i -> new Crossover(space.graph(), space.colorCount(), space.random().split()));
  }

  /** Goes on where the last call ended. */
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
    List<int[]> replicas = annealing.sample(budget, newcomers);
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

  /** Few parents give large blocks and a far reach; many give fine ones. */
  private int[][] chooseParents(int first) {
    SplittableRandom random = space.random();
    int[][] parents = new int[random.nextInt(MIN_PARENTS, MAX_PARENTS + 1)][];
    Arrays.setAll(parents, i -> pool.get(i == 0 ? first : random.nextInt(pool.size())).colors);
    return parents;
  }
}
