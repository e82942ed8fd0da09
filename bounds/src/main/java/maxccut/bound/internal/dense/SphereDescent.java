package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import maxccut.search.Deadline;

/** Minimizes a function of unit vectors by L-BFGS, with each step pulled back onto the spheres. */
final class SphereDescent {
  /** Returns a function's value, and fills in its gradient. */
  interface Objective {
    double evaluate(float[] vectors, float[] gradient);
  }

  private final FloatMath math = FloatMath.FASTEST;
  private final int n;
  private final int rank;
  private final int length;
  private final float[][] moves;
  private final float[][] changes;
  private final float[] inverseCurvature = new float[HISTORY];
  private final float[] direction;
  private final float[] scratch;

  /** How far each vertex moves under a unit of gradient, relative to the others. */
  private final float[] agility;

  private final float[] radial;
  private float[] gradient;
  private float[] trial;
  private float[] trialGradient;
  private float stride = 0.3f;

  SphereDescent(int rank, float[] agility) {
    this.n = agility.length;
    this.rank = rank;
    this.length = n * rank;
    this.agility = agility;
    int room = FloatMath.padded(n) * rank;
    moves = new float[HISTORY][length];
    changes = new float[HISTORY][length];
    direction = new float[length];
    scratch = new float[length];
    radial = new float[n];
    gradient = new float[room];
    trial = new float[room];
    trialGradient = new float[room];
  }

  /** Returns the part of the last gradient that lies along a vertex's vector. */
  float radial(int vertex) {
    return radial[vertex];
  }

  /**
   * Moves the vectors, and returns their value. The objective was last evaluated where they end.
   */
  double minimize(Objective objective, float[] vectors, int steps, Deadline deadline) {
    double value = evaluate(objective, vectors, gradient);
    int stored = 0;
    for (int step = 0; step < steps && (length < 1 << 14 || !deadline.expired()); step++) {
      findDirection(stored);
      float size = 1;
      double reached = tryStep(objective, vectors, size);
      for (int retreat = 0; !(reached < value) && retreat < MOST_RETREATS; retreat++) {
        size *= RETREAT;
        reached = tryStep(objective, vectors, size);
      }
      if (!(reached < value)) {
        return evaluate(objective, vectors, gradient);
      }
      stored = remember(stored, vectors);
      System.arraycopy(trial, 0, vectors, 0, length);
      float[] old = gradient;
      gradient = trialGradient;
      trialGradient = old;
      value = reached;
    }
    return value;
  }

  private double evaluate(Objective objective, float[] vectors, float[] slope) {
    double value = objective.evaluate(vectors, slope);
    for (int i = 0; i < n; i++) {
      radial[i] = math.dot(slope, i * rank, vectors, i * rank, rank);
      math.combine(slope, 1, slope, -radial[i], vectors, i * rank, rank);
    }
    return value;
  }

  private double tryStep(Objective objective, float[] vectors, float size) {
    math.combine(trial, 1, vectors, -size, direction, 0, length);
    normalize(trial, n, rank);
    return evaluate(objective, trial, trialGradient);
  }

  static void normalize(float[] vectors, int n, int rank) {
    FloatMath math = FloatMath.FASTEST;
    for (int at = 0; at < n * rank; at += rank) {
      math.combine(
          vectors,
          (float) (1 / Math.sqrt(math.dot(vectors, at, vectors, at, rank))),
          vectors,
          0,
          vectors,
          at,
          rank);
    }
  }

  /** The two loops of L-BFGS. The step goes against the direction. */
  private void findDirection(int stored) {
    System.arraycopy(gradient, 0, direction, 0, length);
    float[] shares = new float[HISTORY];
    int oldest = Math.max(0, stored - HISTORY);
    for (int past = stored - 1; past >= oldest; past--) {
      int k = past % HISTORY;
      shares[k] = inverseCurvature[k] * math.dot(moves[k], 0, direction, 0, length);
      math.combine(direction, 1, direction, -shares[k], changes[k], 0, length);
    }
    scaleRows(direction, direction, stride);
    for (int past = oldest; past < stored; past++) {
      int k = past % HISTORY;
      float share = inverseCurvature[k] * math.dot(changes[k], 0, direction, 0, length);
      math.combine(direction, 1, direction, shares[k] - share, moves[k], 0, length);
    }
  }

  /** Returns the new number of stored steps, which is 0 after one that met no curvature. */
  private int remember(int stored, float[] vectors) {
    int k = stored % HISTORY;
    math.combine(moves[k], 1, trial, -1, vectors, 0, length);
    math.combine(changes[k], 1, trialGradient, -1, gradient, 0, length);
    float curvature = math.dot(moves[k], 0, changes[k], 0, length);
    if (!(curvature > 1e-12f)) {
      return 0;
    }
    inverseCurvature[k] = 1 / curvature;
    scaleRows(scratch, changes[k], 1);
    stride = Math.min(10, curvature / math.dot(scratch, 0, changes[k], 0, length));
    return stored + 1;
  }

  private void scaleRows(float[] out, float[] rows, float factor) {
    for (int i = 0; i < n; i++) {
      math.combine(out, factor * agility[i], rows, 0, rows, i * rank, rank);
    }
  }
}
