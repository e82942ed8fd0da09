package maxccut.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import maxccut.bench.support.CsvRows;
import maxccut.bench.support.Instance;
import maxccut.bench.support.Keeping;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.ModelGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the solver on one thread, against dwave-samplers' annealer and published values. */
@Command(name = "SolveBenchmark", mixinStandardHelpOptions = true)
public final class SolveBenchmark implements Callable<Integer> {
  private static final String TUNED =
      "G22:2 G35:2 G55:2 G63:2 G70:2 G81:2 G22:3 G35:3 G81:3 G40:4 G64:4 G81:4";
  private static final String HUBS = "G58:2 G59:2 G63:2 G64:2";
  private static final String UNSEEN = "G25:2 G77:2 G56:3 G72:3 G42:4";
  private static final String RACED =
      "G22 G27 G35 G55 G64 G70 G81 lattice chain frequency network penalty";
  private static final String OPEN =
      "G30:2 G35:2 G56:2 G58:2 G59:2 G61:2 G63:2 G64:2 G1:5 G2:5 G3:5 G4:5 G5:5"
          + " G1:6 G2:6 G3:6 G4:6 G5:6 G1:8 G2:8 G3:8 G4:8 G5:8";
  private static final int SECONDS = 20;
  private static final int SHORT_SECONDS = 10;

  @Option(names = "--dwave", description = "A Python executable that has dwave-samplers.")
  private @Nullable Path dwave;

  @Option(names = "--peer-results", description = "A folder that keeps the peer's runs for reuse.")
  private @Nullable Path peerResults;

  @Option(names = "--graphs", split = ",", description = "Those of the part peer.")
  private List<String> raced = List.of(RACED.split(" ", -1));

  @Option(
      names = "--listed",
      description = "For the part listed, a CSV file with the columns file and value, for c = 2.")
  private @Nullable Path listed;

  @Option(names = "--instances", description = "Those of the part main, as in G22:2,G35:3.")
  private String tuned = TUNED;

  @Option(names = "--open", description = "The instances of the part open.")
  private String open = OPEN;

  @Option(names = "--open-seconds", description = "Its limit for each. Default: ${DEFAULT-VALUE}.")
  private int openSeconds = 60;

  @Option(names = "--open-seed", description = "Its seed. Default: ${DEFAULT-VALUE}.")
  private int openSeed = 1;

  @Option(names = "--seeds", description = "Those of the part main. Default: ${DEFAULT-VALUE}.")
  private int seeds = 3;

  @Parameters(description = "The parts to run. Default: ${DEFAULT-VALUE}.")
  private List<String> parts =
      List.of("main", "peer", "listed", "hubs", "shuffled", "steady", "open", "many", "large");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SolveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int c = 2; c <= 5; c++) {
      Solver.solve(GSet.graph("G14"), c, seeded(1), Seconds.after(4), SolveListener.NONE);
    }
    for (String part : parts) {
      switch (part) {
        case "main" -> compareWithPaper(part, tuned, seeds, SECONDS, false);
        case "hubs" -> compareWithPaper(part, HUBS, 1, SECONDS, true);
        case "shuffled" -> compareWithPaper(part, UNSEEN, 1, SECONDS, true);
        case "steady" -> compareWithPaper(part, "G64:4", 10, SHORT_SECONDS, true);
        case "peer" -> compareWithPeer();
        case "listed" -> reachListedValues();
        case "open" -> reachPublishedValues();
        case "many" -> signed(10_000, 4, 50, 1000);
        case "large" -> signed(1_000_000, 2, 3, 1000);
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
    if (dwave != null) {
      Solver.solve(
          ModelGraphs.named("lattice"), 2, seeded(1), Seconds.after(4), SolveListener.NONE);
      new PeerRace(dwave, peerResults).run(raced);
    }
  }

  private void reachListedValues() throws IOException {
    if (listed == null) {
      return;
    }
    Table.start(
        "Listed values, 10 s, medians of 3, renumbered", "Graph", "Listed", "Short by", "Seconds");
    for (Map<String, String> row : CsvRows.read(listed)) {
      GraphFile file = GraphFiles.read(listed.resolveSibling(CsvRows.cell(row, "file")));
      // A listed decimal may have been added up in floating point, and weights may be rounded.
      BigDecimal value = new BigDecimal(CsvRows.cell(row, "value"));
      BigDecimal slack = value.scale() > 0 ? value.abs().movePointLeft(12) : BigDecimal.ZERO;
      long target =
          value
              .subtract(slack)
              .scaleByPowerOfTen(file.decimals())
              .setScale(0, RoundingMode.CEILING)
              .longValueExact();
      SolveResult median = median(LargeGraphs.shuffled(file.graph()), 2, target, SHORT_SECONDS, 3);
      Table.row(
          CsvRows.cell(row, "file"),
          value,
          file.format(Math.max(0, target - median.value())),
          median.seconds());
    }
  }

  /** Returns the middle one of some runs that stop at a target, by value and then by time. */
  private static SolveResult median(
      WeightedGraph graph, int c, long target, int seconds, int seeds) {
    List<SolveResult> results = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      results.add(
          Solver.solve(
              graph,
              c,
              seeded(seed).withTarget(target),
              Seconds.after(seconds),
              SolveListener.NONE));
    }
    results.sort(
        Comparator.comparingLong((SolveResult result) -> -Math.min(target, result.value()))
            .thenComparingDouble(SolveResult::seconds));
    return results.get(seeds / 2);
  }

  /** Stops at the published value, and keeps what is better than the best coloring so far. */
  private void reachPublishedValues() throws IOException {
    Table.start(
        "Up to %d s, seed %d, renumbered".formatted(openSeconds, openSeed),
        "Instance",
        "solve",
        "Published",
        "Seconds");
    for (Instance instance : Instance.list(open)) {
      long published = instance.lookUp("data/literature.csv", "value");
      SolveResult result =
          Solver.solve(
              LargeGraphs.shuffled(instance.graph()),
              instance.c(),
              seeded(openSeed).withTarget(published),
              Seconds.after(openSeconds),
              SolveListener.NONE);
      Keeping.offer(
          instance,
          LargeGraphs.unshuffled(result.coloring()),
          "solve",
          "make bench BENCH=Solve ARGS=open",
          openSeed,
          openSeconds);
      Table.row(instance, result.value(), published, result.seconds());
    }
  }

  private static void signed(int n, int... colorCounts) {
    Table.start(n + " vertices, three times as many edges of ±1, 5 s", "c", "Value", "Seconds");
    WeightedGraph graph = ModelGraphs.signed(n, 3 * n);
    for (int c : colorCounts) {
      SolveResult result = Solver.solve(graph, c, seeded(1), Seconds.after(5), SolveListener.NONE);
      Table.row(c, result.value(), result.seconds());
    }
  }

  private static SolveOptions seeded(long seed) {
    return SolveOptions.defaults().withThreads(1).withSeed(seed);
  }
}
