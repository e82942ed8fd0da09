package maxccut.heuristic.internal.moh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.Moh;
import maxccut.heuristic.MohRun;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.internal.moh.DoubleMoves.Pair;
import maxccut.heuristic.internal.moh.TabuMoves.Move;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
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

  @Property(seed = "7", tries = 30)
  void pausesDoNotChangeItsCourse(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 200, 0.05, weights);
    Coloring start = RandomInstances.coloring(random, 200, c);
    Coloring straight = search(graph, start, seed).run(300, Long.MAX_VALUE, value -> {});

    MohSearch paused = search(graph, start, seed);
    Coloring best = start;
    for (int turn = 0; turn < 1000 && graph.value(best) < graph.value(straight); turn++) {
      Iterator<Boolean> pause = List.of(false, true).iterator();
      best = paused.runUntil(pause::next, graph.value(straight));
    }

    assertThat(best).isEqualTo(straight);
  }

  @Property(seed = "8", tries = 40)
  void aRunKeepsTheBestColoringThatItIsMovedTo(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    SolveOptions options = SolveOptions.defaults().withSteps(60);
    MohRun run = MohRun.start(graph, c, seed);

    run.moveTo(Moh.solve(graph, c, options, Deadline.never(), SolveListener.NONE).coloring());
    run.moveTo(RandomInstances.coloring(random, graph.vertexCount(), c));

    assertThat(graph.value(run.continueUntil(Deadline.after(Duration.ZERO))))
        .isEqualTo(Exhaustive.optimum(graph, c));
    Coloring other = RandomInstances.coloring(random, graph.vertexCount() + 1, c);
    assertThatIllegalArgumentException().isThrownBy(() -> run.moveTo(other));
  }

  private static MohSearch search(WeightedGraph graph, Coloring start, long seed) {
    return new MohSearch(graph, start, new SplittableRandom(seed), new WorkMeter(() -> false));
  }

  @Property(seed = "2", tries = 200)
  void theQueuesKnowTheBestFreeAndTabuMoves(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 13, 0.4, weights);
    ColoringState state = new ColoringState(graph, RandomInstances.coloring(random, 13, c));
    TabuMoves moves = new TabuMoves(state, 7);
    int[] tabuThrough = new int[13];
    for (int step = 1; step < 40; step++) {
      int vertex = random.nextInt(13);
      int tenure = random.nextInt(8);
      if (graph.degree(vertex) > 0) {
        moves.move(vertex, (state.colorOf(vertex) + 1 + random.nextInt(c - 1)) % c, tenure);
        tabuThrough[vertex] = tabuThrough[vertex] >= step ? tabuThrough[vertex] : step + tenure;
      }
      moves.nextStep();

      for (boolean tabu : new boolean[] {false, true}) {
        long best = Long.MIN_VALUE;
        for (int v = 0; v < 13; v++) {
          if (graph.degree(v) > 0 && tabu == (tabuThrough[v] > step)) {
            best = Math.max(best, state.bestGain(v));
          }
        }
        assertThat(tabu ? moves.bestTabuGain() : moves.bestFreeGain()).isEqualTo(best);
        if (best != Long.MIN_VALUE) {
          SplittableRandom ties = new SplittableRandom(step);
          Move chosen = tabu ? moves.bestTabu(ties) : moves.bestFree(best, ties);
          assertThat(moves.isTabu(chosen.vertex())).isEqualTo(tabu);
          assertThat(state.gain(chosen.vertex(), chosen.color())).isEqualTo(best);
        }
      }
    }
  }

  /** A tabu list that is too short drifts on this graph's plateaus, and ends 5% lower. */
  @Example
  void leavesThePlateausOfASparseSignedGraph() {
    SolveOptions options = SolveOptions.defaults().withSteps(60_000);

    SolveResult result =
        Moh.solve(GSet.graph("G56"), 3, options, Deadline.never(), SolveListener.NONE);

    assertThat(result.value()).isGreaterThan(4650);
  }

  @Property(seed = "3", tries = 300)
  void theDoubleMoveToTwoColorsHasTheBestPartner(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 12, random.nextDouble(), weights);
    Coloring start = RandomInstances.coloring(random, 12, c);
    ColoringState state = new ColoringState(graph, start);
    Pair pair =
        new DoubleMoves(
                state,
                new TabuMoves(state, 1),
                new SplittableRandom(seed),
                new WorkMeter(() -> false))
            .bestTo(0, 1);

    Assume.that(pair != null);
    int u = pair.first().vertex();
    long best = Long.MIN_VALUE;
    for (int v = 0; v < 12; v++) {
      if (v != u && start.colorOf(v) != 1 && graph.degree(v) > 0) {
        best = Math.max(best, valueAfter(graph, start, u, v));
      }
    }
    assertThat(valueAfter(graph, start, pair.first().vertex(), pair.second().vertex()))
        .isEqualTo(best)
        .isEqualTo(state.value() + pair.gain());
  }

  private static long valueAfter(WeightedGraph graph, Coloring start, int toZero, int toOne) {
    int[] colors = start.toArray();
    colors[toZero] = 0;
    colors[toOne] = 1;
    return graph.value(Coloring.of(start.colorCount(), colors));
  }
}
