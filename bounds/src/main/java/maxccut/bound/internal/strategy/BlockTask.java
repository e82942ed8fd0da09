package maxccut.bound.internal.strategy;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.BoundGoal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;

/**
 * What all methods for one block share.
 *
 * @param proves whether to branch and to look for colorings; without, the proof is a single leaf
 * @param onBound hears of bounds on the block, from any thread and not in order
 */
record BlockTask(
    WeightedGraph graph,
    BoundGoal goal,
    long seed,
    int threads,
    boolean proves,
    Consumer<TreeEntry> certificate,
    LongConsumer onBound) {
  BestColoring best() {
    return goal.best();
  }

  int c() {
    return best().coloring().colorCount();
  }
}
