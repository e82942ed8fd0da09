package maxccut.heuristic.internal.anneal;

import java.util.List;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;

/** Population annealing: many replicas cool together, and better ones replace worse on the way. */
public final class Annealing {
  /** Once a run has this many sweeps per vertex, more time goes into more replicas. */
  private static final double SWEEPS_PER_VERTEX = 6;

  /**
   * How hard one block selects; 1 would sample the Boltzmann distribution. More blocks select less,
   * as what they gain by is to keep several valleys alive.
   */
  private static final double SELECTION = 1.5;

  private static final double LEAST_SELECTION = 0.4;

  /** More steps resample more gently, but each costs a few sweeps for values and copies. */
  private static final int TEMPERATURE_STEPS = 300;

  /** A short run takes fewer steps instead, so that those costs stay small. */
  private static final int MIN_SWEEPS_PER_STEP = 16;

  /** A report copies a coloring out, and is all that an interrupted run keeps of its state. */
  private static final int STEPS_PER_REPORT = 10;

  /** Enough for the last vertices to settle, at each of four temperatures below the schedule. */
  private static final int QUENCH_SWEEPS = 4;

  /** A longer pilot finds the temperatures more exactly, and delays the first good coloring. */
  private static final double PILOT_WORK_PER_STEP = 1e6;

  private static final double PILOT_SHARE = 0.1;

  /**
   * The population's size in cells of two bytes. More would leave the processor's cache far behind.
   */
  private static final int MAX_COLORS_HELD = 1 << 25;

  private final Kernel kernel;
  private final Workspace space;
  private final Schedule schedule;
  private final LaneGraph lanes;

  /** What one sweep of a block takes from the budget, as last measured. */
  private double sweepCost;

  /** Measures the graph in a pilot run. */
  public Annealing(Workspace space, Kernel kernel, int laneCount, Budget budget) {
    this.space = space;
    this.kernel = kernel;
    WeightedGraph graph = space.graph();
    int c = space.colorCount();
    double start = typicalField(graph);
    LaneGraph hotLanes = new LaneGraph(graph, c, laneCount, start, LaneGraph.HUB_HEAT);
    Population pilot = new Population(hotLanes, kernel, 1, space);
    int sweeps = (int) Math.max(2, Math.min(20, PILOT_WORK_PER_STEP / hotLanes.sweepWork));
    this.schedule = Schedule.measure(pilot, start, sweeps, budget.share(PILOT_SHARE));
    double before = budget.spent();
    pilot.sweep(schedule.cold() / 4, sweeps, budget);
    this.sweepCost = (budget.spent() - before) / (sweeps + 1);
    offerBest(pilot);
    this.lanes = new LaneGraph(graph, c, laneCount, schedule.hot(), LaneGraph.HUB_HEAT);
  }

  /** Returns the typical size of a vertex's gain in a random coloring. */
  private static double typicalField(WeightedGraph graph) {
    double[] squares = {0};
    graph.forEachEdge((u, v, weight) -> squares[0] += (double) weight * weight);
    return Math.sqrt(2 * squares[0] / graph.vertexCount());
  }

  /** Returns what a run of so many sweeps takes from a budget, as last measured. */
  public double costOf(double sweeps) {
    return sweeps * sweepCost;
  }

  /** Spends the budget on one run, and returns its best replica. */
  public int[] anneal(Budget budget) {
    double sweepsWanted = SWEEPS_PER_VERTEX * lanes.vertexCount;
    double fitting = MAX_COLORS_HELD / ((double) lanes.vertexCount * lanes.lanes * space.threads());
    int perThread = (int) Math.max(1, Math.min(fitting, budget.left() / sweepCost / sweepsWanted));
    return offerBest(cool(perThread, true, budget));
  }

  /** Spends the budget on a run without resampling, which leaves its replicas unrelated. */
  public List<int[]> sample(Budget budget, int most) {
    Population population = cool(1, false, budget);
    offerBest(population);
    return IntStream.range(0, Math.min(most, population.size()))
        .mapToObj(population::colors)
        .toList();
  }

  private Population cool(int blocksPerThread, boolean resampling, Budget budget) {
    int blocks = blocksPerThread * space.threads();
    Population population = new Population(lanes, kernel, blocks, space);
    double selection = Math.max(LEAST_SELECTION, SELECTION / Math.sqrt(blocks));
    double stepBudget = budget.left() / TEMPERATURE_STEPS;
    double temperature = schedule.hot();
    for (int step = 1; !budget.isOver(); step++) {
      int sweeps = (int) Math.max(MIN_SWEEPS_PER_STEP, stepBudget / sweepCost / blocksPerThread);
      double before = budget.spent();
      population.sweep(temperature, sweeps, budget);
      sweepCost = (budget.spent() - before) / (sweeps + 1.0) / blocksPerThread;
      if (step % STEPS_PER_REPORT == 0) {
        offerBest(population);
      }
      double next = schedule.at(budget.progress());
      if (resampling) {
        population.resample(selection * (1 / next - 1 / temperature));
      }
      temperature = next;
    }
    for (double share = 0.8; share > 0.1; share -= 0.2) {
      population.sweep(share * schedule.cold(), QUENCH_SWEEPS, budget);
    }
    return population;
  }

  private int[] offerBest(Population population) {
    int[] colors = population.colors(population.best());
    space.incumbent().offer(colors);
    return colors;
  }
}
