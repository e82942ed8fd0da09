package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.Lanczos;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * The semidefinite relaxation with hypermetric inequalities on all pairs of vertices. Each vertex
 * has a unit vector, and a pair with inner product X counts as cut to the extent (1 − X)(c − 1)/c.
 * A round minimizes the {@link Lagrangian}, updates the multipliers, and exchanges idle
 * inequalities for violated ones.
 */
public final class Relaxation {

  /** Certificates count in a unit that leaves the total weight about this many digits. */
  private static final int DIGITS = 11;

  private final WeightedGraph graph;
  private final int n;
  private final int c;
  private final int rank;
  private final float[] vectors;
  private final List<SignedSet> sets = new ArrayList<>();
  private final PairSlots slots;
  private final Lagrangian lagrangian;
  private final SphereDescent descent;
  private final Separation separation;
  private final float[] products;
  private final SplittableRandom random;

  /** The typical length of a row of the weights. The optimizers see the weights divided by it. */
  private final double scale;

  /** Each row's length by that scale, but not far below 1. */
  private final double[] rowLength;

  private final double weightSum;
  private double value = Double.POSITIVE_INFINITY;
  private double steps = STEPS;

  public Relaxation(WeightedGraph graph, int c, WarmStart start, SplittableRandom random) {
    this.graph = graph;
    this.n = graph.vertexCount();
    this.c = c;
    this.rank = start.rank;
    this.random = random;
    this.vectors = Arrays.copyOf(start.vectors, FloatMath.padded(n) * rank);
    this.scale = start.scale;
    start.sets.forEach(
        set -> sets.add(new SignedSet(set.members, set.equation).withMultipliersOf(set)));
    double[] squares = squaredRows(graph);
    this.rowLength =
        Arrays.stream(squares)
            .map(square -> Math.max(SHORTEST_ROW, Math.sqrt(square) / scale))
            .toArray();
    this.weightSum = (double) (2 * graph.positiveWeight() - graph.totalAbsWeight());
    float[] agility = new float[n];
    for (int v = 0; v < n; v++) {
      agility[v] = (float) (1 / rowLength[v]);
    }
    this.slots = new PairSlots(n, rank);
    this.lagrangian =
        new Lagrangian(
            slots, graph, c, scale, STIFFNESS / Math.sqrt(Math.min(n, MOST_FOR_STIFFNESS)));
    this.descent = new SphereDescent(rank, agility);
    this.products = new float[slots.width() * slots.width()];
    this.separation = new Separation(n, c, slots.width(), products, random);
  }

  static double[] squaredRows(WeightedGraph graph) {
    double[] squares = new double[graph.vertexCount()];
    graph.forEachEdge(
        (u, v, weight) -> {
          squares[u] += (double) weight * (double) weight;
          squares[v] += (double) weight * (double) weight;
        });
    return squares;
  }

  /** Does a round, and returns an estimate of the bound that its multipliers give. */
  public double round(Deadline deadline) {
    if (value < Double.POSITIVE_INFINITY) {
      sets.addAll(
          separation.find(
              graph,
              sets,
              c > 2 && n <= MOST_ALWAYS_DENSE ? lagrangian.slopesOfAll() : null,
              (int) (TRIES_PER_VERTEX * n),
              (int) (NEW_PER_VERTEX * n),
              deadline));
    }
    // Inequalities of one size and shape side by side let the processor predict their loops.
    sets.sort(Comparator.comparingInt(set -> set.shape));
    lagrangian.load(sets);
    shake();
    value = toValue(descent.minimize(lagrangian, vectors, (int) steps, deadline));
    for (int t = 0; t < sets.size(); t++) {
      SignedSet set = sets.get(t);
      set.change = lagrangian.pressure(t) - set.multiplier;
      set.multiplier = lagrangian.pressure(t);
      set.mean += NEWEST * (set.multiplier - set.mean);
    }
    sets.removeIf(set -> set.multiplier == 0 && !set.equation && set.mean < IDLE);
    slots.denseProducts(vectors, products, false);
    return value;
  }

  /** Makes the later rounds slower to gain, and their multipliers more exact. */
  public void steady() {
    steps *= STEADIER_STEPS;
    lagrangian.soften(STEADIER_STIFFNESS);
  }

  /**
   * Shakes the vectors. Near a coloring they have low rank, and the slope vanishes in all
   * directions that would raise it, also in those that lead downhill.
   */
  private void shake() {
    float entry = (float) (SHAKE / Math.sqrt(rank));
    long bits = 0;
    for (int i = 0; i < n * rank; i++) {
      bits = i % Long.SIZE == 0 ? random.nextLong() : bits >> 1;
      vectors[i] += entry * (float) (2 * (bits & 1) - 1);
    }
    SphereDescent.normalize(vectors, n, rank);
  }

