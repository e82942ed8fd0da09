package maxccut.internal.presolve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.VertexQueue;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;

/**
 * Applies the rules until none applies: the quick ones first, then those that search around a
 * vertex, and last the splitting into blocks. A vertex is looked at again whenever one of its edges
 * changes.
 *
 * <p>The work is limited to a multiple of n + m, and does not depend on c. Unless the deadline
 * expires, the result depends on the graph and c alone.
 */
public final class Presolve {
  /** The rules, for tests and measurements that try them one by one. */
  public enum Technique {
    LOW_DEGREE,
    DOMINANT_EDGE,
    SPARE_COLOR,
    SEPARATOR,
    COMMON_NEIGHBOR,
    CUT_VERTEX
  }

  /** Real graphs take a tenth of this. It stops chains of steps that each wake a large vertex. */
  private static final long WORK_PER_ELEMENT = 1000;

  private static final long LEAST_WORK = 1 << 22;

  /** A vertex with more edges waits until the others are done, as each look costs its degree. */
  private static final int FEW_EDGES = 16;

  private final WeightedGraph given;
  private final int c;
  private final Set<Technique> techniques;
  private final WorkingGraph graph;
  private final List<Rule> quickRules = new ArrayList<>();
  private final List<Rule> searchingRules = new ArrayList<>();
  private final VertexQueue changed;
  private final VertexQueue large;
  private final VertexQueue unsearched;
  private final List<PresolveStep> steps = new ArrayList<>();
  private final WorkMeter meter;
  private long constant;

  private Presolve(
      WeightedGraph given, int c, Set<Technique> techniques, boolean halves, Deadline deadline) {
    this.given = given;
    this.c = c;
    this.techniques = techniques;
    int n = given.vertexCount();
    changed = new VertexQueue(n);
    large = new VertexQueue(n);
    unsearched = new VertexQueue(n);
    graph = new WorkingGraph(given, changed::add);
    long mostWork = LEAST_WORK + WORK_PER_ELEMENT * (n + (long) given.edgeCount());
    meter = new WorkMeter(() -> graph.work() > mostWork || deadline.expired());
    long grain = commonDivisor(given) * (halves ? 1 : 2);
    use(Technique.SPARE_COLOR, new SpareColorRule(c, grain), quickRules);
    use(Technique.LOW_DEGREE, new LowDegreeRule(graph, c, grain), quickRules);
    use(Technique.DOMINANT_EDGE, new DominantEdgeRule(graph, c), quickRules);
    use(Technique.SEPARATOR, new SeparatorRule(graph, c, grain), searchingRules);
    use(Technique.COMMON_NEIGHBOR, new CommonNeighborRule(graph, c), searchingRules);
  }

  /**
   * Presolves a graph. If the deadline expires, the blocks are the components of what is left then.
   *
   * @throws IllegalArgumentException if {@code c < 2}
   */
  public static Presolved run(WeightedGraph graph, int c, Deadline deadline) {
    return run(graph, c, EnumSet.allOf(Technique.class), deadline);
  }

  /** The same with some rules only. */
  public static Presolved run(
      WeightedGraph graph, int c, Set<Technique> techniques, Deadline deadline) {
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    // No step adds to the total weight, so without halves no block is heavier than the graph.
    return new Presolve(graph, c, techniques, c == 2, deadline)
        .run()
        .or(() -> new Presolve(graph, c, techniques, false, deadline).run())
        .orElseThrow();
  }

  private Optional<Presolved> run() {
    for (int v = 0; v < given.vertexCount(); v++) {
      changed.add(v);
    }
    boolean busy = true;
    while (busy && !meter.charge(graph.work() - meter.work())) {
      busy = lookAtNextVertex() || split();
    }
    return Components.of(graph, steps.isEmpty() ? Optional.of(given) : Optional.empty())
        .map(blocks -> new Presolved(given, c, steps, blocks, constant, graph.vertexCount()));
  }

  private boolean lookAtNextVertex() {
    if (!changed.isEmpty()) {
      int v = changed.remove();
      if (graph.degree(v) > FEW_EDGES) {
        large.add(v);
      } else if (fails(quickRules, v)) {
        unsearched.add(v);
      }
    } else if (!large.isEmpty()) {
      fails(quickRules, large.remove());
    } else if (!unsearched.isEmpty()) {
      fails(searchingRules, unsearched.remove());
    } else {
      return false;
    }
    return true;
  }

  /** Takes the first step that a rule finds. Returns whether the vertex has edges but no step. */
  private boolean fails(List<Rule> rules, int v) {
    if (graph.degree(v) == 0) {
      return false;
    }
    VertexStar star = graph.star(v);
    for (Rule rule : rules) {
      PresolveStep step = rule.find(star);
      if (step != null) {
        take(step);
        return false;
      }
    }
    return true;
  }

  private boolean split() {
    List<PresolveStep> splits =
        techniques.contains(Technique.CUT_VERTEX) ? CutVertexRule.find(graph) : List.of();
    splits.forEach(this::take);
    return !splits.isEmpty();
  }

  private void take(PresolveStep step) {
    constant += step.apply(graph);
    steps.add(step);
  }

  private void use(Technique technique, Rule rule, List<Rule> rules) {
    if (techniques.contains(technique)) {
      rules.add(rule);
    }
  }

  private static long commonDivisor(WeightedGraph graph) {
    long divisor = 0;
    for (int arc = 0; arc < 2 * graph.edgeCount() && divisor != 1; arc++) {
      divisor = Components.gcd(graph.weight(arc), divisor);
    }
    return Math.max(1, divisor);
  }
}
