package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.checker.internal.check.PatchCheck;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.Refusal.Obstacle;
import maxccut.graph.WeightedGraph;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PatchCheckTest {
  @Property(seed = "1", tries = 300)
  void findsTheBestCutInAnyOrder(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights)
      throws Refusal {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(order, random);
    PatchCheck check = new PatchCheck(order.stream().mapToInt(v -> v).toArray(), c);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.head(arc) < v; arc++) {
        check.addEdge(v, graph.head(arc), graph.weight(arc));
      }
    }

    assertThat(check.bestCut(() -> false)).isEqualTo(Exhaustive.optimum(graph, c));
  }

  /** Half of this tree's vertices have a neighbor in the other half of the list. */
  @Example
  void solvesATreeListedByLevels() throws Refusal {
    PatchCheck check = inOrder(1023, 3);
    for (int v = 1; v < 1023; v++) {
      check.addEdge(v, (v - 1) / 2, 1);
    }

    assertThat(check.bestCut(() -> false)).isEqualTo(1022);
  }

  @Example
  void solvesManyTablesThatWaitAtOneVertex() throws Refusal {
    PatchCheck check = inOrder(14 + 200, 2);
    for (int v = 14; v < 14 + 200; v++) {
      for (int hub = 0; hub < 14; hub++) {
        check.addEdge(v, hub, 1);
      }
    }

    assertThat(check.bestCut(() -> false)).isEqualTo(14 * 200);
  }

  /** The heaviest degree that fits each size of lane, and the lightest that does not. */
  @Example
  void comparesRightAtTheEdgeOfEachPacking() throws Refusal {
    for (int bits : new int[] {6, 14, 30, 62}) {
      for (long degree = (1L << bits) - 1;
          degree <= (1L << bits) - (bits == 62 ? 1 : 0);
          degree++) {
        for (long sign : new long[] {1, -1}) {
          PatchCheck check = inOrder(3, 2);
          check.addEdge(2, 0, sign * (degree - 1));
          check.addEdge(2, 1, sign);
          check.addEdge(0, 1, 1);

          assertThat(check.bestCut(() -> false)).isEqualTo(sign > 0 ? degree : 0);
        }
      }
    }
  }

  @Example
  void saysWhatHeapItNeedsBeforeItStarts() throws Refusal {
    assertThatThrownBy(() -> star(37).bestCut(() -> true))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.obstacle()).isEqualTo(Obstacle.MEMORY))
        .hasMessageMatching(".*give Java -Xmx\\d{6}m");
    assertThatThrownBy(() -> star(38).bestCut(() -> true)).hasMessageContaining("any heap");
    assertThatThrownBy(() -> star(3).bestCut(() -> true)).hasMessageContaining("stopped");
  }

  /** The center goes first, and leaves a table on all others. */
  private static PatchCheck star(int leaves) throws Refusal {
    PatchCheck check = inOrder(leaves + 1, 2);
    for (int v = 0; v < leaves; v++) {
      check.addEdge(v, leaves, 1);
    }
    return check;
  }

  private static PatchCheck inOrder(int n, int c) throws Refusal {
    return new PatchCheck(IntStream.range(0, n).toArray(), c);
  }
}
