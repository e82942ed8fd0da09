package maxccut.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SizedSolverTest {
  /** By Hall's theorem, a coloring exists unless some set of colors is crowded or starved. */
  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void mendsJustWhereAColoringExists(@ForAll long seed) {
    Random random = new Random(seed);
    int c = 2 + random.nextInt(6);
    int n = 1 + random.nextInt(25);
    Map<Integer, BitSet> lists = lists(random, n, c, 1);
    SizeLimits limits =
        new SizeLimits(
            c, n, random.nextInt(2) * (n / c), (n + c - 1) / c + random.nextInt(2), lists);
    boolean exists =
        IntStream.range(1, 1 << c)
            .allMatch(
                set ->
                    lists.values().stream()
                                .filter(list -> (list.toLongArray()[0] & ~set) == 0)
                                .count()
                            <= (long) Integer.bitCount(set) * limits.most()
                        && lists.values().stream()
                                .filter(list -> (list.toLongArray()[0] & set) != 0)
                                .count()
                            >= (long) Integer.bitCount(set) * limits.least());
    int[] start = random.ints(n, 0, c).toArray();

    if (exists) {
      obeys(limits, limits.mend(start));
    } else {
      assertThatIllegalArgumentException().isThrownBy(() -> limits.mend(start));
    }
  }

  /**
   * Cliques that attract, of the right size and with few edges between them, are plainly the best
   * classes.
   */
  @Property(seed = "2", tries = 8, shrinking = ShrinkingMode.OFF)
  void findsPlantedGroupsWithFewColorsOrMany(
      @ForAll long seed, @ForAll boolean many, @ForAll boolean listed) {
    Random random = new Random(seed);
    int c = many ? 20 : 3;
    int n = 4 * c;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, (u - v) % c == 0 ? -5 : u - v == 1 ? -1 : 0);
      }
    }
    Map<Integer, BitSet> lists = lists(random, listed ? n / 2 : 0, c, 3);
    lists.forEach((v, list) -> list.set(v % c));
    SizeLimits limits = new SizeLimits(c, n, 4, 4, lists);
    SolveOptions options =
        SolveOptions.defaults().withSeed(seed).withThreads(2).withSteps(100_000).withTarget(1 - n);

    SolveResult found =
        SizedSolver.solve(builder.build(), limits, options, Deadline.never(), SolveListener.NONE);

    obeys(limits, found.coloring().toArray());
    assertThat(found.value()).isEqualTo(1 - n);
    assertThat(
            SizedSolver.solve(
                    builder.build(), limits, options, Deadline.never(), SolveListener.NONE)
                .coloring())
        .isEqualTo(found.coloring());
  }

  private static Map<Integer, BitSet> lists(Random random, int n, int c, int least) {
    Map<Integer, BitSet> lists = new HashMap<>();
    for (int v = 0; v < n; v++) {
      lists.put(
          v,
          random
              .ints(least + random.nextInt(3), 0, c)
              .collect(BitSet::new, BitSet::set, BitSet::or));
    }
    return lists;
  }

  private static void obeys(SizeLimits limits, int[] colors) {
    assertThat(Coloring.of(limits.colorCount(), colors).classSizes())
        .satisfies(
            sizes ->
                assertThat(Arrays.stream(sizes))
                    .allMatch(size -> limits.least() <= size && size <= limits.most()));
    assertThat(IntStream.range(0, colors.length)).allMatch(v -> limits.allows(v, colors[v]));
  }
}
