package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * Tightens the cycle bound with patches. On a grid, cycles miss the places where the edges that
 * they leave intact need more than c colors. {@link GapClosing} mostly finds them all; if it does
 * not, inequalities from ever larger windows follow.
 */
public final class PatchBound {
  /** Balls of a radius, with every vertex at most {@code spacing} from a center. */
  private record Coverage(int radius, int spacing) {}

  /** Larger and closer balls find more, and each pass takes several times as long as the last. */
  private static final List<Coverage> PASSES =
      List.of(
          new Coverage(3, 2),
          new Coverage(4, 2),
          new Coverage(5, 2),
          new Coverage(5, 1),
          new Coverage(6, 2),
          new Coverage(7, 3));

  private final ScaledProblem instance;
  private final CyclePacking packing;
  private int pass;
  private List<PatchSearch> searches = List.of();
  private int round;
  private double valueBefore;

  /** Prepares the windows alone, for a packing that has been worked on. */
  public PatchBound(ScaledProblem instance, CyclePacking packing) {
    this.instance = instance;
    this.packing = packing;
  }

  /** Adds inequalities from windows until it is to pause. Returns whether it has converged. */
  public boolean advance(BooleanSupplier pause, Deadline deadline) {
    Deadline working = deadline.share(WORKING_SHARE);
    while (pass < PASSES.size() && (!searches.isEmpty() || cover(working))) {
      valueBefore = round == 0 ? packing.value() : valueBefore;
      boolean paused = false;
      while (!paused
          && round < MAX_WINDOW_ROUNDS
          && separate(searches, packing.polytope(), working)) {
        packing.round(working);
        round++;
        paused = pause.getAsBoolean();
      }
      packing.settle(CLOSING_ROUNDS, deadline);
      if (paused || working.expired()) {
        return false;
      }
      boolean inVain =
          PASSES.get(pass).radius >= TELLING_RADIUS && packing.value() > valueBefore - MIN_GAIN;
      pass = inVain ? PASSES.size() : pass + 1;
      searches = List.of();
      round = 0;
    }
    return !working.expired();
  }

  /** Lays out the windows of this pass, and returns whether there are any. */
  private boolean cover(Deadline deadline) {
    Coverage coverage = PASSES.get(pass);
    searches =
        BallCover.cover(instance, coverage.radius, coverage.spacing, deadline).stream()
            .map(PatchSearch::new)
            .toList();
    return !searches.isEmpty();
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
