package maxccut.bound.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.strategy.ProofSearch;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.internal.presolve.Block;

/**
 * Divides the gap that the whole graph may keep among its open blocks, by their weights. What a
 * closed block has not used goes to the others. No block's share ever shrinks, so once all are
 * closed, the graph's gap is within the tolerance. Safe for many threads.
 */
final class SharedGap {
  /** A block that its first turn has left open. */
  record BlockInWork(Block block, BestColoring best, ProofSearch search) {
    /** In halves of the graph's weights, like all sums here. */
    long gap() {
      return block.unit() * (search.bound() - best.value());
    }

    double weight() {
      return (double) block.unit() * (double) block.graph().totalAbsWeight();
    }
  }

  /** Adding up takes time linear in the blocks, and is done at most this often for each. */
  private static final long NANOS_PER_BLOCK = 20_000;

  /** Keeps the sum of the shares below the whole, although doubles round. */
  private static final double SAFETY = 1 - 1e-9;

  private final Decomposition whole;
  private final GapTolerance tolerance;
  private final List<BlockInWork> blocks;
  private final long ofSolved;
  private long nextLook = System.nanoTime();
  private boolean met;

  /** Takes the sum of unit times optimum over all other blocks. */
  SharedGap(Decomposition whole, GapTolerance tolerance, List<BlockInWork> blocks, long ofSolved) {
    this.whole = whole;
    this.tolerance = tolerance;
    this.blocks = blocks;
    this.ofSolved = ofSolved;
  }

  /** Returns whether the graph's gap is small enough. If not, it brings the shares up to date. */
  synchronized boolean isMet() {
    if (!met && System.nanoTime() - nextLook >= 0) {
      long values = ofSolved;
      long bounds = ofSolved;
      for (BlockInWork open : blocks) {
        values += open.block.unit() * open.best.value();
        bounds += open.block.unit() * open.search.bound();
      }
      met = tolerance.isMet(whole.value(values), whole.bound(bounds));
      share(2 * tolerance.allowedBetween(whole.value(values), whole.bound(bounds)));
      nextLook = System.nanoTime() + NANOS_PER_BLOCK * blocks.size();
    }
    return met;
  }

  private void share(long allowed) {
    List<BlockInWork> open = new ArrayList<>();
    long used = 0;
    for (BlockInWork block : blocks) {
      if (block.search.isClosed()) {
        used += block.gap();
      } else {
        open.add(block);
      }
    }
    double perWeight =
        SAFETY * (double) (allowed - used) / open.stream().mapToDouble(BlockInWork::weight).sum();
    for (BlockInWork block : open) {
      block.search.allowGap((long) (perWeight * (double) block.block.graph().totalAbsWeight()));
    }
  }
}
