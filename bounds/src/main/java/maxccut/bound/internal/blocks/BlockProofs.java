package maxccut.bound.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import maxccut.bound.internal.blocks.SharedGap.BlockInWork;
import maxccut.bound.internal.strategy.ProofSearch;
import maxccut.bound.internal.strategy.Turns;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;

/** Searches each block for a best coloring and its proof. */
public final class BlockProofs {
  /**
   * The bound on the whole graph that the checker has found.
   *
   * @param closed whether every block's search has come to its end
   * @param lacksMatrix whether a block was too large for the semidefinite relaxation
   */
  public record WholeProof(long bound, long nodes, boolean closed, boolean lacksMatrix) {}

  private final Decomposition whole;
  private final List<BestColoring> colorings = new ArrayList<>();
  private final Totals totals;
  private final boolean proves;
  private volatile boolean closed = true;
  private volatile boolean lacksMatrix;
  private final AtomicLong nodes = new AtomicLong(1);

  /** The sum of unit times bound over the blocks whose trees are closed. */
  private final AtomicLong ofFinished = new AtomicLong();

  /**
   * Colors each block greedily, or as the start does if that is better.
   *
   * @param proves whether to branch and to look for colorings, which a mere bound does not
   * @param listener hears of the whole graph's value and bound, one call at a time
   */
  public BlockProofs(
      Decomposition whole,
      boolean proves,
      Optional<Coloring> start,
      BiConsumer<Long, Long> listener) {
    this.proves = proves;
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

  /**
   * Gives each block a first turn, which closes a tiny one, and lets the others take turns until
   * the gap is within the tolerance or the time is up. Then it closes every tree.
   */
  public WholeProof run(
      long seed, int threads, GapTolerance tolerance, double secondsPerByte, Deadline deadline) {
    Map<Integer, BlockInWork> open = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    try (Crew crew = new Crew(threads)) {
      crew.run(
          Math.max(1, Math.min(threads, colorings.size())),
          thread -> {
            for (int b = next.getAndIncrement(); b < colorings.size(); b = next.getAndIncrement()) {
              ProofSearch search = search(b, seed, threads);
              search.advance(deadline);
              if (search.isClosed()) {
                finish(b, search);
              } else {
                open.put(b, new BlockInWork(whole.blocks().get(b), colorings.get(b), search));
              }
            }
          });
    }
    List<BlockInWork> blocks = List.copyOf(open.values());
    SharedGap gap = new SharedGap(whole, tolerance, blocks, ofFinished.get());
    Turns.run(
        blocks.stream().map(BlockInWork::search).toList(),
        () -> tolerance.allowsGap() && gap.isMet(),
        secondsPerByte,
        deadline);
    open.forEach((b, block) -> finish(b, block.search()));
    return new WholeProof(whole.bound(ofFinished.get()), nodes.get(), closed, lacksMatrix);
  }

  /** Returns the whole graph's best coloring, after the run. */
  public Coloring coloring() {
    Coloring lifted =
        whole.presolved().lift(colorings.stream().map(BestColoring::coloring).toList());
    totals.narrow(whole.graph().value(lifted), whole.bound(ofFinished.get()));
    return lifted;
  }

  private ProofSearch search(int block, long seed, int threads) {
    return new ProofSearch(
        whole.blocks().get(block).graph(),
        colorings.get(block),
        seed,
        threads,
        proves,
        entry -> whole.add(block, entry),
        bound -> totals.proved(block, bound));
  }

  private void finish(int block, ProofSearch search) {
    if (!search.isClosed()) {
      closed = false;
    }
    if (search.lacksMatrix()) {
      lacksMatrix = true;
    }
    long bound = search.finish();
    totals.proved(block, bound);
    ofFinished.addAndGet(whole.blocks().get(block).unit() * bound);
    nodes.addAndGet(search.nodes() - 1);
  }

  private void found(int block, long value) {
    totals.found(block, value);
  }
}
