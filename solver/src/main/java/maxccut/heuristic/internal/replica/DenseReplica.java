package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.dense.RowKernel.MARK;

import maxccut.heuristic.internal.dense.RowSum;

/**
 * A replica for c = 2 on a matrix. A move's loss is the field times the scale, which has a sign.
 */
class DenseReplica extends MatrixReplica {
  /** For each vertex, its weight to color 1 less that to color 0. */
  final RowSum field;

  DenseReplica(SweepGraph graph) {
    super(graph);
    this.field = new RowSum(matrix, 1);
  }

  @Override
  void store() {
    field.addAll(-1);
    for (int v = 0; v < scale.length; v++) {
      if (v < colors.length && colors[v] == 1) {

        field.add(v, 1);
        scale[v] = moves(v) ? -scale[v] : scale[v];
        work += rowWork;
      }
      field.settled[v] += moves(v) ? 0 : MARK;
    }
    field.settle();
  }

  @Override
  void sweep(double temperature) {
    float heat = (float) temperature;
    int window = nextWindow();
    int v = kernel.firstBelow(field.settled, scale, ROW_NOISE, window, heat, 0, 0);
    while (v < colors.length) {
      offer(v, allowed(v, window, heat));
      v = kernel.firstBelow(field.settled, scale, ROW_NOISE, window, heat, 0, v + 1);
    }
    field.settle();
    work += scanWork;
  }

  private void offer(int v, float allowed) {
    int sum = field.at(v);
    float loss = (float) sum * scale[v];
    if (loss < allowed) {
      int spin = 1 - 2 * colors[v];
      noteLoss(loss);
      value -= (double) (spin * sum) * (double) matrix.unit;
      colors[v] ^= 1;
      scale[v] = -scale[v];
      field.add(v, spin);
      work += rowWork;
    }
  }
}
