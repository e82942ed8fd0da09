package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import maxccut.heuristic.internal.Budget;

/**
 * Chooses whether to move two vertices at once. In a heavy clique, or under a penalty on the
 * classes' sizes, every single move loses much, while an exchange loses little. Such moves make a
 * sweep several times as dear, so they must win a race without ever falling behind.
 */
final class PairRace {
  private PairRace() {}

  static Annealer choose(Annealer single, Budget budget) {
    if (budget.isOver()
        || !single.offersAllColors()
        || budget.workLeft() < SWEEPS_FOR_PAIRS * single.sweepWork()) {
      return single;
    }
    Annealer pairs = single.withPairs();
    double work =
        Math.min(PAIR_RACE_SWEEPS * pairs.sweepWork(), PAIR_RACE_SHARE * budget.workLeft());
    int lead = 0;
    for (int run = 0;
        run < 2 * WINNING_LEAD && lead >= 0 && lead < WINNING_LEAD && !budget.isOver();
        run++) {
      // Single moves get twice the work, as in a long run they have the vector lanes.
      lead += Long.compare(pairs.bestOf(work, budget), single.bestOf(2 * work, budget));
    }
    return lead == WINNING_LEAD ? pairs : single;
  }
}
