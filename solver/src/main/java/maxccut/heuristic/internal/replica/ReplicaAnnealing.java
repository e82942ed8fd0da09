package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.function.DoubleUnaryOperator;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi) of single colorings of one graph. A sweep
 * takes time linear in n, plus the degrees of the vertices that move. Memory is linear in n + m for
 * any c. Several threads may anneal at once; none of the methods charges its budget.
 */
public final class ReplicaAnnealing {

  private final SweepGraph graph;
  private final int c;
  private final Moves moves;
  private final Schedule schedule;
  private final Annealed pilot;

  /** Measures the graph in a pilot run, which hurries once its budget is over. */
  public ReplicaAnnealing(WeightedGraph exact, int c, long seed, Budget budget) {
    this(new SweepGraph(exact), c, Moves.SINGLE, Double.POSITIVE_INFINITY, seed, budget);
  }

  /** Does the same with moves that the graph and c allow, up to a temperature. */
  public ReplicaAnnealing(
      SweepGraph graph, int c, Moves moves, double hottest, long seed, Budget budget) {
    this.graph = graph;
    this.c = c;
    this.moves = moves;
    Replica replica = Replica.of(graph, c, moves, new int[graph.vertexCount], seed);
    this.schedule = Pilot.measure(replica, hottest, budget);
    quench(replica, budget);
    this.pilot =
        new Annealed(
            graph.inExactOrder(replica.colors),
            replica.value,
            replica.work + 4L * graph.head.length);
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Returns what the pilot run ended with. */
  public Annealed pilot() {
    return pilot;
  }

  /** Returns whether a vertex is offered all colors alike, and not only those that are near. */
  public boolean offersAllColors() {
    return graph.hasFewColors(c);
  }

  /** Returns about the work of a sweep, on average over a run. */
  public double sweepWork() {
    return sweepWork(graph, c, moves);
  }

  /** The same for any moves. */
  public static double sweepWork(SweepGraph graph, int c, Moves moves) {
    int n = graph.vertexCount;
    if (graph.matrix != null) {
      double rows = moves == Moves.CHAINS ? USUAL_CHAIN * CHAIN_ROWS : c == 2 ? 0.1 : 0.3;
      return rows * n * (double) MatrixReplica.rowWork(graph.matrix);
    }
    if (graph.limits != null) {
      return SizedReplica.sweepWork(graph, graph.limits);
    }
    if (moves == Moves.PAIRS) {
      return pairSweepWork(n, graph.arcCount, c);
    }
    double arcs = usualMoves(n, graph.arcCount);
    return c == 2 ? n + arcs : graph.hasFewColors(c) ? 2.0 * (c - 1) * n + 2 * arcs : n + 15 * arcs;
  }

  /** The same for pairs, before the graph is laid out. */
  public static double pairSweepWork(int n, int arcCount, int c) {
    return 2.0 * (c - 1) * n + 3 * usualMoves(n, arcCount) + (double) PAIR_WORK * arcCount;
  }

  private static double usualMoves(int n, int arcCount) {
    return 0.2 * (arcCount + (double) MOVE_WORK * n);
  }

  /**
   * Anneals from scratch, for so much work or until the budget is over. It starts with one color
   * for all, which spares a graph of mostly negative edges the walls between domains.
   */
  public Annealed anneal(long seed, double work, Budget budget) {
    int[] start = new int[graph.vertexCount];
    return graph.hasMatrix() && c > 2 && schedule.hasOneStage()
        ? reheat(start, EARLY_START, seed, work, budget)
        : cool(Replica.of(graph, c, moves, start, seed), schedule::at, work, budget);
  }

  /** Anneals a coloring from a share of the last stage on. The result may be worse. */
  public Annealed reheat(int[] start, double from, long seed, double work, Budget budget) {
    return cool(
        Replica.of(graph, c, moves, start, seed),
        progress -> schedule.inLastStage(from + (1 - from) * progress),
        work,
        budget);
  }

  /** Makes the moves that gain, for so many sweeps. That needs no temperatures, and so no pilot. */
  public static Annealed descend(
      SweepGraph graph, int c, Moves moves, int[] start, int sweeps, long seed) {
    Replica replica = Replica.of(graph, c, moves, start, seed);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      replica.sweep(0);
    }
    return new Annealed(graph.inExactOrder(replica.colors), replica.value, replica.work);
  }

  private Annealed cool(
      Replica replica, DoubleUnaryOperator temperatures, double work, Budget budget) {
    int sweepsPerStep = 1 + VISITS_PER_STEP / (graph.vertexCount + 100);
    int[] best = replica.colors.clone();
    double bestValue = Double.NEGATIVE_INFINITY;
    double first = budget.progress(0);
    double spent = 0;
    double tail = graph.hasMatrix() ? DENSE_TAIL : 0;
    for (double progress = 0; progress < 1 && first < 1; ) {
      double temperature =
          progress < 1 - tail
              ? temperatures.applyAsDouble(progress / (1 - tail))
              : schedule.cold() * (1 - progress) / tail;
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
    if (replica.value >= bestValue || !graph.hasMatrix()) {
      return new Annealed(
          graph.inExactOrder(replica.value >= bestValue ? replica.colors : best),
          Math.max(replica.value, bestValue),
          replica.work);
    }
    // The best was seen warm, and on a dense graph some of its many moves may still gain.
    Annealed frozen =
        descend(
            graph,
            c,
            Moves.SINGLE,
            graph.inExactOrder(best),
            FREEZING_SWEEPS,
            replica.nextWindow());
    return new Annealed(frozen.colors(), bestValue + frozen.gain(), replica.work + frozen.work());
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
