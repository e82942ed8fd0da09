package maxccut.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Table;
import maxccut.bench.support.ThreadClock;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.Solver;
import maxccut.kflip.ClimbOptions;
import maxccut.search.Deadline;

/** Measures the fast engine against a plain search, on two threads, and on large graphs. */
final class FlipBenchmark {
  private static final ClimbOptions FAST = ClimbOptions.defaults();

  /** Each comparison takes the first k that keeps the slower side busy for this long. */
  private static final double LEAST_SECONDS = 1;

  private FlipBenchmark() {}

  static void run(List<String> parts) {
    for (DeepStart instance : DeepStart.deep()) {
      new PlainSearch(instance.graph(), instance.start()).smallestFlip(instance.radius() / 2);
      instance.medianSeconds(instance.radius() * 2 / 3, 3);
    }
    if (parts.contains("plain")) {
      compareWithPlain(DeepStart.drawn());
    }
    if (parts.contains("threads")) {
      compareThreads(DeepStart.drawn());
    }
    if (parts.contains("scaling")) {
      Table table =
          new Table("Seconds for a fixed k", "Graph", "k", "20 000 vertices", "200 000", "Ratio");
      scale(table, "Torus, c = 2", 2, 16, LargeGraphs.torus(100, 200), LargeGraphs.torus(400, 500));
      scale(
          table,
          "Random, degree 5, c = 3",
          3,
          7,
          LargeGraphs.random(20_000, 50_000, false),
          LargeGraphs.random(200_000, 500_000, false));
    }
  }

  private static DeepStart annealed(
      String name, WeightedGraph graph, int c, int radius, int steps) {
    SolveOptions options = SolveOptions.defaults().withThreads(1).withSteps(steps);
    Coloring from =
        Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE).coloring();
    return DeepStart.climbed(name, graph, from, radius);
  }

  private static void compareWithPlain(List<DeepStart> instances) {
    Table table =
        new Table("Seconds to prove a radius", "Instance", "k", "Plain", "Fast", "Plain / fast");

    for (DeepStart given : instances) {
      DeepStart instance = given;
      int k = 1;
      double plain = 0;
      while (plain < LEAST_SECONDS) {
        k = deeper(k);
        instance = instance.withRadius(k);
        ThreadClock clock = new ThreadClock();
        if (new PlainSearch(instance.graph(), instance.start()).smallestFlip(k) > 0) {
          throw new IllegalStateException("the plain search improves " + instance.name());
        }
        plain = clock.seconds();
      }
      double fast = instance.medianSeconds(k, 3);

      table.row(instance.name(), k, plain, fast, plain / fast);
    }
    table.means(4);
  }

  private static int deeper(int k) {
    return k + Math.max(1, k / 8);
  }

  /** Two whole searches side by side show what this machine's cores can give at best. */
  private static void compareThreads(List<DeepStart> instances) {
    Table table =
        new Table(
            "Two threads", "Instance", "k", "Seconds on one", "Speed-up", "Two separate searches");

    for (DeepStart given : instances) {
      DeepStart instance = given;
      while (instance.wallSeconds(instance.radius(), FAST) < LEAST_SECONDS) {
        instance = instance.withRadius(deeper(instance.radius()));
      }
      DeepStart longer = instance;
      int k = longer.radius();
      double alone = longer.wallSeconds(k, FAST);
      double speedUp = alone / longer.wallSeconds(k, FAST.withThreads(2));
      CompletableFuture<Double> other =
          CompletableFuture.supplyAsync(() -> longer.wallSeconds(k, FAST));
      double ceiling = alone / longer.wallSeconds(k, FAST) + alone / other.join();

      table.row(longer.name(), k, alone, speedUp, ceiling);
    }
    table.means(3, 4);
  }

  private static void scale(
      Table table, String name, int c, int k, WeightedGraph small, WeightedGraph large) {
    double smallSeconds = annealed(name, small, c, k, 500).medianSeconds(k, 5);
    double largeSeconds = annealed(name, large, c, k, 500).medianSeconds(k, 3);
    table.row(name, k, smallSeconds, largeSeconds, largeSeconds / smallSeconds);
  }
}
