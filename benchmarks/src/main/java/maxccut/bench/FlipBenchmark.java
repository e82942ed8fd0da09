package maxccut.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.Solver;
import maxccut.internal.Stopwatch;
import maxccut.kflip.ClimbOptions;
import maxccut.search.Deadline;

/** Measures the fast engine against a plain search, on two threads, and on large graphs. */
public final class FlipBenchmark {
  private static final ClimbOptions FAST = ClimbOptions.defaults();

  private FlipBenchmark() {}

  /** Runs the parts named (plain, threads, scaling), or all. */
  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? List.of("plain", "threads", "scaling") : List.of(args);
    List<DeepStart> deep = DeepStart.deep();
    for (DeepStart instance : deep) {
      new PlainSearch(instance.graph(), instance.start()).smallestFlip(instance.radius() / 2);
      instance.seconds(instance.radius() - 1, FAST);
    }
    if (parts.contains("plain")) {
      compareWithPlain("Seconds to prove the radius of the deep colorings", deep);
      compareWithPlain(
          "The same on graphs that played no part in tuning",
          List.of(
              unseen("G7", 2, 10),
              unseen("G44", 4, 8),
              unseen("G52", 3, 10),
              unseen("G57", 3, 11),
              unseen("G60", 2, 14),
              unseen("G67", 2, 22)));
    }
    if (parts.contains("threads")) {
      compareThreads(deep);
    }
    if (parts.contains("scaling")) {
      Table.start("Seconds for a fixed k", "Graph", "k", "20 000 vertices", "200 000", "Ratio");
      scale("Torus, c = 2", 2, 16, LargeGraphs.torus(100, 200), LargeGraphs.torus(400, 500));
      scale(
          "Random, degree 5, c = 3",
          3,
          7,
          LargeGraphs.random(20_000, 50_000),
          LargeGraphs.random(200_000, 500_000));
    }
  }

  private static DeepStart unseen(String name, int c, int radius) {
    return annealed(name + ", c = " + c, GSet.graph(name), c, radius, 5000);
  }

  private static DeepStart annealed(
      String name, WeightedGraph graph, int c, int radius, int steps) {
    SolveOptions options = SolveOptions.defaults().withThreads(1).withSteps(steps);
    Coloring from =
        Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE).coloring();
    return DeepStart.climbed(name, graph, from, radius);
  }

  private static void compareWithPlain(String title, List<DeepStart> instances) {
    Table.start(title, "Instance", "k", "Plain", "Fast", "Plain / fast", "Prototype / fast");
    List<Double> overPlain = new ArrayList<>();
    List<Double> overPrototype = new ArrayList<>();
    for (DeepStart instance : instances) {
      Stopwatch clock = new Stopwatch();
      if (new PlainSearch(instance.graph(), instance.start()).smallestFlip(instance.radius()) > 0) {
        throw new IllegalStateException("the plain search improves " + instance.name());
      }
      double plain = clock.seconds();
      double fast = instance.medianSeconds(instance.radius(), FAST, 3);
      overPlain.add(plain / fast);
      overPrototype.add(instance.prototypeSeconds() / fast);
      Table.row(
          instance.name(),
          instance.radius(),
          plain,
          fast,
          plain / fast,
          ifKnown(instance.prototypeSeconds() / fast));
    }
    Table.row(
        "Geometric mean",
        "",
        "",
        "",
        Averages.geometricMean(overPlain),
        ifKnown(Averages.geometricMean(overPrototype)));
  }

  private static Object ifKnown(double number) {
    return Double.isNaN(number) ? "" : number;
  }

  /** Two whole searches side by side show what this machine's cores can give at best. */
  private static void compareThreads(List<DeepStart> instances) {
    Table.start(
        "Two threads", "Instance", "k", "Seconds on one", "Speed-up", "Two separate searches");
    List<Double> speedUps = new ArrayList<>();
    List<Double> ceilings = new ArrayList<>();
    for (DeepStart given : instances) {
      DeepStart instance = given;
      while (instance.seconds(instance.radius(), FAST) < 1.1) {
        int deeper = instance.radius() + Math.max(1, instance.radius() / 10);
        instance = DeepStart.climbed(given.name(), given.graph(), instance.start(), deeper);
      }
      DeepStart longer = instance;
      int k = longer.radius();
      double alone = longer.seconds(k, FAST);
      double speedUp = alone / longer.seconds(k, FAST.withThreads(2));
      CompletableFuture<Double> other =
          CompletableFuture.supplyAsync(() -> longer.seconds(k, FAST));
      double ceiling = alone / longer.seconds(k, FAST) + alone / other.join();
      speedUps.add(speedUp);
      ceilings.add(ceiling);
      Table.row(longer.name(), k, alone, speedUp, ceiling);
    }
    Table.row(
        "Geometric mean",
        "",
        "",
        Averages.geometricMean(speedUps),
        Averages.geometricMean(ceilings));
  }

  private static void scale(String name, int c, int k, WeightedGraph small, WeightedGraph large) {
    double smallSeconds = annealed(name, small, c, k, 500).medianSeconds(k, FAST, 5);
    double largeSeconds = annealed(name, large, c, k, 500).medianSeconds(k, FAST, 3);
    Table.row(name, k, smallSeconds, largeSeconds, largeSeconds / smallSeconds);
  }
}
