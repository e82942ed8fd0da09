package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.Moves;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.heuristic.internal.replica.SweepGraph;

/**
 * Chooses whether to move several vertices at once. In a heavy clique, or under a penalty, every
 * single move loses much, while an exchange loses little. Such moves make a sweep many times as
 * dear, so they must win a race at equal work.
 */
record MoveRace(Workspace space, Layouts layouts, Budget budget) {
  /** Returns the annealer with single moves, or one with others that does better. */
  Annealer choose(Annealer single) {
    if (budget.isOver()
        || !single.offersAllColors()
        || budget.workLeft() < SWEEPS_FOR_A_CHALLENGE * single.sweepWork()) {
      return single;
    }
    boolean two = single.palette() == 2;
    Annealer best =
        two && layouts.allowsMatrix() ? challenge(single, Moves.CHAINS, layouts.matrix()) : single;
    boolean pairsAddNothing = two && single.hasMatrix() && layouts.hasExactMatrix();
    // The arcs of a dense graph take as much memory again as the graph, so the price comes first.
    WeightedGraph graph = space.graph();
    double sweep =
        ReplicaAnnealing.pairSweepWork(graph.vertexCount(), 2 * graph.edgeCount(), best.palette());
    return !pairsAddNothing && affords(sweep) ? challenge(best, Moves.PAIRS, layouts.arcs()) : best;
  }

  private boolean affords(double sweep) {
    return !budget.isOver() && budget.workLeft() >= CHALLENGER_SWEEPS * sweep;
  }

  private Annealer challenge(Annealer holder, Moves moves, SweepGraph layout) {
    double sweep = ReplicaAnnealing.sweepWork(layout, holder.palette(), moves);
    if (!affords(sweep) || (sweep > CHEAP_SWEEP && !descendsFurther(holder, moves, layout))) {
      return holder;
    }
    Annealer challenger = holder.with(moves, layout);
    double work =
        Math.min(
            Math.max(MOVE_RACE_WORK, MOVE_RACE_SWEEPS * sweep),
            MOVE_RACE_SHARE * budget.workLeft());
    // The holder gets twice the work, as it is simpler, and may have the lanes in a long run.
    double sum = 0;
    double squares = 0;
    double lead = 0;
    for (int runs = 1; runs <= MOST_RACE_RUNS && !budget.isOver(); runs++) {
      double ahead = (double) (challenger.bestOf(work, budget) - holder.bestOf(2 * work, budget));
      sum += ahead;
      squares += ahead * ahead;
      lead = squares == 0 ? 0 : sum / Math.sqrt(squares);
      if (runs > 1 && (lead <= 0 || lead >= CLEAR_LEAD)) {
        break;
      }
    }
    return lead >= LEAST_LEAD ? challenger : holder;
  }

  /**
   * Returns whether the moves take the best coloring further than an anneal of as much work gets,
   * and gain more than chance puts between two anneals.
   */
  private boolean descendsFurther(Annealer holder, Moves moves, SweepGraph layout) {
    long before = space.incumbent().value();
    int c = holder.palette();
    int[] start =
        IntStream.of(space.incumbent().coloring().toArray()).map(color -> color % c).toArray();
    Annealed end =
        ReplicaAnnealing.descend(
            layout, c, moves, start, DESCENT_SWEEPS, space.random().nextLong());
    budget.charge(end.work());
    long reached = space.incumbent().offer(end.colors());
    if (reached <= before) {
      return false;
    }
    long annealed =
        holder.bestOf(Math.max((double) end.work(), FIRST_SWEEPS * holder.sweepWork()), budget);
    return reached > annealed && 3 * (reached - before) > before - annealed;
  }
}
