package maxccut.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Incumbent;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.anneal.Population;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;

/**
 * Compares the vector kernel with a plain annealer. It uses many fresh JVMs, since one that fails
 * to compile the kernel to vector code would be many times slower.
 */
final class KernelBenchmark {
  private static final int JVMS_PER_CASE = 5;
  private static final double ROUND_SECONDS = 0.1;
  private static final int WARM_UP_ROUNDS = 20;
  private static final int ROUNDS = 3;

  /** Graph, c and a temperature at which the solver spends its time. */
  private static final String[][] CASES = {
    {"G22", "2", "1.1"}, {"G22", "3", "0.7"}, {"G64", "4", "0.5"}, {"G81", "3", "0.35"}
  };

  private KernelBenchmark() {}

  static void run() {
    Table table =
        new Table(
            "Nanoseconds per attempted move, in " + JVMS_PER_CASE + " fresh JVMs each",
            "Instance",
            "Vector",
            "Plain",
            "Lowest ratio",
            "Share of the speed with AVX2");
    boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
    for (String[] arguments : CASES) {
      DoubleSummaryStatistics vector = new DoubleSummaryStatistics();
      DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
      double lowest = Double.POSITIVE_INFINITY;
      for (int jvm = 0; jvm < JVMS_PER_CASE; jvm++) {
        double[] nanos = probe(arguments);
        vector.accept(nanos[0]);
        plain.accept(nanos[1]);
        lowest = Math.min(lowest, nanos[1] / nanos[0]);
      }
      table.row(
          arguments[0] + ", c = " + arguments[1],
          vector.getAverage(),
          plain.getAverage(),
          lowest,
          x86 ? vector.getAverage() / probe(arguments, "-XX:UseAVX=2")[0] : "");
    }
  }

  private static double[] probe(String[] arguments, String... flags) {
    List<String> options = new ArrayList<>(List.of(flags));
    options.addAll(List.of("--add-modules=jdk.incubator.vector", "-XX:+UseG1GC"));
    return Subprocess.inFreshJvm(options, KernelBenchmark.class, arguments);
  }

  /** Prints the nanoseconds of both in this JVM, for a graph, c and temperature. */
  public static void main(String[] args) {
    WeightedGraph graph = GSet.graph(args[0]);
    int n = graph.vertexCount();
    int c = Integer.parseInt(args[1]);
    double temperature = Double.parseDouble(args[2]);
    SplittableRandom random = new SplittableRandom(1);
    Coloring start = Coloring.of(c, random.ints(n, 0, c).toArray());
    try (Crew crew = new Crew(1)) {
      Workspace space =
          new Workspace(graph, c, new Incumbent(graph, start, best -> {}), crew, 1, random);
      LaneGraph lanes = new LaneGraph(graph, c, temperature);
      Population population = new Population(lanes, Kernel.fastest(), 1, space);
      Budget budget = Budget.ofWork(1, Deadline.never());
      Runnable vector = () -> population.sweep(temperature, 100, budget);
      ColoringState state = new ColoringState(graph, start);
      Runnable plain = () -> plainSweep(state, temperature, random);
      nanos(vector, WARM_UP_ROUNDS);
      nanos(plain, 2);
      System.out.println(
          nanos(vector, ROUNDS) / (100.0 * n * Kernel.LANES) + " " + nanos(plain, ROUNDS) / n);
    }
  }

  /** The textbook Metropolis annealer, with a table of gains. */
  private static void plainSweep(ColoringState state, double temperature, SplittableRandom random) {
    int c = state.colorCount();
    for (int v = 0; v < state.graph().vertexCount(); v++) {
      int color = (state.colorOf(v) + random.nextInt(1, c)) % c;
      long gain = state.gain(v, color);
      if (gain >= 0 || random.nextDouble() < Math.exp(gain / temperature)) {
        state.move(v, color);
      }
    }
  }

  /** Returns the time of one call, in the fastest of some rounds. */
  private static double nanos(Runnable task, int rounds) {
    double fastest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      Stopwatch clock = new Stopwatch();
      int calls = 0;
      for (; clock.seconds() < ROUND_SECONDS; calls++) {
        task.run();
      }
      fastest = Math.min(fastest, clock.seconds() * 1e9 / calls);
    }
    return fastest;
  }
}
