package maxccut.kflip.internal.fast;

import java.util.BitSet;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;
import maxccut.internal.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;

/**
 * One thread of the fast engine. Before it searches a root it closes all earlier ones, whoever
 * searched them, and peels: a move that the open moves cannot support enough is closed too.
 */
final class RootWorker {
  private final WeightedGraph graph;
  private final int c;
  private final MoveTable moves;
  private final Interactions interactions;
  private final SupportSearch search;
  private final IntList stale = new IntList();
  private final boolean[] isStale;

  /** Closed moves up to this mark have had their neighbors peeled. */
  private int peeled;

  /** Whether peeling has closed a move that a larger k would leave open. */
  private boolean peeledForSize;

  private int index;

  RootWorker(ColoringState state) {
    this.graph = state.graph();
    this.c = state.colorCount();
    this.moves = new MoveTable(state);
    this.interactions = new Interactions(state, moves);
    this.search = new SupportSearch(state, moves, interactions);
    this.isStale = new boolean[graph.vertexCount()];
  }

  /** Takes note that a vertex or one of its neighbors has changed color. */
  void markStale(int vertex) {
    if (!isStale[vertex]) {
      isStale[vertex] = true;
      stale.add(vertex);
    }
  }

  void run(Pass pass) {
    while (!stale.isEmpty()) {
      int vertex = stale.pop();
      isStale[vertex] = false;
      moves.refresh(vertex);
      interactions.clear();
    }
    peeled = 0;
    peeledForSize = false;
    for (int v = 0; pass.peelsAll() && v < graph.vertexCount(); v++) {
      peel(v, pass.k());
    }
    peelNeighbors(pass.k());
    WorkMeter meter = new WorkMeter(() -> pass.mustStop(index));
    BitSet exhausted = new BitSet();
    int closedRoots = 0;
    for (index = pass.claim(); pass.needs(index); index = pass.claim()) {
      for (; closedRoots < index; closedRoots++) {
        moves.closeAll(pass.roots().root(closedRoots), true);
        peelNeighbors(pass.k());
      }
      if (!pass.roots().exhausted().get(index) && searchRoot(pass, meter)) {
        exhausted.set(index);
      }
    }
    moves.reopenAll();
    pass.add(meter.work(), exhausted);
  }

  /** Returns true if the root has no flip for any k. Leaves the table as it found it. */
  private boolean searchRoot(Pass pass, WorkMeter meter) {
    int vertex = pass.roots().root(index);
    interactions.clearIfLarge();
    Found flip = search.from(vertex, pass.k(), meter);
    if (flip != null) {
      pass.offer(index, flip);
    }
    return flip == null && !peeledForSize && !search.wasLimitedBySize();
  }

  private void peelNeighbors(int k) {
    for (; peeled < moves.mark(); peeled++) {
      int vertex = moves.vertexOf(moves.withdrawnAt(peeled));
      if (peeled + 1 < moves.mark() && moves.vertexOf(moves.withdrawnAt(peeled + 1)) == vertex) {
        continue;
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        peel(graph.head(arc), k);
      }
    }
  }

  private void peel(int vertex, int k) {
    for (int move = vertex * c; move < (vertex + 1) * c && moves.hasOpenMove(vertex); move++) {
      if (!moves.isClosed(move) && moves.gain(move) + moves.supportFrom(k - 1, move) <= 0) {
        peeledForSize |= moves.gain(move) + moves.openSupport(move) > 0;
        moves.close(move, true);
      }
    }
  }
}
