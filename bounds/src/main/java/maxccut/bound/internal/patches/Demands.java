package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.WeightedGraph;

/** All that the linear program's present amounts demand of a coloring, found by place. */
final class Demands {
  final List<Demand> all = new ArrayList<>();

  private final ScaledProblem problem;
  private final List<List<Demand>> byEdge = new ArrayList<>();

  /** Amounts up to {@code noise} count as 0. */
  Demands(ScaledProblem problem, Polytope polytope, Map<Inequality, Slack> slacks, double noise) {
    this.problem = problem;
    for (int e = 0; e < problem.m; e++) {
      byEdge.add(new ArrayList<>());
      double rest = problem.weight[e] - polytope.taken(e);
      if (Math.abs(rest) > noise) {
        add(Demand.ofRest(e, rest));
      }
    }
    for (Inequality held : polytope.inequalities()) {
      if (held.amount() > noise) {
        Slack slack = slacks.computeIfAbsent(held, Slack::of);
        add(new Demand(held.edges(), held.coefficients(), held.cap(), slack, held.amount()));
      }
    }
  }

  private void add(Demand demand) {
    all.add(demand);
    for (int edge : demand.edges) {
      byEdge.get(edge).add(demand);
    }
  }

  /** Returns the ends of a demand's edges, and the nearest vertices until there are enough. */
  Set<Integer> ball(Demand center, int size) {
    Set<Integer> ball = new LinkedHashSet<>();
    for (int edge : center.edges) {
      ball.add(problem.smallerEnd[edge]);
      ball.add(problem.largerEnd[edge]);
    }
    WeightedGraph graph = problem.graph;
    List<Integer> queue = new ArrayList<>(ball);
    for (int next = 0; next < queue.size() && queue.size() < size; next++) {
      int v = queue.get(next);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && queue.size() < size; arc++) {
        if (ball.add(graph.head(arc))) {
          queue.add(graph.head(arc));
        }
      }
    }
    return ball;
  }

  /** Returns the demands with a vertex in a region, in the order of the region. */
  List<Demand> touching(Set<Integer> region) {
    Set<Demand> found = new LinkedHashSet<>();
    for (int v : region) {
      for (int arc = problem.graph.firstArc(v); arc < problem.graph.endArc(v); arc++) {
        found.addAll(byEdge.get(problem.edgeOfArc[arc]));
      }
    }
    return new ArrayList<>(found);
  }

  /** Returns the demands that have all their vertices in a region. */
  List<Demand> within(Set<Integer> region) {
    List<Demand> found = touching(region);
    found.removeIf(
        demand ->
            Arrays.stream(demand.edges)
                .anyMatch(
                    edge ->
                        !region.contains(problem.smallerEnd[edge])
                            || !region.contains(problem.largerEnd[edge])));
    return found;
  }
}
