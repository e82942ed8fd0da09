package maxccut.kflip.internal.fast;

import java.util.BitSet;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * One thread of the fast engine. Before it searches a root it closes all earlier ones, whoever
 * searched them.
 */
abstract sealed class RootWorker permits MoveWorker, SetWorker {
  private int index;
  private WorkMeter meter = new WorkMeter(() -> false);
  private long reportedWork;

  /** Returns a worker on moves, unless there are too many colors to keep a table of them. */
  static RootWorker of(ColoringState state) {
    return ColoringState.hasManyColors(state.graph(), state.colorCount())
        ? new SetWorker(state)
        : new MoveWorker(state);
  }

  /** Takes note that a vertex or one of its neighbors has changed color. */
  abstract void markStale(int vertex);

  /** Opens all that the last pass has closed. */
  abstract void begin(Pass pass);

  /** Leaves a root out for the rest of the pass. */
  abstract void close(int root);

  /** Returns an improving flip of at most k open vertices, if a minimal one contains the root. */
  abstract @Nullable Found search(int root, int k, WorkMeter workMeter);

  /** Returns false if the last search would have failed in the same way for every larger k. */
  abstract boolean wasLimitedBySize();

  final void run(Pass pass) {
    begin(pass);
    reportedWork = 0;
    meter = new WorkMeter(() -> pass.mustStop(index, newWork()));
    BitSet exhausted = new BitSet();
    int closedRoots = 0;
    for (index = pass.claim(); pass.needs(index); index = pass.claim()) {
      for (; closedRoots < index; closedRoots++) {
        close(pass.roots().root(closedRoots));
      }
      if (!pass.roots().exhausted().get(index)) {
        Found flip = search(pass.roots().root(index), pass.k(), meter);
        if (flip != null) {
          pass.offer(index, flip);
        } else if (!wasLimitedBySize()) {
          exhausted.set(index);
        }
      }
    }
    pass.add(newWork(), exhausted);
  }

  /** Returns the work done since the last call. */
  private long newWork() {
    long before = reportedWork;
    reportedWork = meter.work();
    return reportedWork - before;
  }
}
