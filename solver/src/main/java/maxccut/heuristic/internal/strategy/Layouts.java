package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.dense.RowKernel;
import maxccut.heuristic.internal.dense.ScalarRows;
import maxccut.heuristic.internal.dense.WeightMatrix;
import maxccut.heuristic.internal.replica.SweepGraph;
import org.jspecify.annotations.Nullable;

/** A graph as arcs and as a matrix, each laid out when it is first needed. */
final class Layouts {
  /** The time limits of all searches in this JVM so far. */
  private static final DoubleAdder SECONDS_GIVEN = new DoubleAdder();

  private final WeightedGraph graph;
  private final Supplier<Kernel> kernel;
  private final boolean timed;
  private @Nullable SweepGraph arcs;
  private @Nullable SweepGraph matrix;
  private @Nullable WeightMatrix weights;

  Layouts(WeightedGraph graph, Supplier<Kernel> kernel, Budget whole) {
    this.graph = graph;
    this.kernel = kernel;
    this.timed = Double.isFinite(whole.secondsLeft());
    SECONDS_GIVEN.add(whole.secondsLeft());
  }

  /** Returns the layout on which single moves are faster. */
  SweepGraph forSingleMoves() {
    boolean dense =
        graph.vertexCount() >= FEWEST_ROWS
            && density() >= DENSE
            && (density() >= DENSE_WITHOUT_VECTORS || !timed || !(rows() instanceof ScalarRows));
    return dense && !weights().isCoarse() ? matrix() : arcs();
  }

  /** Returns whether a matrix would take neither too much memory nor too many of the digits. */
  boolean allowsMatrix() {
    return (graph.vertexCount() <= MOST_SPARSE_ROWS || density() >= LEAST_DENSITY)
        && !weights().isCoarse();
  }

  /** Returns whether there is a matrix that has the exact weights. */
  boolean hasExactMatrix() {
    return weights != null && weights.unit == 1;
  }

  SweepGraph arcs() {
    if (arcs == null) {
      arcs = new SweepGraph(graph);
    }
    return arcs;
  }

  SweepGraph matrix() {
    if (matrix == null) {
      matrix = new SweepGraph(graph, weights(), null);
    }
    return matrix;
  }

  private WeightMatrix weights() {
    if (weights == null) {
      weights = new WeightMatrix(graph, rows());
    }
    return weights;
  }

  /** Both kernels give the same colors, so the clock may choose between them. */
  private RowKernel rows() {
    return SECONDS_GIVEN.sum() >= SECONDS_FOR_VECTOR_ROWS ? kernel.get().rows() : new ScalarRows();
  }

  private double density() {
    return 2.0 * graph.edgeCount() / graph.vertexCount() / graph.vertexCount();
  }
}
