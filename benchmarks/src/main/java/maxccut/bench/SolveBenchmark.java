package maxccut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares the solver with MOH and with MQLib's Burer2002, each on one thread. */
@Command(name = "SolveBenchmark", mixinStandardHelpOptions = true)
public final class SolveBenchmark implements Callable<Integer> {
  private static final String TUNED =
      "G22:2 G35:2 G55:2 G63:2 G70:2 G81:2 G22:3 G35:3 G81:3 G40:4 G64:4 G81:4";
  private static final String UNSEEN = "G25:2 G77:2 G56:3 G72:3 G42:4";
  private static final int SECONDS = 20;

  private record Contest(
      String name, List<Future<Long>> ours, Future<Long> moh, Future<String> burer) {}

  @Option(names = "--mqlib", description = "The MQLib executable.")
  private @Nullable Path mqlib;

  @Option(names = "--jobs", description = "Runs side by side.")
  private int jobs = 1;

  @Parameters(description = "The parts to run: main, shuffled, large. Default: all.")
  private List<String> parts = List.of("main", "shuffled", "large");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SolveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    for (int c = 2; c <= 4; c++) {
      Solver.solve(GSet.graph("G14"), c, seeded(1), Seconds.after(2), SolveListener.NONE);
    }
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    if (parts.contains("main")) {
      compare(
          pool,
          "20 s each: the median of three seeds for solve, one seed for the others",
          TUNED,
          3,
          false);
    }
    if (parts.contains("shuffled")) {
      compare(pool, "Other graphs with their vertices shuffled, one seed, 20 s", UNSEEN, 1, true);
    }
    if (parts.contains("large")) {
      Table.start("200 000 vertices, a million random edges, 30 s", "c", "Value", "Seconds");
      WeightedGraph graph = LargeGraphs.random(200_000, 1_000_000);
      SolveResult result =
          Solver.solve(graph, 3, SolveOptions.defaults(), Seconds.after(30), SolveListener.NONE);
      Table.row(3, result.value(), result.seconds());
    }
    pool.shutdown();
    return 0;
  }

  /** All runs are queued first, so that no job waits for the end of a row. */
  private void compare(ExecutorService pool, String title, String cases, int seeds, boolean shuffle)
      throws InterruptedException, ExecutionException {
    List<Contest> contests = new ArrayList<>();
    for (String instance : cases.split(" ", -1)) {
      String name = instance.substring(0, instance.indexOf(':'));
      int c = Integer.parseInt(instance.substring(name.length() + 1));
      WeightedGraph graph = shuffle ? LargeGraphs.shuffled(GSet.graph(name)) : GSet.graph(name);
      Path peer = c == 2 ? mqlib : null;
      contests.add(
          new Contest(
              name + ", c = " + c,
              LongStream.rangeClosed(1, seeds)
                  .mapToObj(seed -> pool.submit(() -> solve(graph, c, seed)))
                  .toList(),
              pool.submit(() -> moh(graph, c)),
              pool.submit(() -> peer == null ? "" : String.valueOf(burer(peer, graph)))));
    }
    Table.start(title, "Instance", "solve", "MOH", "Burer2002");
    for (Contest contest : contests) {
      double[] values = new double[seeds];
      for (int i = 0; i < seeds; i++) {
        values[i] = contest.ours().get(i).get().doubleValue();
      }
      Table.row(
          contest.name(), Averages.median(values), contest.moh().get(), contest.burer().get());
    }
  }

  private static long solve(WeightedGraph graph, int c, long seed) {
    return Solver.solve(graph, c, seeded(seed), Seconds.after(SECONDS), SolveListener.NONE).value();
  }

  private static long moh(WeightedGraph graph, int c) {
    return Moh.solve(graph, c, seeded(1), Seconds.after(SECONDS), SolveListener.NONE).value();
  }

  /** MQLib prints its limit, the heuristic, the file, the value, its time and a history. */
  private static long burer(Path mqlib, WeightedGraph graph)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("maxccut-bench-", ".txt");
    GraphFiles.write(file, graph);
    String line =
        Subprocess.firstLine(
            List.of(
                mqlib.toString(),
                "-fM",
                file.toString(),
                "-h",
                "BURER2002",
                "-r",
                "" + SECONDS,
                "-s",
                "1"));
    Files.delete(file);
    String rest = line.substring(line.lastIndexOf("\",") + 2);
    return Math.round(Double.parseDouble(rest.substring(0, rest.indexOf(','))));
  }

  private static SolveOptions seeded(long seed) {
    return SolveOptions.defaults().withThreads(1).withSeed(seed);
  }
}
