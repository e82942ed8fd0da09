package maxccut.kflip.internal.fast;

import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * A worker that builds flips from a table of all moves. After it closes a root it peels: a move
 * that the open moves cannot support enough is closed too.
 */
final class MoveWorker extends RootWorker {
  private final MoveTable moves;
  private final Interactions interactions;
  private final Peeling peeling;
  private final SupportSearch search;
  private final IntList stale = new IntList();
  private final boolean[] isStale;

  MoveWorker(ColoringState state) {
    this.moves = new MoveTable(state);
    this.interactions = new Interactions(state, moves);
    this.peeling = new Peeling(state, moves);
    this.search = new SupportSearch(state, moves, interactions);
    this.isStale = new boolean[state.graph().vertexCount()];
  }

  @Override
  void markStale(int vertex) {
    if (!isStale[vertex]) {
      isStale[vertex] = true;
      stale.add(vertex);
    }
  }

  @Override
  void begin(Pass pass) {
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
  }

  @Override
  void close(int root) {
    peeling.dropRoot(root);
  }

  @Override
  @Nullable Found search(int root, int k, WorkMeter workMeter) {
    interactions.clearIfLarge();
    return search.from(root, k, workMeter);
  }

  @Override
  boolean wasLimitedBySize() {
    return peeling.wasLimitedBySize() || search.wasLimitedBySize();
  }
}
