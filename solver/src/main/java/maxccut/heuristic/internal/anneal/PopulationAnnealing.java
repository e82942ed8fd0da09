package maxccut.heuristic.internal.anneal;

import static maxccut.heuristic.internal.anneal.PopulationTuning.*;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.Schedule;

/** Population annealing: many replicas cool together, and better ones replace worse on the way. */
public final class PopulationAnnealing {

  /** The work that the vector kernel has done in this JVM, by the number of colors. */
  private static final AtomicLongArray WORK_DONE = new AtomicLongArray(Kernel.MOST_COLORS + 1);

  private final Kernel kernel;
  private final Workspace space;
  private final Schedule schedule;
  private final LaneGraph lanes;

  /** Prepares runs with so many of the colors, which must {@link #fit}. */
  public PopulationAnnealing(Workspace space, int colorCount, Schedule schedule, Kernel kernel) {
    this.space = space;
    this.kernel = kernel;
    this.schedule = schedule;
    this.lanes = new LaneGraph(space.graph(), colorCount, schedule.hot());
  }

  /** Returns whether the lanes can hold so many colors, and tell the weights apart. */
  public static boolean fit(Workspace space, int colorCount, Schedule schedule) {
    WeightedGraph graph = space.graph();
    int coarse = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      long heaviest = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        heaviest = Math.max(heaviest, Math.abs(graph.weight(arc)));
      }
      coarse += heaviest > WIDEST_RANGE * schedule.cold() ? 1 : 0;
    }
    return colorCount <= Kernel.MOST_COLORS
        && (long) graph.vertexCount() * Kernel.LANES * space.threads() <= 4L * MAX_COLORS_HELD
        && coarse <= colorCount + COARSE_SHARE * graph.vertexCount()
        && schedule.hot() <= WIDEST_COOLING * schedule.cold()
        && (schedule.hasOneStage() || colorCount > 2);
  }

  /** Returns whether this JVM has compiled the vector kernel for so many colors. */
  public static boolean hasRun(int colorCount) {
    return WORK_DONE.get(colorCount) >= WORK_TO_COMPILE;
  }

  /** Spends the budget on one run, and returns some of its best replicas, the best first. */
  public List<int[]> anneal(Budget budget, int most) {
    double sweepsWanted = SWEEPS_PER_VERTEX * lanes.vertexCount;
    double fitting =
        MAX_COLORS_HELD / ((double) lanes.vertexCount * Kernel.LANES * space.threads());
    double affordable = budget.workLeft() / lanes.sweepWork / sweepsWanted;
    return best(cool((int) Math.max(1, Math.min(fitting, affordable)), true, budget), most);
  }

  /** Spends the budget on a run without resampling, which leaves its replicas unrelated. */
  public List<int[]> sample(Budget budget, int most) {
    return best(cool(1, false, budget), most);
  }

  private Population cool(int blocksPerThread, boolean resampling, Budget budget) {
    int blocks = blocksPerThread * space.threads();
    Population population = new Population(lanes, kernel, blocks, space);
    double selection = Math.max(LEAST_SELECTION, SELECTION / Math.sqrt(blocks));
    double allSweeps = budget.workLeft() / lanes.sweepWork / blocksPerThread;
    int sweeps = (int) Math.max(MIN_SWEEPS_PER_STEP, allSweeps / TEMPERATURE_STEPS);
    double temperature = schedule.hot();
    for (int step = 1; !budget.isOver(); step++) {
      population.sweep(temperature, sweeps, budget);
      WORK_DONE.addAndGet(
          lanes.colorCount, kernel.usesVectors() ? lanes.sweepWork * sweeps * blocks : 0);
      if (step % STEPS_PER_REPORT == 0) {
        space.incumbent().offer(population.colors(population.best()));
      }
      double next = Math.min(temperature, schedule.inLastStage(budget.progress(0)));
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

  private static List<int[]> best(Population population, int most) {
    return IntStream.range(0, population.size())
        .boxed()
        .sorted(Comparator.comparingDouble(replica -> -population.value(replica)))
        .limit(most)
        .map(population::colors)
        .toList();
  }
}
