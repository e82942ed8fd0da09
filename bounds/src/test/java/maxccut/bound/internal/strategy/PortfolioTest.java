package maxccut.bound.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.BoundGoal;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;

class PortfolioTest {
  /** The first round is as slow as in a fresh JVM, and each turn ends after one round. */
  @Example
  void aSlowRoundDoesNotUseUpTheDenseTreesHeadStart() {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 60, 0.5, Weights.UNIT);
    BestColoring best = new BestColoring(graph, Coloring.of(2, new int[60]), value -> {});
    BlockTask task =
        new BlockTask(graph, new BoundGoal(graph, best), 1, 1, true, entry -> {}, bound -> {});
    RootProof root = new RootProof(graph, 2, entry -> {}, bound -> {});
    Portfolio methods = new Portfolio(task, root, new ColoringSearch(task), Long.MAX_VALUE);
    boolean[] slow = {true};

    while (rounds(methods) < 3) {
      long before = rounds(methods);
      methods.advance(
          () -> {
            boolean hadRound = rounds(methods) > before;
            if (hadRound && slow[0]) {
              slow[0] = false;
              LockSupport.parkNanos(600_000_000);
            }
            return hadRound;
          },
          Deadline.never());
    }

    assertThat(rounds(methods)).isEqualTo(3);
  }

  private static long rounds(Portfolio methods) {
    TreeMethod lowest = methods.treeBelow(Long.MAX_VALUE);
    return lowest == null ? 0 : lowest.rounds();
  }
}
