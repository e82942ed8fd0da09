package maxccut.service;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.heuristic.SolveResult;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.HillClimbing;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.internal.Formulation;

/**
 * Searches for a clustering that may have many clusters. Good ones mostly have few, and a heuristic
 * with colors to spare wastes its time on parting what belongs together. So a short search with all
 * colors estimates the number, and the next ones get just a few more than the best so far uses. A
 * k-flip search with all colors ends it.
 */
final class ClusterStages {
  /** With no more colors than this, one search is as good. */
  private static final int FEW_COLORS = 4;

  /** Each search's share of the time or the steps. The k-flip search gets what is left. */
  private static final double[] SHARES = {0.1, 0.25, 0.63};

  /** With a limit on steps, the k-flip search has no clock to stop it, and goes this far. */
  private static final int RADIUS_WITH_STEPS = 4;

  /** A heuristic, which gets a share of the request's steps. */
  interface StageSearch {
    SolveResult run(
        Formulation form, Optional<Coloring> start, long seed, double share, Deadline deadline);
  }

  /** A result, and the formulation to which its claims refer. */
  record Stage(Formulation form, SolveResult result) {}

  private final Formulation whole;
  private final StageSearch search;
  private final SplittableRandom seeds;
  private final boolean bySteps;

  ClusterStages(Formulation whole, StageSearch search, long seed, boolean bySteps) {
    this.whole = whole;
    this.search = search;
    this.seeds = new SplittableRandom(seed);
    this.bySteps = bySteps;
  }

  static boolean suit(Formulation form) {
    return form.hasFreeClusters() && form.colors() > FEW_COLORS;
  }

  Stage run(Optional<Coloring> start, Deadline deadline) {
    Stage stage = search(whole, start, 0, deadline);
    for (int next = 1; next < SHARES.length && !isFinal(stage) && !deadline.expired(); next++) {
      Coloring best = whole.tidy(stage.result.coloring());
      int wanted = best.colorCount() + 2 + best.colorCount() / 8;
      // Where few colors are exhausted, only more can gain.
      boolean exhausted = stage.result.stopReason() == StopReason.OPTIMAL;
      Formulation form = exhausted ? whole : whole.withColors(Math.min(wanted, whole.colors()));
      stage = search(form, Optional.of(form.encode(best)), next, deadline);
    }
    return isFinal(stage) ? stage : climb(whole.tidy(stage.result.coloring()), deadline);
  }

  private Stage search(Formulation form, Optional<Coloring> start, int index, Deadline deadline) {
    double left = 1;
    for (int earlier = 0; earlier < index; earlier++) {
      left -= SHARES[earlier];
    }
    double seconds = deadline.remainingSeconds() * SHARES[index] / left;
    Deadline until =
        deadline.isLimited() ? deadline.atMost(Duration.ofNanos((long) (1e9 * seconds))) : deadline;
    return new Stage(form, search.run(form, start, seeds.nextLong(), SHARES[index], until));
  }

  private boolean isFinal(Stage stage) {
    StopReason reason = stage.result.stopReason();
    return reason == StopReason.TARGET_REACHED
        || (reason == StopReason.OPTIMAL && whole.isBoundedWith(stage.form.colors()));
  }

  private Stage climb(Coloring best, Deadline deadline) {
    Formulation roomy = whole.withRoomFor(best);
    ClimbOptions options = ClimbOptions.defaults();
    ClimbResult end =
        HillClimbing.improve(
            roomy.graph(),
            roomy.encode(best),
            bySteps ? options.withMaxK(RADIUS_WITH_STEPS) : options,
            deadline,
            ClimbListener.NONE);
    return new Stage(
        roomy,
        new SolveResult(
            end.coloring(), end.value(), end.certifiedRadius(), end.stopReason(), end.seconds()));
  }
}
