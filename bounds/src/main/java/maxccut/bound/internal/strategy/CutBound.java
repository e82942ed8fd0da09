package maxccut.bound.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.bound.internal.lp.CutProgram;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;

/**
 * Runs the program over cycles and cliques on a whole block, for as long as it is about to meet a
 * coloring rounded from it. That solves most lattices and networks, and costs other graphs little.
 */
final class CutBound {
  /** Its share of the time while the gap is wide, and once it is narrow. */
  private static final double WIDE_SHARE = 0.03;

  private static final double NARROW_SHARE = 0.4;

  /** A gap is narrow below this share of the positive weight that the coloring loses. */
  private static final double NARROW = 0.05;

  /** It ends once so many more rounds at its present pace would not close a wide gap. */
  private static final double WIDE_PATIENCE = 10;

  private static final double NARROW_PATIENCE = 200;

  /** The pace is the mean gain of a quarter of the rounds, but of at least so many. */
  private static final int PACE_ROUNDS = 3;

  /** With more neighbors that matter, a round is dear and the program far from tight. */
  private static final double MOST_NEIGHBORS = 35;

  private CutBound() {}

  /** Offers its last bound, and returns whether that is the optimum. */
  static boolean run(ScaledProblem problem, BestBound best, Deadline deadline) {
    if (Density.of(problem.graph) > MOST_NEIGHBORS) {
      return false;
    }
    Deadline whileWide = TimeShares.share(deadline, WIDE_SHARE);
    Deadline until = whileWide;
    Deadline whileNarrow = TimeShares.share(deadline, NARROW_SHARE);
    long step = CheckerBridge.valueStep(problem.graph, problem.c);
    BestColoring rounded =
        new BestColoring(problem.graph, Coloring.of(problem.c, new int[problem.n]), value -> {});
    CutProgram program = CutProgram.of(problem.graph, problem.c, new SplittableRandom(1));
    List<Double> bounds = new ArrayList<>();
    boolean narrow = false;
    while (best.bound() > rounded.value() && !until.expired()) {
      program.round(until);
      rounded.offer(program.roundedColors());
      if (program.mayProveBelow((double) (rounded.value() + step))) {
        best.offer(program.pieces(v -> v), deadline);
      }
      int rounds = bounds.size();
      bounds.add(rounds == 0 ? program.bound() : Math.min(program.bound(), bounds.get(rounds - 1)));
      double gap = bounds.get(rounds) - (double) rounded.value();
      narrow = gap < NARROW * (double) (problem.graph.positiveWeight() - rounded.value());
      until = narrow ? whileNarrow : whileWide;
      int span = Math.max(PACE_ROUNDS, rounds / 4);
      double pace = rounds < span ? gap : (bounds.get(rounds - span) - bounds.get(rounds)) / span;
      if (pace <= 0 || (narrow ? NARROW_PATIENCE : WIDE_PATIENCE) * pace < gap - (double) step) {
        break;
      }
    }
    if (narrow && best.bound() > rounded.value()) {
      best.offer(program.pieces(v -> v), deadline);
    }
    return best.bound() <= rounded.value();
  }
}
