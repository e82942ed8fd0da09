package maxccut.checker.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

  /** Kept apart, the tables on the first 14 vertices would be over the limit. */
  @Example
  void addsUpTablesThatWaitAtOneVertex() throws Refusal {
    PatchCheck check = inOrder(14 + 1100, 2);
    for (int v = 14; v < 14 + 1100; v++) {
      for (int hub = 0; hub < 14; hub++) {
        check.addEdge(v, hub, 1);
      }
    }

    assertThat(check.bestCut(() -> false)).isEqualTo(14 * 1100);
  }

  /** Each of the last vertices leaves a table of 2¹⁶ values, at a vertex of its own. */
  @Example
  void refusesTooManyWaitingTables() throws Refusal {
    int tables = PatchCheck.MAX_STATES / (1 << 16) + 1;
    PatchCheck check = inOrder(3 + 2 * tables, 16);
    for (int own = 3; own < 3 + tables; own++) {
      for (int neighbor : new int[] {0, 1, 2, own}) {
        check.addEdge(own + tables, neighbor, 1);
      }
    }

    assertThatThrownBy(() -> check.bestCut(() -> false)).hasMessageContaining("too wide");
  }

  private static PatchCheck inOrder(int n, int c) throws Refusal {
    return new PatchCheck(IntStream.range(0, n).toArray(), c);
  }
}