  /** Returns the inner product of two vertices' vectors, as of the last round. */
  public float product(int i, int j) {
    return products[i * slots.width() + j];
  }

  /** Returns how much weight a vertex has, about 1 on average. */
  public double rowLength(int vertex) {
    return rowLength[vertex];
  }

  /**
   * Returns a coloring that gives each vertex the nearest of c random directions. With more than
   * two colors, the directions then move to their classes' means.
   */
  public int[] roundedColors(SplittableRandom random) {
    float[][] directions = new float[Math.min(c, n)][rank];
    for (float[] direction : directions) {
      for (int k = 0; k < rank; k++) {
        direction[k] = (float) random.nextGaussian();
      }
    }
    int[] colors = nearest(directions);
    for (int move = 0; c > 2 && move < MOVES_TO_MEANS; move++) {
      for (float[] direction : directions) {
        Arrays.fill(direction, 0);
      }
      for (int v = 0; v < n; v++) {
        FloatMath.FASTEST.addRow(directions[colors[v]], 1, vectors, v * rank);
      }
      colors = nearest(directions);
    }
    return colors;
  }

  private int[] nearest(float[][] directions) {
    FloatMath math = FloatMath.FASTEST;
    int[] colors = new int[n];
    double[] nearest = new double[n];
    for (int color = 0; color < directions.length; color++) {
      float[] direction = directions[color];
      double length = Math.sqrt(math.dot(direction, 0, direction, 0, rank)) + Float.MIN_NORMAL;
      for (int v = 0; v < n; v++) {
        double product = math.dot(vectors, v * rank, direction, 0, rank) / length;
        if (color == 0 || product > nearest[v]) {
          nearest[v] = product;
          colors[v] = color;
        }
      }
    }
    return colors;
  }

  /** Returns the state, and must be the last call: the state shares its inequalities. */
  public WarmStart state() {
    return new WarmStart(rank, scale, Arrays.copyOf(vectors, n * rank), sets);
  }

  /**
   * Fixes the multipliers, solves the plain program that remains, and reads the diagonal of its
   * dual matrix off the vectors.
   *
   * @param effort a factor on the steps for that program
   */
  public DualBound dualBound(int effort, Deadline deadline) {
    return dualBound(effort, Integer.MIN_VALUE, deadline);
  }

  /** The same in a unit of at least 10 to some power, so that heavier pieces can be added. */
  public DualBound dualBound(int effort, int leastExponent, Deadline deadline) {
    // A heavy edge that has gone since the root still sets the scale of the multipliers.
    double size = Math.max(scale, (double) graph.totalAbsWeight());
    int exponent = Math.max(leastExponent, (int) Math.log10(size) - DIGITS);
    double units = scale / Math.pow(10, exponent);
    List<Hypermetric> inequalities = new ArrayList<>();
    lagrangian.load(sets);
    double guaranteed = lagrangian.freeze(t -> sets.get(t).mean);
    double plain = descent.minimize(lagrangian, vectors.clone(), effort * DUAL_STEPS, deadline);
    double[] diagonal = new double[n];
    Arrays.setAll(diagonal, v -> -descent.radial(v));
    double[] scaled = new double[n];
    double[] product = new double[n];
    Lanczos.Product matrix =
        (sum, vector) -> {
          for (int v = 0; v < n; v++) {
            scaled[v] = vector[v] / Math.sqrt(rowLength[v]);
            product[v] = diagonal[v] * scaled[v];
          }
          slots.addProduct(lagrangian.slopes(), scaled, product);
          for (int v = 0; v < n; v++) {
            sum[v] += product[v] / Math.sqrt(rowLength[v]);
          }
        };
    double shift = Lanczos.shift(n, matrix, effort * LANCZOS_STEPS, deadline);
    for (SignedSet set : sets) {
      long amount = Math.round(set.mean * units);
      if (amount != 0) {
        inequalities.add(set.toPiece(amount));
      }
    }
    return new DualBound(
        toValue(guaranteed + plain),
        scale * (c - 1) / c * Arrays.stream(rowLength).sum() / 2,
        shift,
        chosen -> {
          long[] entries = new long[n];
          // The checker rounds each entry of a row down, by less than 1.
          Arrays.setAll(
              entries,
              v -> Math.round((diagonal[v] + chosen * rowLength[v]) * units / (2.0 * c)) + n + 4);
          return new Pieces(
              exponent,
              List.of(),
              List.of(),
              inequalities,
              new Matrix(entries, null, IntStream.range(0, n).toArray()));
        });
  }

  private double toValue(double weightedProducts) {
    return (weightSum - scale * weightedProducts) * (c - 1) / c;
  }
}
