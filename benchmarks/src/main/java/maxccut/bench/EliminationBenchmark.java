package maxccut.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.bench.support.Table;
import maxccut.bench.support.ThreadClock;
import maxccut.bound.internal.patches.BallCover;
import maxccut.bound.internal.patches.MinFillOrder;
import maxccut.bound.internal.patches.Window;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.internal.exact.RegionSolver;
import maxccut.internal.searching.ColoringState;
import maxccut.search.Deadline;

/**
 * Compares the two optimizers' dynamic programs on the same balls of a torus, each in the kind of
 * order that suits it. Finding orders and building steps is not timed.
 */
final class EliminationBenchmark {
  private static final int WINDOWS = 8;
  private static final double SECONDS_PER_TURN = 0.1;
  private static final int TURNS = 3;

  /** Colors and radius. */
  private static final int[][] CASES = {{3, 3}, {3, 5}, {3, 7}, {4, 3}, {4, 5}, {5, 3}, {5, 5}};

  /** Two ways to solve one window. */
  private record WindowRace(Runnable byWindow, Runnable byRegion) {}

  private EliminationBenchmark() {}

  static void run() {
    Table table =
        new Table(
            "Microseconds of CPU time for the best cut of a ball in G32",
            "c",
            "Radius",
            "Window",
            "RegionSolver",
            "Ratio");
    for (int[] colorsAndRadius : CASES) {
      ScaledProblem problem = new ScaledProblem(GSet.graph("G32"), colorsAndRadius[0]);
      int radius = colorsAndRadius[1];
      List<WindowRace> races =
          BallCover.cover(problem, radius, radius, Deadline.never()).stream()
              .limit(WINDOWS)
              .map(window -> race(problem, window))
              .toList();
      double window = Double.POSITIVE_INFINITY;
      double region = Double.POSITIVE_INFINITY;
      for (int turn = 0; turn < TURNS; turn++) {
        window = Math.min(window, micros(races.stream().map(WindowRace::byWindow).toList()));
        region = Math.min(region, micros(races.stream().map(WindowRace::byRegion).toList()));
      }
      table.row(problem.c, radius, window, region, region / window);
    }
  }

  private static WindowRace race(ScaledProblem problem, Window window) {
    List<Integer> members = Arrays.stream(window.vertices).boxed().toList();
    int n = members.size();
    int[] weights = new int[window.edges.length];
    int[] ends = new int[2 * weights.length];
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int i = 0; i < weights.length; i++) {
      int u = problem.smallerEnd[window.edges[i]];
      int v = problem.largerEnd[window.edges[i]];
      weights[i] = (int) problem.graph.weightBetween(u, v);
      ends[2 * i] = members.indexOf(u);
      ends[2 * i + 1] = members.indexOf(v);
      builder.addEdge(ends[2 * i], ends[2 * i + 1], weights[i]);
    }
    WeightedGraph ball = builder.build();
    SplittableRandom random = new SplittableRandom(1);
    int[] listed =
        MinFillOrder.find(n, ends, problem.c, Double.MAX_VALUE, random, Deadline.never())
            .orElseThrow();
    int[] order = IntStream.range(0, n).map(i -> listed[n - 1 - i]).toArray();
    RegionSolver solver = new RegionSolver(ball, problem.c, random);
    ColoringState state = new ColoringState(ball, Coloring.of(problem.c, new int[n]));
    int[][] tables = window.newTables();

    int[] chosen = solver.solve(order, state);
    int[] colors = new int[n];
    IntStream.range(0, n).forEach(i -> colors[order[i]] = chosen[i]);
    long best = window.bestCut(weights, tables).stream().map(i -> weights[i]).sum();
    if (best != ball.value(Coloring.of(problem.c, colors))) {
      throw new IllegalStateException("the two programs disagree");
    }
    return new WindowRace(() -> window.bestCut(weights, tables), () -> solver.solve(order, state));
  }

  private static double micros(List<Runnable> solutions) {
    ThreadClock clock = new ThreadClock();
    long count = 0;
    for (; clock.seconds() < SECONDS_PER_TURN; count += solutions.size()) {
      solutions.forEach(Runnable::run);
    }
    return clock.seconds() * 1e6 / (double) count;
  }
}
