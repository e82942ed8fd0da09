package maxccut.kflip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Instances whose smallest improving flip is large and known. */
class DeepFlipsTest {
  private static final ClimbOptions FAST = ClimbOptions.defaults();

  @Test
  void findsTheSmallestFlipOfEachImprovableStart() throws IOException {
    Path starts = Path.of("..", "data", "starts");
    List<String> rows = Files.readAllLines(starts.resolve("expected.csv"));
    rows.removeIf(row -> !row.contains("-improvable"));
    assertThat(rows).hasSize(7);
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      int[] colors =
          Files.readAllLines(starts.resolve(cells[0])).stream()
              .mapToInt(line -> Integer.parseInt(line) - 1)
              .toArray();
      Coloring start = Coloring.of(Integer.parseInt(cells[2]), colors);
      assertThat(Instances.smallestFlip(GSet.graph(cells[1]), start, 40, FAST))
          .as(cells[0])
          .isEqualTo(Integer.parseInt(cells[4]));
    }
  }

  @Property(seed = "1", tries = 40)
  void theCliqueReductionHasAFlipExactlyIfThereIsAClique(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 4) int size) {
    Random random = new Random(seed);
    WeightedGraph source;
    do {
      source = RandomInstances.graph(random, 2 * size, 0.45, Weights.UNIT);
    } while (source.edgeCount() < size * (size - 1));
    CliqueReduction reduction = new CliqueReduction(source, size);
    int expected = hasClique(source, new ArrayList<>(), 0, size) ? reduction.k : 0;

    assertThat(reduction.smallestFlip(FAST)).isEqualTo(expected);
    if (size == 3) {
      assertThat(reduction.smallestFlip(FAST.withEngine(Engine.PAPER))).isEqualTo(expected);
    }
  }

  /** The only gain lies at the far end of a chain that must flip as a whole. */
  @Test
  void followsAFlipOfThousandsOfVertices() {
    int n = 4000;
    GraphBuilder ring = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      ring.addEdge(v, (v + 1) % n, v == 0 ? 2 : v == n / 2 ? -1 : -5);
    }
    ClimbResult result =
        HillClimbing.improve(ring.build(), Coloring.of(2, new int[n]), Deadline.never());

    assertThat(result.flips()).extracting(Flip::k).containsExactly(n / 2);
    assertThat(result.value()).isEqualTo(1);
    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
  }

  private static boolean hasClique(WeightedGraph graph, List<Integer> chosen, int from, int size) {
    boolean found = chosen.size() == size;
    for (int v = from; v < graph.vertexCount() && !found; v++) {
      int next = v;
      if (chosen.stream().allMatch(u -> graph.weightBetween(u, next) != 0)) {
        chosen.add(v);
        found = hasClique(graph, chosen, v + 1, size);
        chosen.remove(chosen.size() - 1);
      }
    }
    return found;
  }

  /** The paper's proof of W[1]-hardness. A clique flips with two vertices per edge and a hub. */
  private static final class CliqueReduction {
    final int k;
    private final List<Integer> colors = new ArrayList<>();
    private final List<int[]> edges = new ArrayList<>();

    CliqueReduction(WeightedGraph source, int size) {
      k = size * (size - 1) + size + 1;
      for (int v = 0; v < source.vertexCount(); v++) {
        add(0);
      }
      int hub = add(1);
      source.forEachEdge(
          (u, v, weight) -> {
            block(add(0, u, v));
            int carrier = add(1, u, v);
            add(0, carrier, hub);
            block(add(0, carrier));
          });
      for (int i = 0; i <= source.edgeCount() - size * (size - 1); i++) {
        block(add(1, hub));
      }
    }

    private int add(int color, int... neighbors) {
      for (int neighbor : neighbors) {
        edges.add(new int[] {colors.size(), neighbor});
      }
      colors.add(color);
      return colors.size() - 1;
    }

    private void block(int vertex) {
      for (int leaf = 0; leaf < 2 * k + 2; leaf++) {
        add(1 - colors.get(vertex), vertex);
      }
    }

    int smallestFlip(ClimbOptions options) {
      GraphBuilder builder = WeightedGraph.builder(colors.size());
      edges.forEach(edge -> builder.addEdge(edge[0], edge[1], 1));
      Coloring start = Coloring.of(2, colors.stream().mapToInt(color -> color).toArray());
      return Instances.smallestFlip(builder.build(), start, k, options);
    }
  }
}
