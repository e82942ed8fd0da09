package maxccut.kflip.internal.paper;

import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/** Tries all (c-1)^k ways to change every color of a set. For c ≤ 3 that is fewer than 3^k. */
final class DirectEnumeration implements SetRecoloring {
  private final WorkMeter meter;
  private long leastConflict;
  private int @Nullable [] best;

  DirectEnumeration(WorkMeter meter) {
    this.meter = meter;
  }

  @Override
  public @Nullable Found improve(LocalProblem problem) {
    leastConflict = problem.currentConflict();
    best = null;
    extend(problem, new int[problem.size], 0, 0);
    return best == null ? null : problem.flipTo(best);
  }

  private void extend(LocalProblem problem, int[] colors, int member, long conflict) {
    if (member == problem.size) {
      if (conflict < leastConflict) {
        leastConflict = conflict;
        best = colors.clone();
      }
      return;
    }
    for (int color = 0; color < problem.colorCount; color++) {
      if (color != problem.currentColor(member) && !meter.charge(member + 1L)) {
        long added = problem.outside(member, color);
        for (int earlier = 0; earlier < member; earlier++) {
          added += colors[earlier] == color ? problem.between(member, earlier) : 0;
        }
        colors[member] = color;
        extend(problem, colors, member + 1, conflict + added);
      }
    }
  }
}
