package maxccut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongFunction;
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

  @Option(names = "--mqlib", description = "The MQLib executable.")
  private @Nullable Path mqlib;

  @Option(names = "--jobs", description = "Runs side by side.")
  private int jobs = 1;

  @Parameters(description = "The parts to run: moh, main, shuffled, large. Default: all.")
  private List<String> parts = List.of("moh", "main", "shuffled", "large");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SolveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    for (int c = 2; c <= 3; c++) {
      Solver.solve(GSet.graph("G14"), c, seeded(1), Limits.after(2), SolveListener.NONE);
    }
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    if (parts.contains("moh")) {
      Table.start("MOH in 10 s", "Graph", "c = 2", "c = 3", "c = 4");
      for (String name : List.of("G1", "G14", "G43")) {
        List<Future<Long>> values = new ArrayList<>();
        for (int c : new int[] {2, 3, 4}) {
          values.add(pool.submit(() -> moh(GSet.graph(name), c, 10, 1)));
        }
        Table.row(name, values.get(0).get(), values.get(1).get(), values.get(2).get());
      }
    }
    if (parts.contains("main")) {
      compare(pool, "Median of three seeds in 20 s", TUNED, 3, false);
    }
    if (parts.contains("shuffled")) {
      compare(pool, "Other graphs with their vertices shuffled, one seed, 20 s", UNSEEN, 1, true);
    }
    if (parts.contains("large")) {
      Table.start("200 000 vertices, a million random edges, 30 s", "c", "Value", "Seconds");
      WeightedGraph graph = LargeGraphs.random(200_000, 1_000_000);
      SolveResult result =
          Solver.solve(graph, 3, SolveOptions.defaults(), Limits.after(30), SolveListener.NONE);
      Table.row(3, result.value(), result.seconds());
    }
    pool.shutdown();
    return 0;
  }

  private void compare(ExecutorService pool, String title, String cases, int seeds, boolean shuffle)
      throws IOException, InterruptedException, ExecutionException {
    Table.start(title, "Instance", "solve", "MOH", "Burer2002");
    Path file = Files.createTempFile("maxccut-bench-", ".txt");
    for (String instance : cases.split(" ", -1)) {
      String name = instance.substring(0, instance.indexOf(':'));
      int c = Integer.parseInt(instance.substring(name.length() + 1));
      WeightedGraph graph = shuffle ? LargeGraphs.shuffled(GSet.graph(name)) : GSet.graph(name);
      GraphFiles.write(file, graph);
      Path peer = c == 2 ? mqlib : null;
      List<Future<Long>> ours = submit(pool, seeds, seed -> () -> solve(graph, c, seed));
      List<Future<Long>> moh = submit(pool, seeds, seed -> () -> moh(graph, c, 20, seed));
      List<Future<Long>> burer =
          peer == null ? List.of() : submit(pool, seeds, seed -> () -> burer(peer, file, seed));
      Table.row(name + ", c = " + c, median(ours), median(moh), median(burer));
    }
    Files.delete(file);
  }

  private static List<Future<Long>> submit(
      ExecutorService pool, int seeds, LongFunction<Callable<Long>> run) {
    List<Future<Long>> values = new ArrayList<>();
    for (long seed = 1; seed <= seeds; seed++) {
      values.add(pool.submit(run.apply(seed)));
    }
    return values;
  }

  private static Object median(List<Future<Long>> futures)
      throws InterruptedException, ExecutionException {
    long[] values = new long[futures.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = futures.get(i).get();
    }
    Arrays.sort(values);
    return values.length == 0 ? "" : values[values.length / 2];
  }

  private static long solve(WeightedGraph graph, int c, long seed) {
    return Solver.solve(graph, c, seeded(seed), Limits.after(20), SolveListener.NONE).value();
  }

  private static long moh(WeightedGraph graph, int c, double seconds, long seed) {
    return Moh.solve(graph, c, seeded(seed), Limits.after(seconds), SolveListener.NONE).value();
  }

  /** MQLib prints its limit, the heuristic, the file, the value, its time and a history. */
  private static long burer(Path mqlib, Path graph, long seed)
      throws IOException, InterruptedException {
    String line =
        FreshJvm.firstLine(
            List.of(
                mqlib.toString(),
                "-fM",
                graph.toString(),
                "-h",
                "BURER2002",
                "-r",
                "20",
                "-s",
                "" + seed));
    String rest = line.substring(line.lastIndexOf("\",") + 2);
    return Math.round(Double.parseDouble(rest.substring(0, rest.indexOf(','))));
  }

  private static SolveOptions seeded(long seed) {
    return SolveOptions.defaults().withThreads(1).withSeed(seed);
  }
}
