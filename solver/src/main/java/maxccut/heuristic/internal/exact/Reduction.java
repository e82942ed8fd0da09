package maxccut.heuristic.internal.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/**
 * Removes the vertices whose best color can be chosen last, and leaves a <em>core</em> whose
 * optimal colorings extend to optimal ones of the graph.
 *
 * <p>A vertex goes if what its edges are worth, at its best color, is a constant plus a cut among
 * its neighbors. That holds with fewer than c edges, all positive; with at most two edges; and with
 * three edges for c = 2. The cut's weights are added to the edges between the neighbors.
 */
public final class Reduction {
  /** The rule for three edges halves weights, so all are first multiplied by up to this. */
  private static final int HEADROOM = 1 << 10;

  private final WeightedGraph graph;
  private final int c;
  private final long factor;
  private final boolean[] removed;
  private final int[] degree;

  /** Changes to the graph's weights, for the few vertices that have any. */
  private final Map<Integer, Map<Integer, Long>> changes = new HashMap<>();

  private final Deque<Star> stars = new ArrayDeque<>();
  private final int[] coreVertices;
  private final WeightedGraph core;

  private record Arm(int neighbor, long weight) {}

  /** A vertex and the edges that it had when it went. */
  private record Star(int center, List<Arm> arms) {}

  public Reduction(WeightedGraph graph, int c) {
    this.graph = graph;
    this.c = c;
    this.factor =
        c == 2 && graph.totalAbsWeight() <= WeightedGraph.MAX_TOTAL_WEIGHT / HEADROOM
            ? HEADROOM
            : 1;
    int n = graph.vertexCount();
    this.removed = new boolean[n];
    this.degree = new int[n];
    IntList pending = new IntList();
    for (int v = 0; v < n; v++) {
      degree[v] = graph.degree(v);
      pending.add(v);
    }
    while (!pending.isEmpty()) {
      int v = pending.pop();
      if (!removed[v] && degree[v] <= (c == 2 ? 3 : c - 1)) {
        List<Arm> arms = arms(v);
        if (replaceByEdges(arms)) {
          removed[v] = true;
          stars.push(new Star(v, arms));
          for (Arm arm : arms) {
            degree[arm.neighbor()]--;
            pending.add(arm.neighbor());
          }
        }
      }
    }
    this.coreVertices = IntStream.range(0, n).filter(v -> !removed[v]).toArray();
    this.core = stars.isEmpty() ? graph : buildCore();
  }

  /** Returns the core. Its weights are in units of their own. */
  public WeightedGraph core() {
    return core;
  }

  /** Returns the colors that a coloring of the graph gives the core. */
  public Coloring restrict(int[] colors) {
    return Coloring.of(c, Arrays.stream(coreVertices).map(v -> colors[v]).toArray());
  }

  /** Extends a coloring of the core to the whole graph, as well as possible. */
  public Coloring expand(Coloring coreColoring) {
    int[] colors = new int[graph.vertexCount()];
    for (int i = 0; i < coreVertices.length; i++) {
      colors[coreVertices[i]] = coreColoring.colorOf(i);
    }
    long[] conflict = new long[c];
    for (Star star : stars) {
      star.arms().forEach(arm -> conflict[colors[arm.neighbor()]] += arm.weight());
      // Of the colors up to the degree, one is unused; a better one must be some neighbor's.
      int best = 0;
      for (int color = 1; color < c && color <= star.arms().size(); color++) {
        best = conflict[color] < conflict[best] ? color : best;
      }
      for (Arm arm : star.arms()) {
        best = conflict[colors[arm.neighbor()]] < conflict[best] ? colors[arm.neighbor()] : best;
      }
      colors[star.center()] = best;
      star.arms().forEach(arm -> conflict[colors[arm.neighbor()]] = 0);
    }
    return Coloring.of(c, colors);
  }

  /** Adds the edges that stand for a star, or returns false if no edges can. */
  private boolean replaceByEdges(List<Arm> arms) {
    if (arms.size() <= 1 || (arms.size() < c && arms.stream().allMatch(a -> a.weight() > 0))) {
      return true;
    }
    long x = arms.get(0).weight();
    long y = arms.get(1).weight();
    if (arms.size() == 2) {
      long apart = c == 2 ? Math.max(x, y) : Math.max(x + y, Math.max(x, y));
      addWeight(arms.get(0), arms.get(1), apart - Math.max(0, x + y));
      return true;
    }
    if (c > 2) {
      return false;
    }
    // The star's worth with one neighbor apart from the other two, above that with all together.
    long z = arms.get(2).weight();
    long together = Math.max(0, x + y + z);
    long xApart = Math.max(x, y + z) - together;
    long yApart = Math.max(y, x + z) - together;
    long zApart = Math.max(z, x + y) - together;
    if ((xApart + yApart + zApart) % 2 != 0) {
      return false;
    }
    addWeight(arms.get(0), arms.get(1), (xApart + yApart - zApart) / 2);
    addWeight(arms.get(0), arms.get(2), (xApart + zApart - yApart) / 2);
    addWeight(arms.get(1), arms.get(2), (yApart + zApart - xApart) / 2);
    return true;
  }

  private void addWeight(Arm first, Arm second, long weight) {
    addToArc(first.neighbor(), second.neighbor(), weight);
    addToArc(second.neighbor(), first.neighbor(), weight);
  }

  private void addToArc(int u, int v, long weight) {
    long after =
        factor * graph.weightBetween(u, v)
            + changes.computeIfAbsent(u, key -> new HashMap<>()).merge(v, weight, Long::sum);
    degree[u] += (after != 0 ? 1 : 0) - (after != weight ? 1 : 0);
  }

  private List<Arm> arms(int v) {
    Map<Integer, Long> changed = changes.getOrDefault(v, Map.of());
    List<Arm> arms = new ArrayList<>();
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      if (!changed.containsKey(graph.head(arc))) {
        arms.add(new Arm(graph.head(arc), factor * graph.weight(arc)));
      }
    }
    changed.forEach((u, w) -> arms.add(new Arm(u, w + factor * graph.weightBetween(v, u))));
    arms.removeIf(arm -> removed[arm.neighbor()] || arm.weight() == 0);
    return arms;
  }

  private WeightedGraph buildCore() {
    int[] index = new int[graph.vertexCount()];
    for (int i = 0; i < coreVertices.length; i++) {
      index[coreVertices[i]] = i;
    }
    GraphBuilder builder = WeightedGraph.builder(coreVertices.length);
    for (int v : coreVertices) {
      for (Arm arm : arms(v)) {
        if (v < arm.neighbor()) {
          builder.addEdge(index[v], index[arm.neighbor()], arm.weight());
        }
      }
    }
    return builder.build();
  }
}
