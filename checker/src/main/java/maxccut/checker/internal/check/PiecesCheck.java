package maxccut.checker.internal.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;

/**
 * Finds the bound that pieces prove. They split the weights into parts and a rest. No coloring gets
 * more from a piece than its <em>cap</em>, or more from the rest than its positive weights.
 *
 * <p>All arithmetic is exact, except in one Cholesky factorization whose rounding is allowed for.
 */
public final class PiecesCheck {
  private static final int MAX_EXPONENT = 30;

  /** An inequality costs the square of its vertices. */
  private static final int MAX_IN_INEQUALITY = 256;

  private static final int QUICK_INEQUALITY = 16;

  private final CanonicalGraph graph;
  private final Set<Long> apart;
  private final int c;
  private final int exponent;
  private final BooleanSupplier timeIsUp;
  private final PairWeights pairs;
  private long caps;

  private PiecesCheck(Restriction restriction, int c, int exponent, BooleanSupplier timeIsUp) {
    this.graph = restriction.graph();
    this.apart = restriction.apart();
    this.c = c;
    this.exponent = exponent;
    this.timeIsUp = timeIsUp;
    this.pairs = new PairWeights(graph);
  }

  /**
   * Returns the bound that a leaf's pieces prove for the colorings that obey its decisions. It
   * keeps no state, so threads may call it side by side.
   *
   * @param timeIsUp asked now and then, and ends the check with a refusal
   */
  public static long provedBound(
      CanonicalGraph graph, int c, Decisions decisions, Pieces pieces, BooleanSupplier timeIsUp)
      throws Refusal {
    Refusal.unless(c >= 2, "at least 2 colors are needed");
    int exponent = pieces.exponent();
    Refusal.unless(
        -MAX_EXPONENT <= exponent && exponent <= MAX_EXPONENT, "the exponent is out of range");
    try {
      Restriction restriction = Restriction.of(graph, c, decisions);
      PiecesCheck check = new PiecesCheck(restriction, c, exponent, timeIsUp);
      for (Cycle cycle : pieces.cycles()) {
        check.take(cycle);
      }
      for (Patch patch : pieces.patches()) {
        check.take(patch);
      }
      for (Hypermetric inequality : pieces.inequalities()) {
        if (inequality.vertices().length > QUICK_INEQUALITY) {
          Refusal.ifTimeIsUp(timeIsUp);
        }
        check.take(inequality);
      }
      if (pieces.matrix() != null) {
        check.take(pieces.matrix());
      }
      long bound = check.total();
      if (pieces.search() != null) {
        bound = Math.min(bound, SearchCheck.provedBound(check.graph, c, pieces.search(), timeIsUp));
      }
      return graph.roundDown(restriction.constant() + bound, c);
    } catch (ArithmeticException e) {
      throw Refusal.overflow();
    } catch (OutOfMemoryError e) {
      throw Refusal.outOfMemory();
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
      int next = walk[(step + 1) % walk.length];
      Refusal.unless(
          graph.hasVertex(walk[step]) && graph.hasVertex(next),
          "a cycle has a vertex that the graph lacks");
      Refusal.unless(walk[step] != next, "a cycle steps from a vertex to itself");
      pairs.take(pairs.pair(walk[step], next), sign == '+' ? cycle.amount() : -cycle.amount());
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
      Refusal.unless(
          0 <= edge && edge < graph.edgeCount(), "a patch has an edge that the graph lacks");
      pairs.take(edge, patch.weights()[i]);
      check.addEdge(pairs.smallerEnd(edge), pairs.largerEnd(edge), patch.weights()[i]);
    }
    caps = Math.addExact(caps, check.bestCut(timeIsUp));
  }

