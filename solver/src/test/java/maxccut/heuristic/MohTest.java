package maxccut.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.DoubleMoves.Pair;
import maxccut.heuristic.TabuMoves.Move;
import maxccut.internal.ColoringState;
import maxccut.internal.WorkMeter;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MohTest {
  @Property(seed = "1", tries = 60)
  void findsTheOptimumOfSmallGraphsTheSameWayEachTime(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    SolveOptions options = SolveOptions.defaults().withSeed(seed).withSteps(40);
    SolveResult result = Moh.solve(graph, c, options, Deadline.never(), SolveListener.NONE);

    assertThat(result.value())
        .isEqualTo(graph.value(result.coloring()))
        .isEqualTo(Exhaustive.optimum(graph, c));
    assertThat(Moh.solve(graph, c, options, Deadline.never(), SolveListener.NONE).coloring())
        .isEqualTo(result.coloring());
  }

  @Property(seed = "2", tries = 200)
  void theQueuesKnowTheBestFreeAndTabuMoves(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 13, 0.4, weights);
    ColoringState state = new ColoringState(graph, RandomInstances.coloring(random, 13, c));
    TabuMoves moves = new TabuMoves(state);
    int[][] tabuUntil = new int[13][c];
    for (int step = 1; step < 40; step++) {
      int vertex = random.nextInt(13);
      int old = state.colorOf(vertex);
      moves.move(vertex, (old + 1 + random.nextInt(c - 1)) % c);
      tabuUntil[vertex][old] = step + 1 + random.nextInt(8);
      moves.forbid(vertex, old, tabuUntil[vertex][old]);
      moves.release(step);

      for (boolean tabu : new boolean[] {false, true}) {
        long best = Long.MIN_VALUE;
        for (int move = 0; move < 13 * c; move++) {
          if (state.colorOf(move / c) != move % c
              && tabu == (tabuUntil[move / c][move % c] > step)) {
            best = Math.max(best, state.gain(move / c, move % c));
          }
        }
        Move chosen = moves.best(tabu, new SplittableRandom(step));
        assertThat(moves.bestGain(tabu)).isEqualTo(best);
        assertThat(state.gain(chosen.vertex(), chosen.color())).isEqualTo(best);
      }
    }
  }

  @Property(seed = "3", tries = 300)
  void theDoubleMoveToTwoColorsIsTheBestOne(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 12, random.nextDouble(), weights);
    Coloring start = RandomInstances.coloring(random, 12, c);
    long best = Long.MIN_VALUE;
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < 12; v++) {
        if (u != v && start.colorOf(u) != 0 && start.colorOf(v) != 1) {
          best = Math.max(best, valueAfter(graph, start, u, v));
        }
      }
    }
    ColoringState state = new ColoringState(graph, start);
    Pair pair =
        new DoubleMoves(
                state, new TabuMoves(state), new SplittableRandom(seed), new WorkMeter(() -> false))
            .bestTo(0, 1);

    if (pair == null) {
      assertThat(best).isEqualTo(Long.MIN_VALUE);
    } else {
      assertThat(valueAfter(graph, start, pair.first().vertex(), pair.second().vertex()))
          .isEqualTo(best)
          .isEqualTo(state.value() + pair.gain());
    }
  }

  private static long valueAfter(WeightedGraph graph, Coloring start, int toZero, int toOne) {
    int[] colors = start.toArray();
    colors[toZero] = 0;
    colors[toOne] = 1;
    return graph.value(Coloring.of(start.colorCount(), colors));
  }
}
