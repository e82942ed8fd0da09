package maxccut.bound.internal.patches;

import java.util.List;
import java.util.Optional;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.search.Deadline;

/**
 * Tightens the cycle bound with inequalities from ever larger windows. On a grid, cycles miss the
 * places where the edges that they leave intact need more than c colors.
 */
public final class PatchBound {
  /** Balls of a radius, with every vertex at most {@code spacing} from a center. */
  private record Coverage(int radius, int spacing) {}

  private static final List<Coverage> PASSES =
      List.of(
          new Coverage(3, 2),
          new Coverage(4, 2),
          new Coverage(5, 2),
          new Coverage(5, 1),
          new Coverage(6, 2),
          new Coverage(7, 3));

  /** Smaller windows often gain nothing even where larger ones do. */
  private static final int TELLING_RADIUS = 5;

  private static final int MAX_ROUNDS = 16;
  private static final int CLOSING_ROUNDS = 4;

  /** In mean weights. */
  private static final double MIN_GAIN = 0.05;

  private PatchBound() {}

  /** Returns whether it converged. */
  public static boolean run(ScaledProblem instance, CyclePacking packing, Deadline deadline) {
    Deadline working = TimeShares.share(deadline, 0.9);
    for (Coverage pass : PASSES) {
      double before = packing.value();
      List<PatchSearch> searches =
          BallCover.cover(instance, pass.radius, pass.spacing, working).stream()
              .map(PatchSearch::new)
              .toList();
      if (searches.isEmpty()) {
        break;
      }
      for (int round = 0;
          round < MAX_ROUNDS && separate(searches, packing.polytope(), working);
          round++) {
        packing.round(working);
      }
      packing.settle(CLOSING_ROUNDS, deadline);
      if (working.expired()
          || (pass.radius >= TELLING_RADIUS && packing.value() > before - MIN_GAIN)) {
        break;
      }
    }
    return !working.expired();
  }

  private static boolean separate(
      List<PatchSearch> searches, Polytope polytope, Deadline deadline) {
    boolean added = false;
    for (int i = 0; i < searches.size() && !deadline.expired(); i++) {
      Optional<Inequality> found = searches.get(i).separate(polytope.cut, deadline);
      added |= found.isPresent() && polytope.add(found.get());
    }
    return added;
  }
}
