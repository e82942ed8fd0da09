package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.bench.support.Averages;
import maxccut.bench.support.Instance;
import maxccut.bench.support.Keeping;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Peers;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the solver on one thread, against MQLib's Burer2002 and published values. */
@Command(name = "SolveBenchmark", mixinStandardHelpOptions = true)
public final class SolveBenchmark implements Callable<Integer> {
  private static final String TUNED =
      "G22:2 G35:2 G55:2 G63:2 G70:2 G81:2 G22:3 G35:3 G81:3 G40:4 G64:4 G81:4";
  private static final String HUBS = "G58:2 G59:2 G63:2 G64:2";
  private static final String UNSEEN = "G25:2 G77:2 G56:3 G72:3 G42:4";
  private static final int SECONDS = 20;
  private static final int SHORT_SECONDS = 10;

  @Option(names = "--mqlib", description = "The MQLib executable.")
  private @Nullable Path mqlib;

  @Option(
      names = "--instances",
      description = "Those of the parts main and peer, as in G22:2,G35:3.")
  private String tuned = TUNED;

  @Parameters(
      description =
          "The parts to run: main, peer, hubs, shuffled, steady, colors, large. Default: all.")
  private List<String> parts =
      List.of("main", "peer", "hubs", "shuffled", "steady", "colors", "large");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SolveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int c = 2; c <= 5; c++) {
      Solver.solve(GSet.graph("G14"), c, seeded(1), Seconds.after(2), SolveListener.NONE);
    }
    for (String part : parts) {
      switch (part) {
        case "main" -> compareWithPaper(part, tuned, 3, SECONDS, false);
        case "hubs" -> compareWithPaper(part, HUBS, 1, SECONDS, true);
        case "shuffled" -> compareWithPaper(part, UNSEEN, 1, SECONDS, true);
        case "steady" -> compareWithPaper(part, "G64:4", 10, SHORT_SECONDS, true);
        case "peer" -> compareWithPeer();
        case "colors" -> manyColors();
        case "large" -> large();
        default -> throw new IllegalArgumentException("no part is called " + part);
      }
    }
    return 0;
  }

  private static void compareWithPaper(
      String part, String instances, int seeds, int seconds, boolean shuffle) throws IOException {
    Table.start(
        "%s: %d s, %d seeds%s".formatted(part, seconds, seeds, shuffle ? ", renumbered" : ""),
        "Instance",
        "Lowest",
        "Median",
        "Best in the paper");
    for (Instance instance : Instance.list(instances)) {
      WeightedGraph graph = shuffle ? LargeGraphs.shuffled(instance.graph()) : instance.graph();
      long[] values = new long[seeds];
      for (int seed = 1; seed <= seeds; seed++) {
        SolveResult result =
            Solver.solve(
                graph, instance.c(), seeded(seed), Seconds.after(seconds), SolveListener.NONE);
        values[seed - 1] = result.value();
        Keeping.offer(
            instance,
            shuffle ? LargeGraphs.unshuffled(result.coloring()) : result.coloring(),
            "solve",
            "make bench BENCH=Solve ARGS=" + part,
            seed,
            seconds);
      }
      Arrays.sort(values);
      Table.row(
          instance,
          values[0],
          values[(seeds - 1) / 2],
          instance.lookUp("data/paper-results.csv", "moh", "ls", "ilp"));
    }
  }

  private void compareWithPeer() throws IOException, InterruptedException {
    if (mqlib == null) {
      return;
    }
    Table.start(
        "Seconds to the value that Burer2002 has after 20 s",
        "Instance",
        "Value",
        "Burer2002",
        "solve, median of 3",
        "20 s / solve",
        "Burer2002 / solve");
    for (Instance instance : Instance.list(tuned).stream().filter(each -> each.c() == 2).toList()) {
      WeightedGraph graph = instance.graph();
      Peers.Reached peer = Peers.burer2002(mqlib, graph, SECONDS);
      double[] seconds = new double[3];
      for (int i = 0; i < seconds.length; i++) {
        SolveResult result =
            Solver.solve(
                graph,
                2,
                seeded(i + 1).withTarget(peer.value()),
                Seconds.after(SECONDS),
                SolveListener.NONE);
        seconds[i] = result.value() >= peer.value() ? result.seconds() : Double.POSITIVE_INFINITY;
      }
      double ours = Averages.median(seconds);
      Table.row(
          instance, peer.value(), peer.seconds(), ours, SECONDS / ours, peer.seconds() / ours);
    }
  }

  private static void manyColors() throws IOException {
    Table.start("More colors, 10 s, renumbered", "Instance", "solve", "Published");
    for (int c : new int[] {5, 6, 8}) {
      for (int number = 1; number <= 5; number++) {
        Instance instance = new Instance("G" + number, c);
        long value =
            Solver.solve(
                    LargeGraphs.shuffled(instance.graph()),
                    c,
                    seeded(1),
                    Seconds.after(SHORT_SECONDS),
                    SolveListener.NONE)
                .value();
        Table.row(instance, value, instance.lookUp("data/literature.csv", "value"));
      }
    }
  }

  private static void large() {
    Table.start("200 000 vertices, a million random edges, 30 s", "c", "Value", "Seconds");
    SolveResult result =
        Solver.solve(
            LargeGraphs.random(200_000, 1_000_000),
            3,
            seeded(1),
            Seconds.after(30),
            SolveListener.NONE);
    Table.row(3, result.value(), result.seconds());
  }

  private static SolveOptions seeded(long seed) {
    return SolveOptions.defaults().withThreads(1).withSeed(seed);
  }
}
