package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.WeightedGraph;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * A low-rank point of the Frieze–Jerrum relaxation: a unit vector per vertex. An edge whose vectors
 * have the inner product p counts as cut to the extent (1 − p)(c − 1)/c.
 */
final class UnitVectors {

  private final ScaledProblem instance;
  private final WeightedGraph graph;
  private final double share;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] vectors;
  private double[] direction = new double[0];

  /** The inner product on each edge. */
  private final double[] product;

  private final double[] productWithDirection;

  /** The rank must be a multiple of 4. */
  UnitVectors(ScaledProblem instance, int rank) {
    this.instance = instance;
    graph = instance.graph;
    share = (instance.c - 1.0) / instance.c;
    vectors = new double[instance.n][0];
    product = new double[instance.m];
    productWithDirection = new double[graph.maxDegree()];
    widen(rank);
  }

  int rank() {
    return direction.length;
  }

  double product(int edge) {
    return product[edge];
  }

  double cut(int edge) {
    return share * (1 - product[edge]);
  }

  /** Tells whether the vectors spread into every direction, so that more might help. */
  boolean fillTheirSpace() {
    DMatrixRMaj spread = new DMatrixRMaj(rank(), rank());
    CommonOps_DDRM.multInner(new DMatrixRMaj(vectors), spread);
    for (int i = 0; i < rank(); i++) {
      spread.add(i, i, -THIN * instance.n / rank());
    }
    return MatrixFeatures_DDRM.isPositiveDefinite(spread);
  }

  /** Adds dimensions, with small random coordinates. */
  void widen(int rank) {
    for (int v = 0; v < vectors.length; v++) {
      double[] vector = Arrays.copyOf(vectors[v], rank);
      for (int i = rank(); i < rank; i++) {
        vector[i] = random.nextDouble(-0.01, 0.01);
      }
      double norm = Math.sqrt(dot(vector, vector));
      Arrays.setAll(vector, i -> vector[i] / norm);
      vectors[v] = vector;
    }
    direction = new double[rank];
    Arrays.setAll(
        product, e -> dot(vectors[instance.smallerEnd[e]], vectors[instance.largerEnd[e]]));
  }

  /** Moves each vector once, to raise the sum of {@code pull·cut − stiffness·cut²/2}. */
  void sweep(double[] pull, double[] stiffness) {
    for (int v = 0; v < vectors.length; v++) {
      move(v, pull, stiffness);
    }
  }

  /** A Newton step along the gradient's part that is tangent to the sphere. */
  private void move(int v, double[] pull, double[] stiffness) {
    double[] own = vectors[v];
    double[] tangent = direction;
    int first = graph.firstArc(v);
    int end = graph.endArc(v);
    Arrays.fill(tangent, 0);
    double radial = 0;
    for (int arc = first; arc < end; arc++) {
      int e = instance.edgeOfArc[arc];
      double slope = pull[e] - stiffness[e] * cut(e);
      radial -= slope * product[e];
      addMultiple(tangent, -slope, vectors[graph.head(arc)]);
    }
    addMultiple(tangent, -dot(tangent, own), own);
    double squaredLength = dot(tangent, tangent);
    if (squaredLength <= 1e-24 * radial * radial + 1e-100) {
      return;
    }

    double bending = 0;
    for (int arc = first; arc < end; arc++) {
      double p = dot(tangent, vectors[graph.head(arc)]);
      productWithDirection[arc - first] = p;
      bending += stiffness[instance.edgeOfArc[arc]] * p * p;
    }
    double curvature = Math.sqrt(radial * radial + squaredLength) + share * bending / squaredLength;
    double step = OVERSHOOT / curvature;
    addMultiple(own, step, tangent);
    double shrink = 1 / Math.sqrt(dot(own, own));
    for (int i = 0; i < own.length; i++) {
      own[i] *= shrink;
    }
    for (int arc = first; arc < end; arc++) {
      int e = instance.edgeOfArc[arc];
      product[e] = shrink * (product[e] + step * productWithDirection[arc - first]);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Four sums, as the JIT may not reorder one. */
  private static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
