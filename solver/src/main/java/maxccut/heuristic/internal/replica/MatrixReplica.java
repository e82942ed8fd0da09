package maxccut.heuristic.internal.replica;

import static java.util.Objects.requireNonNull;
import static maxccut.heuristic.internal.dense.RowKernel.GROUP;
import static maxccut.heuristic.internal.dense.RowKernel.WINDOWS;
import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import maxccut.heuristic.internal.dense.RowKernel;
import maxccut.heuristic.internal.dense.WeightMatrix;

/**
 * A replica on a matrix. The kernel looks for the next vertex whose loss passes, by sums that may
 * lack the last few moves. That vertex is then checked with them.
 */
abstract class MatrixReplica extends Replica {
  /** The noise as the kernel takes it. */
  static final float[] ROW_NOISE = new float[WINDOWS + GROUP];

  static {
    for (int i = 0; i < ROW_NOISE.length; i++) {
      ROW_NOISE[i] = (float) NOISE[i % WINDOWS];
    }
  }

  final WeightMatrix matrix;
  final RowKernel kernel;

  /** What turns a vertex's loss into one at its own heat: infinite where it must not move. */
  final float[] scale;

  final long rowWork;
  final long scanWork;

  MatrixReplica(SweepGraph graph) {
    super(graph);
    this.matrix = requireNonNull(graph.matrix);
    this.kernel = matrix.kernel();
    this.scale = new float[matrix.length];
    this.rowWork = rowWork(matrix);
    this.scanWork = matrix.length / SCANNED_PER_WORK;
    for (int v = 0; v < scale.length; v++) {
      scale[v] =
          moves(v) ? (float) (graph.coolness[v] * (double) matrix.unit) : Float.POSITIVE_INFINITY;
    }
  }

  static long rowWork(WeightMatrix matrix) {
    return ROW_MOVE_WORK + (matrix.length + 3L * matrix.rowLength()) / ADDED_PER_WORK;
  }

  final boolean moves(int v) {
    return v < graph.vertexCount && v != matrix.held;
  }

  static float allowed(int v, int window, float temperature) {
    return ROW_NOISE[(v + window) % WINDOWS] * temperature;
  }
}
