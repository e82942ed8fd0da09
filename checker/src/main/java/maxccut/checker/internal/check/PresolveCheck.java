package maxccut.checker.internal.check;

import java.util.Arrays;
import java.util.Map;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalGraph.EdgeCollector;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.Refusal;

/**
 * Follows the steps that take a graph apart. After each of them, twice the graph's optimum is at
 * most the constant, plus the working graph's optimum, plus each block's optimum times its unit.
 *
 * <p>All methods throw {@link ArithmeticException} if a number overflows.
 */
public final class PresolveCheck {
  /** The most vertices whose colorings are all tried for a cap. */
  private static final int MAX_TRIED = 12;

  /**
   * The partial colorings that may be tried in all, and on top for each reduction. Ours need up to
   * 5 300 each.
   */
  private static final long FIRST_TRIES = 20_000_000;

  private static final long TRIES_PER_REDUCTION = 10_000;

  /** Each triples the work. */
  private static final int MAX_CASES = 8;

  private final ChangingGraph graph;
  private final int c;
  private long constant;
  private long triesLeft = FIRST_TRIES;

  public PresolveCheck(CanonicalGraph given, int c) {
    this.graph = new ChangingGraph(given);
    this.c = c;
  }

  /** Takes a {@link Reduce}, {@link Dominate} or {@link SplitOff}. */
  public void accept(ProofEntry step) throws Refusal {
    if (step instanceof Reduce reduce) {
      reduce(reduce.ends(), reduce.weights(), reduce.cap());
    } else if (step instanceof Dominate dominate) {
      checkTie(dominate);
      merge(dominate.gone(), dominate.kept(), dominate.opposite());
    } else {
      split((SplitOff) step);
    }
  }

  /** A coloring's cut is its cut under these weights plus its cut under the rest. */
  private void reduce(int[] ends, long[] weights, long cap) throws Refusal {
    Refusal.unless(ends.length == 2L * weights.length, "a reduction needs one weight per pair");
    long positive = 0;
    long total = 0;
    for (int i = 0; i < weights.length; i++) {
      requireDifferent(ends[2 * i], ends[2 * i + 1]);
      // The total keeps every sum of some of the weights within 64 bits.
      total = Math.addExact(total, Math.absExact(weights[i]));
      positive += Math.max(0, weights[i]);
      graph.add(ends[2 * i], ends[2 * i + 1], -weights[i]);
    }
    Refusal.unless(
        cap >= positive || cap >= bestCut(ends, weights), "a reduction has a cut above its cap");
    constant = Math.addExact(constant, cap);
  }

  private long bestCut(int[] ends, long[] weights) throws Refusal {
    int[] vertices = different(ends);
    Refusal.unless(
        vertices.length <= MAX_TRIED, "a reduction has more than " + MAX_TRIED + " vertices");
    long[][] between = new long[vertices.length][vertices.length];
    for (int i = 0; i < weights.length; i++) {
      int u = Arrays.binarySearch(vertices, ends[2 * i]);
      int v = Arrays.binarySearch(vertices, ends[2 * i + 1]);
      between[Math.max(u, v)][Math.min(u, v)] += weights[i];
    }
    triesLeft += TRIES_PER_REDUCTION;
    long best = bestCutFrom(0, 0, new int[vertices.length], between);
    Refusal.unless(
        triesLeft >= 0,
        "the reductions have more colorings than the limit of "
            + FIRST_TRIES
            + ", and "
            + TRIES_PER_REDUCTION
            + " for each");
    return best;
  }

  /** Tries, for each vertex from v on, the colors in use and one new one. */
  private long bestCutFrom(int v, int used, int[] colors, long[][] between) {
    triesLeft--;
    if (v == colors.length) {
      return 0;
    }
    long best = Long.MIN_VALUE;
    for (int color = 0; color <= used && color < c; color++) {
      colors[v] = color;
      long cut = bestCutFrom(v + 1, Math.max(used, color + 1), colors, between);
      for (int u = 0; u < v; u++) {
        cut += colors[u] == color ? 0 : between[v][u];
      }
      best = Math.max(best, cut);
    }
    return best;
  }

  /** If a coloring breaks the tie, recoloring one of the two must mend it at no loss. */
  private void checkTie(Dominate tie) throws Refusal {
    int u = tie.gone();
    int v = tie.kept();
    requireDifferent(u, v);
    Refusal.unless(c == 2 || !tie.opposite(), "only two colors have opposites");
    Refusal.unless(
        tie.cases().length <= MAX_CASES, "a domination has more than " + MAX_CASES + " cases");
    Refusal.unless(
        different(tie.cases()).length == tie.cases().length, "a domination lists a case twice");
    for (int x : tie.cases()) {
      requireDifferent(x, u);
      requireDifferent(x, v);
    }
    long weight = graph.weight(u, v);
    long gain = tie.opposite() ? weight : -weight;
    Refusal.unless(
        oneCanFollow(
            tie,
            0,
            gain - (graph.absWeight(u) - Math.abs(weight)),
            gain - (graph.absWeight(v) - Math.abs(weight))),
        "a domination does not hold: both moves may lose");
  }

