package maxccut.bound.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import maxccut.bound.internal.strategy.ProofSearch;
import maxccut.bound.internal.strategy.Turns;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** Searches each block for a best coloring and its proof. */
public final class BlockProofs {
  /** A coloring of the whole graph, and the bound that the checker has found. */
  public record WholeProof(Coloring coloring, long value, long bound, long nodes) {}

  private final Decomposition whole;
  private final List<BestColoring> colorings = new ArrayList<>();
  private final Totals totals;

  /**
   * Colors each block greedily, or as the start does if that is better.
   *
   * @param listener hears of the whole graph's value and bound, one call at a time
   */
  public BlockProofs(
      Decomposition whole, Optional<Coloring> start, BiConsumer<Long, Long> listener) {
    this.whole = whole;
    Optional<List<Coloring>> given = start.map(whole.presolved()::project);
    long[] values = new long[whole.blocks().size()];
    for (int b = 0; b < values.length; b++) {
      int index = b;
      WeightedGraph graph = whole.blocks().get(b).graph();
      Coloring greedy = GreedyColoring.of(graph, whole.colorCount());
      Coloring first =
          given
              .map(all -> all.get(index))
              .filter(own -> graph.value(own) >= graph.value(greedy))
              .orElse(greedy);
      colorings.add(new BestColoring(graph, first, value -> found(index, value)));
      values[b] = colorings.get(b).value();
    }
    totals = new Totals(whole, values, listener);
  }

  /** Works on the blocks, in turns, and closes every tree. */
  public WholeProof run(long seed, int threads, double secondsPerByte, Deadline deadline) {
    List<ProofSearch> searches = new ArrayList<>();
    for (int b = 0; b < colorings.size(); b++) {
      int index = b;
      searches.add(
          new ProofSearch(
              whole.blocks().get(b).graph(),
              colorings.get(b),
              seed,
              threads,
              entry -> whole.add(index, entry),
              bound -> totals.proved(index, bound)));
    }
    Turns.run(searches, () -> false, secondsPerByte, deadline);
    long ofBlocks = 0;
    long nodes = 1;
    for (int b = 0; b < searches.size(); b++) {
      long bound = searches.get(b).finish();
      totals.proved(b, bound);
      ofBlocks += whole.blocks().get(b).unit() * bound;
      nodes += searches.get(b).nodes() - 1;
    }
    Coloring lifted =
        whole.presolved().lift(colorings.stream().map(BestColoring::coloring).toList());
    WholeProof proof =
        new WholeProof(lifted, whole.graph().value(lifted), whole.bound(ofBlocks), nodes);
    totals.narrow(proof.value(), proof.bound());
    return proof;
  }

  private void found(int block, long value) {
    totals.found(block, value);
  }
}
