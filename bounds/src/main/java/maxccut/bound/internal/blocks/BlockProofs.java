package maxccut.bound.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.strategy.ProofSearch;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Block;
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

  /** Works on the blocks, the smallest first, and closes every tree. */
  public WholeProof run(long seed, int threads, Deadline deadline) {
    long edgesLeft = whole.blocks().stream().mapToLong(block -> block.graph().edgeCount()).sum();
    long ofBlocks = 0;
    long nodes = 1;
    for (int b = 0; b < colorings.size(); b++) {
      int index = b;
      Block block = whole.blocks().get(b);
      WeightedGraph graph = block.graph();
      ProofTree tree = new ProofTree(graph, whole.colorCount(), entry -> whole.add(index, entry));
      double share = Math.max(0.5, (double) graph.edgeCount() / (double) edgesLeft);
      new ProofSearch(
              graph, tree, colorings.get(b), seed, threads, bound -> totals.proved(index, bound))
          .run(TimeShares.share(deadline, share));
      edgesLeft -= graph.edgeCount();
      totals.proved(b, tree.finish());
      ofBlocks += block.unit() * tree.finish();
      nodes += tree.nodes() - 1;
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
