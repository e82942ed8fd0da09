package maxccut.bound.internal.cycles;

import static maxccut.bound.internal.cycles.CycleTuning.*;

import java.util.Arrays;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.NodeHeap;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Finds cycle inequalities that a fractional cut x violates (after Barahona and Mahjoub). Walking
 * an edge as {@code -} costs x, and as {@code +} costs 1 − x. A frustrated cycle is violated if it
 * costs less than 1.
 *
 * <p>Dijkstra's algorithm runs on nodes (vertex, parity of the {@code +} steps). A vertex that is
 * reached with both parities closes a frustrated cycle, so the search needs only half the radius.
 */
public final class CycleSearch {

  private final ScaledProblem instance;
  private final WeightedGraph graph;
  private final boolean keepSigns;
  private final double[] distance;
  private final int[] parent;
  private final int[] parentEdge;
  private final int[] reached;
  private final int[] edgeSeenBy;
  private final NodeHeap heap = new NodeHeap();
  private int reachedCount;
  private int traces;
  private int nextSource;
  private long work;

  /** With {@code keepSigns}, an edge is walked only with the sign of its weight. */
  public CycleSearch(ScaledProblem instance, boolean keepSigns) {
    this.instance = instance;
    this.keepSigns = keepSigns;
    graph = instance.graph;
    distance = new double[2 * instance.n];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    parent = new int[distance.length];
    parentEdge = new int[distance.length];
    reached = new int[distance.length];
    edgeSeenBy = new int[instance.m];
  }

  /**
   * Searches from one vertex after the other, going on where the last call ended.
   *
   * @param toll an extra cost per step, which favors short cycles and keeps searches local
   * @param budget about how many arcs to look at
   * @return the number of inequalities added
   */
  public int separate(
      Polytope polytope, double[] cut, double toll, long budget, Deadline deadline) {
    int added = 0;
    work = 0;
    for (int i = 0; i < instance.n && work < budget && !deadline.expired(); i++) {
      // A prime step above any n visits all vertices, and spreads a short round over the graph.
      nextSource = (int) ((nextSource + (long) Integer.MAX_VALUE) % instance.n);
      added += searchFrom(nextSource, polytope, cut, toll) ? 1 : 0;
    }
    return added;
  }

  private boolean searchFrom(int source, Polytope polytope, double[] cut, double toll) {
    double best = 1 - MIN_VIOLATION;
    int meeting = -1;
    reach(2 * source, 0, -1, -1);
    while (!heap.isEmpty() && 2 * heap.smallestKey() < best) {
      double here = heap.smallestKey();
      int node = heap.pop();
      if (here > distance[node]) {
        continue;
      }
      work += graph.degree(node / 2);
      for (int arc = graph.firstArc(node / 2); arc < graph.endArc(node / 2); arc++) {
        int edge = instance.edgeOfArc[arc];
        boolean plus = keepSigns ? graph.weight(arc) > 0 : cut[edge] > 0.5;
        if (plus && instance.c > 2 && node % 2 == 1) {
          continue;
        }
        int next = 2 * graph.head(arc) + ((node & 1) ^ (plus ? 1 : 0));
        double there = here + toll + Math.max(0, plus ? 1 - cut[edge] : cut[edge]);
        if (there < distance[next] && there < best) {
          reach(next, there, node, edge);
          if (there + distance[next ^ 1] < best) {
            best = there + distance[next ^ 1];
            meeting = next;
          }
        }
      }
    }
    boolean added = meeting >= 0 && trace(meeting, polytope);
    heap.clear();
    while (reachedCount > 0) {
      distance[reached[--reachedCount]] = Double.POSITIVE_INFINITY;
    }
    return added;
  }

  private void reach(int node, double length, int from, int edge) {
    if (distance[node] == Double.POSITIVE_INFINITY) {
      reached[reachedCount++] = node;
    }
    distance[node] = length;
    parent[node] = from;
    parentEdge[node] = edge;
    heap.push(node, length);
  }

  /** Joins the paths to a node and to its twin, without the part that they share. */
  private boolean trace(int meeting, Polytope polytope) {
    int[] out = pathTo(meeting);
    int[] back = pathTo(meeting ^ 1);
    int shared = Arrays.mismatch(out, back);
    int outSteps = out.length - shared;
    int length = outSteps + back.length - shared;
    int[] vertices = new int[length];
    int[] edges = new int[length];
    int[] signs = new int[length];
    traces++;
    for (int step = 0; step < length; step++) {
      int node = step < outSteps ? out[shared + step] : back[back.length - 1 - (step - outSteps)];
      vertices[step] = (step < outSteps ? parent[node] : node) / 2;
      edges[step] = parentEdge[node];
      signs[step] = node % 2 == parent[node] % 2 ? -1 : 1;
      if (edgeSeenBy[edges[step]] == traces) {
        return false;
      }
      edgeSeenBy[edges[step]] = traces;
    }
    return polytope.add(Inequality.cycle(vertices, edges, signs));
  }

  private int[] pathTo(int end) {
    int length = 0;
    for (int node = end; node >= 0; node = parent[node]) {
      length++;
    }
    int[] path = new int[length];
    for (int node = end; node >= 0; node = parent[node]) {
      path[--length] = node;
    }
    return path;
  }
}
