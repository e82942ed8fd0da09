package maxccut.bound;

import java.util.List;
import java.util.Optional;
import maxccut.search.Deadline;

/**
 * Tightens the cycle bound with inequalities from ever larger windows. On a grid, cycles miss the
 * places where the edges that they leave intact need more than c colors.
 */
final class PatchBound {
  /** Balls of a radius, with every vertex at most {@code spacing} from a center. */
  private record Pass(int radius, int spacing) {}

  private static final List<Pass> PASSES =
      List.of(
          new Pass(3, 2),
          new Pass(4, 2),
          new Pass(5, 2),
          new Pass(5, 1),
          new Pass(6, 2),
          new Pass(7, 3));

  /** Smaller windows often gain nothing even where larger ones do. */
  private static final int TELLING_RADIUS = 5;

  private static final int MAX_ROUNDS = 16;
  private static final int CLOSING_ROUNDS = 4;

  /** In mean weights. */
  private static final double MIN_GAIN = 0.05;

  private PatchBound() {}

  /** Returns whether it converged. */
  static boolean run(Instance instance, CyclePacking packing, Deadline deadline) {
    Deadline working = Deadlines.share(deadline, 0.9);
    for (Pass pass : PASSES) {
      double before = packing.value();
      List<PatchSearch> searches =
          Windows.cover(instance, pass.radius, pass.spacing, working).stream()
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