  /**
   * If t(a) is the sum of the coefficients in color a, the products on the cut pairs add up to
   * ((Σt)² − Σt²) / 2. That is largest when the t differ by at most 1. A pair that must differ
   * meets its cap exactly, so its amount may have either sign.
   */
  private void take(Hypermetric inequality) throws Refusal {
    int[] vertices = inequality.vertices();
    int[] b = inequality.coefficients();
    Refusal.unless(vertices.length == b.length, "an inequality needs one coefficient per vertex");
    Refusal.unless(
        b.length <= MAX_IN_INEQUALITY,
        "an inequality has more than " + MAX_IN_INEQUALITY + " vertices");
    long sum = 0;
    for (int i = 0; i < b.length; i++) {
      Refusal.unless(
          graph.hasVertex(vertices[i]), "an inequality has a vertex that the graph lacks");
      sum += b[i];
      for (int j = 0; j < i; j++) {
        Refusal.unless(vertices[i] != vertices[j], "an inequality lists a vertex twice");
        pairs.take(
            pairs.pair(vertices[i], vertices[j]),
            Math.multiplyExact(inequality.amount(), (long) b[i] * b[j]));
      }
    }
    boolean equation = b.length == 2 && b[0] == 1 && b[1] == 1 && isApart(vertices[0], vertices[1]);
    Refusal.unless(inequality.amount() >= 0 || equation, "an inequality has a negative amount");
    long r = Math.floorMod(sum, c);
    long cap = (Math.multiplyExact(Math.multiplyExact(sum, sum), c - 1) - r * (c - r)) / (2L * c);
    caps = Math.addExact(caps, Math.multiplyExact(inequality.amount(), cap));
  }

  /**
   * Put the colors at the corners of a regular simplex, so that their inner products are c − 1 and
   * −1. The Gram matrix X of a coloring has ⟨M, X⟩ ≥ 0 with any positive semidefinite M, which says
   * that the weights 2c·M(u, v) have no cut above c − 1 times the sum of M's entries.
   */
  private void take(Matrix matrix) throws Refusal {
    long[] given = matrix.offDiagonal();
    Refusal.unless(
        matrix.diagonal().length == graph.vertexCount()
            && (given == null || given.length == graph.edgeCount()),
        "the matrix needs one entry per vertex and one per edge");
    DefinitenessCheck check = new DefinitenessCheck(matrix.diagonal(), matrix.order(), timeIsUp);
    long sum = Arrays.stream(matrix.diagonal()).reduce(0, Math::addExact);
    for (int pair = 0; pair < pairs.count(); pair++) {
      long entry =
          given != null && pair < given.length
              ? given[pair]
              : Math.floorDiv(
                  floor(pairs.rest(pair, exponent).scaleByPowerOfTen(-exponent)), 2L * c);
      pairs.take(pair, Math.multiplyExact(2L * c, entry));
      sum = Math.addExact(sum, 2 * entry);
      check.addEntry(pairs.smallerEnd(pair), pairs.largerEnd(pair), entry);
    }
    check.factor();
    caps = Math.addExact(caps, Math.multiplyExact(sum, c - 1));
  }

  /** The rest on a pair that must differ is cut, whatever its sign. */
  private long total() {
    BigDecimal total = BigDecimal.valueOf(caps, -exponent);
    long untouched = 0;
    for (int pair = 0; pair < pairs.count(); pair++) {
      boolean isApart = isApart(pairs.smallerEnd(pair), pairs.largerEnd(pair));
      if (pairs.isUntouched(pair)) {
        untouched += isApart ? pairs.weight(pair) : Math.max(0, pairs.weight(pair));
      } else {
        BigDecimal rest = pairs.rest(pair, exponent);
        total = rest.signum() > 0 || isApart ? total.add(rest) : total;
      }
    }
    total = total.add(BigDecimal.valueOf(untouched));
    // A node without colorings has any bound, and the lower end keeps it within 64 bits.
    long bound =
        floor(
            total
                .min(BigDecimal.valueOf(graph.positiveWeight()))
                .max(BigDecimal.valueOf(-2 * CanonicalGraph.MAX_TOTAL_WEIGHT)));
    return graph.roundDown(bound, c);
  }

  private boolean isApart(int u, int v) {
    return !apart.isEmpty() && apart.contains(PairWeights.key(u, v));
  }

  private static long floor(BigDecimal number) {
    return number.setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
