package maxccut.bound.internal.cycles;

import static maxccut.bound.internal.cycles.CycleTuning.*;

import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** Finds cliques on c + 1 vertices in which a fractional cut leaves less than one edge uncut. */
public final class CliqueSearch {

  private final ScaledProblem instance;
  private final WeightedGraph graph;
  private final Polytope polytope;
  private final double[] cut;
  private final int[] members;
  private final int[] edges;
  private long workLeft;
  private int added;

  private CliqueSearch(ScaledProblem instance, Polytope polytope) {
    this.instance = instance;
    this.polytope = polytope;
    cut = polytope.cut;
    graph = instance.graph;
    members = new int[instance.c + 1];
    edges = new int[instance.c * (instance.c + 1) / 2];
  }

  /** Adds violated cliques, with a limited effort per vertex, and returns their number. */
  public static int separate(ScaledProblem instance, Polytope polytope, Deadline deadline) {
    if (instance.c == 2 || instance.c > MAX_COLORS) {
      return 0;
    }
    CliqueSearch search = new CliqueSearch(instance, polytope);
    for (int v = 0; v < instance.n && !deadline.expired(); v++) {
      search.members[0] = v;
      search.workLeft = (long) WORK_PER_EDGE * instance.graph.degree(v);
      search.extend(1, 0, instance.graph.firstArc(v));
    }
    return search.added;
  }

  /** Further members are smaller neighbors of the first, from the given arc on. */
  private void extend(int size, double uncut, int fromArc) {
    if (size == members.length) {
      added += polytope.add(Inequality.clique(members.clone(), edges.clone())) ? 1 : 0;
      workLeft -= WORK_PER_EDGE;
      return;
    }
    int first = members[0];
    for (int arc = fromArc;
        arc < graph.endArc(first) && graph.head(arc) < first && workLeft-- > 0;
        arc++) {
      members[size] = graph.head(arc);
      double total = uncut;
      for (int i = 0; i < size && total < MAX_UNCUT; i++) {
        int edge =
            i == 0 ? instance.edgeOfArc[arc] : instance.edgeBetween(members[i], members[size]);
        edges[size * (size - 1) / 2 + i] = edge;
        total += edge < 0 ? 1 : 1 - cut[edge];
      }
      if (total < MAX_UNCUT) {
        extend(size + 1, total, arc + 1);
      }
    }
  }
}
