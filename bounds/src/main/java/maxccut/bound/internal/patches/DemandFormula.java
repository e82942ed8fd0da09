package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.internal.IntList;

/**
 * Clauses which say that a coloring meets some demands. A vertex has a variable for each color, and
 * an edge one for being cut. The search starts from a given coloring.
 */
final class DemandFormula {
  /** Stand-ins for literals, below all true ones. */
  private static final int NEVER = -1;

  private static final int ALWAYS = -2;

  private final ScaledProblem problem;
  private final int[] start;
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet phase = new BitSet();

  /** For each vertex the literal of its first color, and for each edge that of being cut. */
  private final Map<Integer, Integer> colorLiterals = new LinkedHashMap<>();

  private final Map<Integer, Integer> cutLiterals = new HashMap<>();
  private final List<Demand> demands = new ArrayList<>();

  /** Each demand is one clause; the others only define variables. */
  private final IntList demandClauses = new IntList();

  private final Map<Slack.OfBoth, IntList> outputs = new HashMap<>();

  private int variables;
  private int firstPin;

  DemandFormula(ScaledProblem problem, int[] start) {
    this.problem = problem;
    this.start = start;
  }

  /** Asks that a coloring miss the demand's cap by at most {@code allowed}. */
  void require(Demand demand, int allowed) {
    int tooMuch = atLeast(demand.slack, allowed + 1);
    if (tooMuch != NEVER) {
      demands.add(demand);
      demandClauses.add(clauses.size());
      add(tooMuch ^ 1);
    }
  }

  /** Returns a literal that follows if a slack reaches a positive number: a totalizer's output. */
  private int atLeast(Slack slack, int number) {
    if (slack instanceof Slack.OfEdge term) {
      return number > Math.abs(term.coefficient())
          ? NEVER
          : cutLiteral(term.edge()) ^ (term.coefficient() > 0 ? 1 : 0);
    }
    Slack.OfBoth both = (Slack.OfBoth) slack;
    IntList known = outputs.computeIfAbsent(both, unused -> new IntList());
    while (known.size() < number) {
      known.add(sumReaches(both, known.size() + 1 + both.unavoidable));
    }
    return known.get(number - 1);
  }

  private int sumReaches(Slack.OfBoth both, int total) {
    int output = NEVER;
    for (int share = 0; share <= total; share++) {
      int left = share == 0 ? ALWAYS : atLeast(both.left, share);
      int right = share == total ? ALWAYS : atLeast(both.right, total - share);
      if (left != NEVER && right != NEVER && left != (right ^ 1)) {
        output = output == NEVER ? newLiteral(false) : output;
        if (left == ALWAYS || right == ALWAYS || left == right) {
          add(Math.max(left, right) ^ 1, output);
        } else {
          add(left ^ 1, right ^ 1, output);
        }
      }
    }
    return output;
  }

  /** Holds the vertices outside a region at their starting colors. No demand may follow. */
  void pinOutside(Set<Integer> region) {
    firstPin = clauses.size();
    colorLiterals.keySet().stream().filter(v -> !region.contains(v)).forEach(this::pin);
  }

  boolean hasPins() {
    return clauses.size() > firstPin;
  }

  /** Tells whether a refutation used the colors outside the region. */
  boolean usedPins(ClauseSolver refuted) {
    return refuted.usedClauses().nextSetBit(firstPin) >= 0;
  }

  private void pin(int vertex) {
    add(colorLiteral(vertex) + 2 * start[vertex]);
  }

  /** Rules out colorings that differ from others only in the names of an edge's colors. */
  void breakSymmetry(int edge) {
    int u = problem.smallerEnd[edge];
    int v = problem.largerEnd[edge];
    int other = start[v] != start[u] ? start[v] : (start[u] + 1) % problem.c;
    pin(u);
    add(colorLiteral(v) + 2 * start[u], colorLiteral(v) + 2 * other);
  }

  /** Lets the search start from nothing, and color the vertices in the order of the demands. */
  void forgetStart() {
    phase.clear();
  }

  ClauseSolver newSolver() {
    boolean[] phases = new boolean[variables];
    phase.stream().forEach(variable -> phases[variable] = true);
    return new ClauseSolver(new ArrayList<>(clauses), phases);
  }

  /** Returns the starting coloring with the changes that a solution makes. */
  int[] colors(ClauseSolver solved) {
    int[] colors = start.clone();
    colorLiterals.forEach(
        (vertex, first) -> {
          for (int color = 0; color < problem.c; color++) {
            colors[vertex] = solved.holds(first + 2 * color) ? color : colors[vertex];
          }
        });
    return colors;
  }

  /** Returns the demands that a refutation used. */
  List<Demand> core(ClauseSolver refuted) {
    BitSet used = refuted.usedClauses();
    List<Demand> core = new ArrayList<>();
    for (int i = 0; i < demands.size(); i++) {
      if (used.get(demandClauses.get(i))) {
        core.add(demands.get(i));
      }
    }
    return core;
  }

  private int cutLiteral(int edge) {
    Integer known = cutLiterals.get(edge);
    if (known != null) {
      return known;
    }
    int u = colorLiteral(problem.smallerEnd[edge]);
    int v = colorLiteral(problem.largerEnd[edge]);
    int cut = newLiteral(start[problem.smallerEnd[edge]] != start[problem.largerEnd[edge]]);
    for (int shift = 0; shift < 2 * problem.c; shift += 2) {
      add(cut ^ 1, (u + shift) ^ 1, (v + shift) ^ 1);
      add(cut, (u + shift) ^ 1, v + shift);
      add(cut, u + shift, (v + shift) ^ 1);
    }
    cutLiterals.put(edge, cut);
    return cut;
  }

  private int colorLiteral(int vertex) {
    Integer known = colorLiterals.get(vertex);
    if (known != null) {
      return known;
    }
    int[] some = new int[problem.c];
    for (int color = 0; color < problem.c; color++) {
      some[color] = newLiteral(color == start[vertex]);
      for (int lower = 0; lower < color; lower++) {
        add(some[lower] ^ 1, some[color] ^ 1);
      }
    }
    add(some);
    colorLiterals.put(vertex, some[0]);
    return some[0];
  }

  private int newLiteral(boolean atFirst) {
    phase.set(variables, atFirst);
    return 2 * variables++;
  }

  private void add(int... clause) {
    clauses.add(clause);
  }
}