  /**
   * Takes the least that recoloring u gains, and the same for v, if the edges to the cases from the
   * i-th on count as lost. A case has the color that u leaves, the one that u takes, or neither.
   */
  private boolean oneCanFollow(Dominate tie, int i, long gainU, long gainV) {
    if (gainU >= 0 || gainV >= 0 || i == tie.cases().length) {
      return gainU >= 0 || gainV >= 0;
    }
    long atU = graph.weight(tie.gone(), tie.cases()[i]);
    // To join u, v takes the color that u would leave. To oppose u, it leaves that color too.
    long atV = graph.weight(tie.kept(), tie.cases()[i]) * (tie.opposite() ? 1 : -1);
    long restU = gainU + Math.abs(atU);
    long restV = gainV + Math.abs(atV);
    return oneCanFollow(tie, i + 1, restU + atU, restV + atV)
        && oneCanFollow(tie, i + 1, restU - atU, restV - atV)
        && (c == 2 || oneCanFollow(tie, i + 1, restU, restV));
  }

  /** An edge at an opposite vertex is cut just if it would not be at the kept one. */
  private void merge(int gone, int kept, boolean opposite) {
    for (Map.Entry<Integer, Long> edge : graph.edgesAt(gone).entrySet()) {
      long weight = edge.getValue();
      graph.add(gone, edge.getKey(), -weight);
      constant = Math.addExact(constant, opposite ? weight : 0);
      if (edge.getKey() != kept) {
        graph.add(kept, edge.getKey(), opposite ? -weight : weight);
      }
    }
  }

  /** Any coloring keeps its value if the copy takes the vertex's color. */
  private void split(SplitOff split) throws Refusal {
    Refusal.unless(split.neighbors().length > 0, "a split needs a neighbor");
    for (int neighbor : split.neighbors()) {
      requireDifferent(split.vertex(), neighbor);
    }
    int copy = graph.addVertex();
    for (int neighbor : split.neighbors()) {
      long weight = graph.weight(split.vertex(), neighbor);
      graph.add(split.vertex(), neighbor, -weight);
      graph.add(copy, neighbor, weight);
    }
  }

  /** Removes a block from the working graph, and returns it. */
  public CanonicalGraph cutOut(CutOut block) throws Refusal {
    int[] vertices = block.vertices();
    Refusal.unless(block.unit() > 0, "a block's unit must be positive");
    Refusal.unless(
        Arrays.equals(vertices, different(vertices)), "a block's vertices must be in rising order");
    EdgeCollector edges = new EdgeCollector(vertices.length);
    for (int u = 0; u < vertices.length; u++) {
      requireVertex(vertices[u]);
      for (Map.Entry<Integer, Long> edge : graph.edgesAt(vertices[u]).entrySet()) {
        int v = Arrays.binarySearch(vertices, edge.getKey());
        Refusal.unless(v >= 0, "an edge leaves a block");
        Refusal.unless(
            edge.getValue() % block.unit() == 0, "a block's unit must divide its weights");
        if (u < v) {
          edges.add(u, v, edge.getValue() / block.unit());
        }
      }
      graph.clear(vertices[u]);
    }
    return edges.build();
  }

  /** Returns the constant, in halves, once no edge is left. */
  public long finish() throws Refusal {
    for (int v = 0; v < graph.vertexCount(); v++) {
      Refusal.unless(graph.absWeight(v) == 0, "an edge is left that belongs to no block");
    }
    return constant;
  }

  /**
   * Returns the bound on the given graph.
   *
   * @param ofBlocks the sum over the blocks of bound times unit
   */
  public static long bound(CanonicalGraph given, int c, long constant, long ofBlocks) {
    long bound = Math.floorDiv(Math.addExact(constant, ofBlocks), 2);
    return given.roundDown(Math.min(bound, given.positiveWeight()), c);
  }

  private void requireDifferent(int u, int v) throws Refusal {
    requireVertex(u);
    requireVertex(v);
    Refusal.unless(u != v, "a step needs different vertices where it names one twice");
  }

  private void requireVertex(int v) throws Refusal {
    Refusal.unless(0 <= v && v < graph.vertexCount(), "a step has a vertex that the graph lacks");
  }

  /** Returns the numbers in rising order, each once. */
  private static int[] different(int[] numbers) {
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int number : sorted) {
      if (count == 0 || sorted[count - 1] != number) {
        sorted[count++] = number;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
