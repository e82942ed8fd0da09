package maxccut.internal.presolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import maxccut.internal.IntList;

/**
 * Takes a graph apart at its cut vertices, so that each biconnected block is a component. One
 * depth-first search finds them all by their low points, in O(n + m).
 */
final class CutVertexRule {
  private static final class Visit {
    final int vertex;
    final int[] neighbors;
    int next;

    /** The earliest time of a neighbor of this vertex or of one below it. */
    int low;

    Visit(int vertex, int[] neighbors, int time) {
      this.vertex = vertex;
      this.neighbors = neighbors;
      this.low = time;
    }
  }

  private final WorkingGraph graph;
  private final int[] time;
  private final IntList unassigned = new IntList();
  private final Deque<Visit> path = new ArrayDeque<>();
  private final List<PresolveStep> steps = new ArrayList<>();
  private int clock;

  private CutVertexRule(WorkingGraph graph) {
    this.graph = graph;
    this.time = new int[graph.vertexCount()];
  }

  /** Returns steps to apply in this order, in which a block comes after those that hang on it. */
  static List<PresolveStep> find(WorkingGraph graph) {
    CutVertexRule rule = new CutVertexRule(graph);
    graph.charge(graph.vertexCount());
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (rule.time[root] == 0 && graph.degree(root) > 0) {
        rule.search(root);
      }
    }
    return rule.steps;
  }

  private void search(int root) {
    enter(root);
    while (true) {
      Visit visit = requireNonNull(path.peek());
      if (visit.next < visit.neighbors.length) {
        int neighbor = visit.neighbors[visit.next++];
        if (time[neighbor] == 0) {
          enter(neighbor);
        } else {
          visit.low = Math.min(visit.low, time[neighbor]);
        }
        continue;
      }
      path.pop();
      Visit parent = path.peek();
      if (parent == null) {
        unassigned.truncate(0);
        return;
      }
      parent.low = Math.min(parent.low, visit.low);
      // The root's first block keeps the root itself.
      boolean keepsRoot = parent.vertex == root && parent.next == 1;
      if (visit.low >= time[parent.vertex] && !keepsRoot) {
        splitOff(parent.vertex, visit.vertex);
      }
    }
  }

  private void enter(int v) {
    time[v] = ++clock;
    unassigned.add(v);
    path.push(new Visit(v, graph.star(v).neighbors(), clock));
  }

  private void splitOff(int cutVertex, int child) {
    IntList side = new IntList();
    IntList neighbors = new IntList();
    for (int v = -1; v != child; ) {
      v = unassigned.pop();
      side.add(v);
      if (graph.weight(v, cutVertex) != 0) {
        neighbors.add(v);
      }
    }
    int copy = graph.vertexCount() + steps.size();
    steps.add(new Splitting(cutVertex, neighbors.toArray(), side.toArray(), copy));
  }
}
