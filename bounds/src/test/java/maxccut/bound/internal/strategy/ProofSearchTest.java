package maxccut.bound.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.BoundGoal;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ProofSearchTest {
  private static final class Searched {
    final WeightedGraph graph;
    final BestColoring best;
    final List<TreeEntry> entries = new ArrayList<>();
    final ProofSearch search;

    Searched(WeightedGraph graph, int c, int threads, long heldBytes) {
      this.graph = graph;
      best = new BestColoring(graph, Coloring.of(c, new int[graph.vertexCount()]), value -> {});
      BoundGoal goal = new BoundGoal(graph, best);
      search =
          new ProofSearch(
              new BlockTask(graph, goal, 1, threads, true, entries::add, bound -> {}), heldBytes);
    }

    Searched run() {
      Turns.run(List.of(search), () -> false, Deadline.never());
      return this;
    }

    /** Returns the bound, once a fresh check of the entries has found the same. */
    long finish() throws Refusal {
      long announced = search.bound();
      assertThat(search.finish()).isEqualTo(announced);
      TreeCheck check =
          new TreeCheck(CheckerBridge.canonical(graph), best.coloring().colorCount(), () -> false);
      for (TreeEntry entry : entries) {
        check.accept(entry);
      }
      assertThat(check.finish()).isEqualTo(announced);
      assertThat(entries).hasSize((int) search.nodes());
      return announced;
    }
  }

  @Property(seed = "1", tries = 30)
  void blocksInTurnsAgreeWithExhaustion(@ForAll long seed, @ForAll Weights weights) throws Refusal {
    Random random = new Random(seed);
    List<Searched> blocks = new ArrayList<>();
    for (int c = 2; c <= 5; c++) {
      blocks.add(new Searched(RandomInstances.small(random, c, weights), c, 1, 0));
    }

    Turns.run(blocks.stream().map(block -> block.search).toList(), () -> false, Deadline.never());

    for (Searched block : blocks) {
      assertThat(block.finish())
          .isEqualTo(block.best.value())
          .isEqualTo(Exhaustive.optimum(block.graph, block.best.coloring().colorCount()));
    }
  }

  /** Too wide for the dynamic program, and with a gap at the root of either tree. */
  @Property(seed = "2")
  void aTreeThatStreamsProvesWhatOneThatIsHeldDoes(@ForAll @IntRange(min = 1, max = 2) int threads)
      throws Refusal {
    WeightedGraph graph = RandomInstances.graph(new Random(3), 38, 0.8, Weights.GENERAL);
    Searched held = new Searched(graph, 3, threads, Long.MAX_VALUE).run();
    Searched streamed = new Searched(graph, 3, threads, 0).run();

    assertThat(held.entries).isEmpty();
    assertThat(streamed.entries).isNotEmpty();
    assertThat(streamed.finish()).isEqualTo(streamed.best.value()).isEqualTo(held.finish());
  }

  @Example
  void closesALatticeBeyondTheDenseTree() throws Refusal {
    Random random = new Random(1);
    int side = 7;
    GraphBuilder builder = WeightedGraph.builder(side * side * side);
    for (int v = 0; v < side * side * side; v++) {
      for (int step = 1; step <= side * side; step *= side) {
        if (v / step % side < side - 1) {
          builder.addEdge(v, v + step, Math.round(1e9 * random.nextGaussian()));
        }
      }
    }
    Searched lattice = new Searched(builder.build(), 2, 2, Long.MAX_VALUE).run();

    assertThat(lattice.finish()).isEqualTo(lattice.best.value());
  }

  @Example
  void stopsAtTheAllowedGap() throws Refusal {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 200, 0.5, Weights.UNIT);
    Searched dense = new Searched(graph, 2, 1, Long.MAX_VALUE);
    dense.search.allowGap(300);

    assertThat(dense.run().finish() - dense.best.value()).isBetween(1L, 300L);
  }

  @Property(seed = "3", tries = 8)
  void hasAWholeProofAfterAnyTurn(@ForAll @IntRange(max = 12) int turns) throws Refusal {
    WeightedGraph graph = RandomInstances.graph(new Random(turns), 60, 0.2, Weights.GENERAL);
    Searched stopped = new Searched(graph, 3, 1, 0);
    for (int turn = 0; turn < turns; turn++) {
      int[] asked = {0};
      stopped.search.advance(() -> ++asked[0] > 3, Deadline.never(), Deadline.never());
    }

    assertThat(stopped.finish()).isBetween(stopped.best.value(), graph.positiveWeight());
  }
}
