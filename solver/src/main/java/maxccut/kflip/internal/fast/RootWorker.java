package maxccut.kflip.internal.fast;

import java.util.BitSet;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;
import maxccut.internal.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;

/**
 * One thread of the fast engine. Before it searches a root it closes all earlier ones, whoever
 * searched them, and peels: a move that the open moves cannot support enough is closed too.
 */
final class RootWorker {
  private final MoveTable moves;
  private final Interactions interactions;
  private final Peeling peeling;
  private final SupportSearch search;
  private final IntList stale = new IntList();
  private final boolean[] isStale;

  private int index;
  private WorkMeter meter = new WorkMeter(() -> false);
  private long reportedWork;

  RootWorker(ColoringState state) {
    this.moves = new MoveTable(state);
    this.interactions = new Interactions(state, moves);
    this.peeling = new Peeling(state, moves);
    this.search = new SupportSearch(state, moves, interactions);
    this.isStale = new boolean[state.graph().vertexCount()];
  }

  /** Takes note that a vertex or one of its neighbors has changed color. */
  void markStale(int vertex) {
    if (!isStale[vertex]) {
      isStale[vertex] = true;
      stale.add(vertex);
    }
  }

  void run(Pass pass) {
    peeling.restart(pass.k());
    interactions.clear();
    while (!stale.isEmpty()) {
      int vertex = stale.pop();
      isStale[vertex] = false;
      moves.refresh(vertex);
    }
    if (pass.peelsAll()) {
      peeling.peelAll();
    }
    reportedWork = 0;
    meter = new WorkMeter(() -> pass.mustStop(index, newWork()));
    BitSet exhausted = new BitSet();
    int closedRoots = 0;
    for (index = pass.claim(); pass.needs(index); index = pass.claim()) {
      for (; closedRoots < index; closedRoots++) {
        peeling.dropRoot(pass.roots().root(closedRoots));
      }
      if (!pass.roots().exhausted().get(index) && searchRoot(pass)) {
        exhausted.set(index);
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

  /** Returns true if the root has no flip for any k. Leaves the table as it found it. */
  private boolean searchRoot(Pass pass) {
    int vertex = pass.roots().root(index);
    interactions.clearIfLarge();
    Found flip = search.from(vertex, pass.k(), meter);
    if (flip != null) {
      pass.offer(index, flip);
    }
    return flip == null && !peeling.wasLimitedBySize() && !search.wasLimitedBySize();
  }
}
