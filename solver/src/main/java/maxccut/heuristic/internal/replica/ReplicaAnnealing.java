package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.function.DoubleUnaryOperator;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi) of single colorings of one graph. A sweep
 * takes time linear in n, plus the degrees of the vertices that move. Memory is linear in n + m for
 * any c. Several threads may anneal at once; none of the methods charges its budget.
 */
public final class ReplicaAnnealing {

  private final SweepGraph graph;
  private final Schedule schedule;
  private final WorkedColors pilot;

  /** Measures the graph in a pilot run, which hurries once its budget is over. */
  public ReplicaAnnealing(WeightedGraph exact, int c, long seed, Budget budget) {
    this(exact, c, false, seed, budget);
  }

  /** Does the same, and may also move two vertices at once if it {@link #offersAllColors}. */
  public ReplicaAnnealing(
      WeightedGraph exact, int c, boolean movesPairs, long seed, Budget budget) {
    this.graph = new SweepGraph(exact, c, movesPairs);
    Replica replica = Replica.of(graph, new int[graph.vertexCount], seed);
    this.schedule = Pilot.measure(replica, budget);
    quench(replica, budget);
    this.pilot =
        new WorkedColors(graph.inExactOrder(replica.colors), replica.work + 4L * graph.head.length);
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Returns what the pilot run ended with. */
  public WorkedColors pilot() {
    return pilot;
  }

  /** Returns whether a vertex is offered all colors alike, and not only those that are near. */
  public boolean offersAllColors() {
    return graph.hasFewColors();
  }

  /** Returns about the work of a sweep, on average over a run. */
  public double sweepWork() {
    double moves = 0.2 * (graph.head.length + (double) MOVE_WORK * graph.vertexCount);
    if (graph.movesPairs) {
      return 2.0 * (graph.colorCount - 1) * graph.vertexCount
          + 3 * moves
          + (double) PAIR_WORK * graph.head.length;
    }
    return graph.colorCount == 2
        ? graph.vertexCount + moves
        : graph.hasFewColors()
            ? 2.0 * (graph.colorCount - 1) * graph.vertexCount + 2 * moves
            : graph.vertexCount + 15 * moves;
  }

  /**
   * Anneals from scratch, for so much work or until the budget is over. It starts with one color
   * for all, which spares a graph of mostly negative edges the walls between domains.
   */
  public WorkedColors anneal(long seed, double work, Budget budget) {
    return cool(Replica.of(graph, new int[graph.vertexCount], seed), schedule::at, work, budget);
  }

  /** Anneals a coloring from a share of the last stage on. The result is no worse. */
  public WorkedColors reheat(int[] start, double from, long seed, double work, Budget budget) {
    return cool(
        Replica.of(graph, start, seed),
        progress -> schedule.inLastStage(from + (1 - from) * progress),
        work,
        budget);
  }

  private WorkedColors cool(
      Replica replica, DoubleUnaryOperator temperatures, double work, Budget budget) {
    int sweepsPerStep = 1 + VISITS_PER_STEP / (graph.vertexCount + 100);
    int[] best = replica.colors.clone();
    double bestValue = 0;
    double first = budget.progress(0);
    double spent = 0;
    for (double progress = 0; progress < 1 && first < 1; ) {
      double temperature = temperatures.applyAsDouble(progress);
      for (int sweep = 0; sweep < sweepsPerStep; sweep++) {
        replica.sweep(temperature);
      }
      if (progress > KEEPING_FROM && replica.value > bestValue) {
        bestValue = replica.value;
        System.arraycopy(replica.colors, 0, best, 0, best.length);
      }
      double before = spent;
      spent = Math.max(replica.work / work, (budget.progress(replica.work) - first) / (1 - first));
      progress = spent / (1 - Math.min(MOST_QUENCH_SHARE, QUENCH_STEPS * (spent - before)));
    }
    quench(replica, budget);
    return new WorkedColors(
        graph.inExactOrder(replica.value >= bestValue ? replica.colors : best), replica.work);
  }

  /** Freezes a replica, with a single sweep once the deadline has come. */
  private void quench(Replica replica, Budget budget) {
    for (int sweep = 1; sweep <= MOST_QUENCH_SWEEPS; sweep++) {
      double before = replica.value;
      boolean last = budget.deadline().expired() || (sweep > 2 && budget.secondsLeft() == 0);
      replica.sweep(last || sweep > 3 ? 0 : schedule.cold() / (1 << sweep));
      if (last || (sweep > 3 && replica.value <= before)) {
        return;
      }
    }
  }
}
