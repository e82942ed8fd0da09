package maxccut.bound.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import maxccut.bound.internal.proof.Cycle;
import maxccut.bound.internal.proof.Matrix;
import maxccut.bound.internal.proof.Patch;
import maxccut.bound.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Finds the bound that pieces prove. They split the weights into pieces and a rest. No coloring
 * gets more from a piece than its <em>cap</em>, or more from the rest than its positive weights.
 *
 * <p>All arithmetic is exact, except in one Cholesky factorization whose rounding is allowed for.
 */
public final class PiecesCheck {
  private static final int MAX_EXPONENT = 30;

  private final WeightedGraph graph;
  private final int c;
  private final Deadline deadline;

  /** Each edge as {@code u * n + v}, ascending. */
  private final long[] edgeKeys;

  private final long[] weights;

  /** How much of each edge's weight the pieces hold. */
  private final long[] taken;

  private long caps;

  private PiecesCheck(WeightedGraph graph, int c, Deadline deadline) {
    this.graph = graph;
    this.c = c;
    this.deadline = deadline;
    edgeKeys = new long[graph.edgeCount()];
    weights = new long[edgeKeys.length];
    taken = new long[edgeKeys.length];
    int[] count = {0};
    graph.forEachEdge(
        (u, v, weight) -> {
          edgeKeys[count[0]] = key(u, v);
          weights[count[0]++] = weight;
        });
  }

  /** Returns the bound that the pieces prove. Refuses them too if the deadline expires first. */
  public static long provedBound(WeightedGraph graph, int c, Pieces pieces, Deadline deadline)
      throws Refusal {
    Refusal.unless(c >= 2, "at least 2 colors are needed");
    int exponent = pieces.exponent();
    Refusal.unless(
        -MAX_EXPONENT <= exponent && exponent <= MAX_EXPONENT, "the exponent is out of range");
    PiecesCheck check = new PiecesCheck(graph, c, deadline);
    try {
      for (Cycle cycle : pieces.cycles()) {
        check.take(cycle);
      }
      for (Patch patch : pieces.patches()) {
        check.take(patch);
      }
      if (pieces.matrix() != null) {
        check.take(pieces.matrix());
      }
      return check.total(exponent);
    } catch (ArithmeticException e) {
      throw new Refusal("the certificate's numbers overflow 64 bits");
    }
  }

  /** No coloring cuts just the steps marked +, so each misses the amount at least once. */
  private void take(Cycle cycle) throws Refusal {
    int[] walk = cycle.vertices();
    Refusal.unless(cycle.amount() >= 0, "a cycle has a negative amount");
    Refusal.unless(cycle.signs().length() == walk.length, "a cycle needs one sign per step");
    int plus = 0;
    for (int step = 0; step < walk.length; step++) {
      char sign = cycle.signs().charAt(step);
      Refusal.unless(sign == '+' || sign == '-', "a cycle has a sign other than + and -");
      plus += sign == '+' ? 1 : 0;
      int edge = edgeBetween(walk[step], walk[(step + 1) % walk.length]);
      taken[edge] = Math.addExact(taken[edge], sign == '+' ? cycle.amount() : -cycle.amount());
    }
    Refusal.unless(c == 2 ? plus % 2 == 1 : plus == 1, "a cycle is not frustrated");
    caps = Math.addExact(caps, Math.multiplyExact(cycle.amount(), plus - 1));
  }

  private void take(Patch patch) throws Refusal {
    int[] edges = patch.edges();
    Refusal.unless(edges.length == patch.weights().length, "a patch needs one weight per edge");
    PatchCheck check = new PatchCheck(patch.vertices(), c);
    for (int i = 0; i < edges.length; i++) {
      int edge = edges[i];
      Refusal.unless(0 <= edge && edge < taken.length, "a patch has an edge that the graph lacks");
      taken[edge] = Math.addExact(taken[edge], patch.weights()[i]);
      check.addEdge(smallerEnd(edge), largerEnd(edge), patch.weights()[i]);
    }
    caps = Math.addExact(caps, check.bestCut(deadline));
  }

  /**
   * Put the colors at the corners of a regular simplex, so that their inner products are c − 1 and
   * −1. The Gram matrix X of a coloring has ⟨M, X⟩ ≥ 0 with any positive semidefinite M, which says
   * that the weights 2c·M(u, v) have no cut above c − 1 times the sum of M's entries.
   */
  private void take(Matrix matrix) throws Refusal {
    Refusal.unless(
        matrix.diagonal().length == graph.vertexCount()
            && matrix.offDiagonal().length == taken.length,
        "the matrix needs one entry per vertex and one per edge");
    DefinitenessCheck check = new DefinitenessCheck(matrix.diagonal(), matrix.order(), deadline);
    long sum = Arrays.stream(matrix.diagonal()).reduce(0, Math::addExact);
    for (int edge = 0; edge < taken.length; edge++) {
      long entry = matrix.offDiagonal()[edge];
      taken[edge] = Math.addExact(taken[edge], Math.multiplyExact(2L * c, entry));
      sum = Math.addExact(sum, 2 * entry);
      check.addEntry(smallerEnd(edge), largerEnd(edge), entry);
    }
    check.factor();
    caps = Math.addExact(caps, Math.multiplyExact(sum, c - 1));
  }

  private long total(int exponent) {
    BigDecimal total = BigDecimal.valueOf(caps, -exponent);
    for (int edge = 0; edge < taken.length; edge++) {
      BigDecimal rest =
          BigDecimal.valueOf(weights[edge]).subtract(BigDecimal.valueOf(taken[edge], -exponent));
      total = total.add(rest.max(BigDecimal.ZERO));
    }
    long bound =
        total
            .min(BigDecimal.valueOf(graph.positiveWeight()))
            .setScale(0, RoundingMode.FLOOR)
            .longValueExact();
    return bound - Math.floorMod(bound, valueStep(graph, c));
  }

  /**
   * Returns a number that divides every coloring's value. With two colors, a value is the sum of
   * one side's weighted degrees less twice the weight inside it.
   */
  public static long valueStep(WeightedGraph graph, int c) {
    BigInteger step = BigInteger.ZERO;
    for (int v = 0; v < graph.vertexCount() && !step.equals(BigInteger.ONE); v++) {
      long degree = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        degree += graph.weight(arc);
        step = step.gcd(BigInteger.valueOf((c == 2 ? 2 : 1) * graph.weight(arc)));
      }
      step = step.gcd(BigInteger.valueOf(degree));
    }
    return Math.max(1, step.longValueExact());
  }

  private int edgeBetween(int u, int v) throws Refusal {
    boolean inRange = Math.min(u, v) >= 0 && Math.max(u, v) < graph.vertexCount();
    int edge = inRange ? Arrays.binarySearch(edgeKeys, key(Math.min(u, v), Math.max(u, v))) : -1;
    Refusal.unless(edge >= 0, "a cycle has a step that is no edge of the graph");
    return edge;
  }

  private long key(int u, int v) {
    return (long) u * graph.vertexCount() + v;
  }

  private int smallerEnd(int edge) {
    return (int) (edgeKeys[edge] / graph.vertexCount());
  }

  private int largerEnd(int edge) {
    return (int) (edgeKeys[edge] % graph.vertexCount());
  }
}
