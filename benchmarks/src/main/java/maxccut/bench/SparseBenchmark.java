package maxccut.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import maxccut.bench.support.Averages;
import maxccut.bench.support.CsvRows;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Sms;
import maxccut.bench.support.Sms.SmsRun;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.cli.Main;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.jvm.Jvm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@link Prover} on large sparse graphs, renumbered, with the coloring and the check. */
@Command(name = "SparseBenchmark", mixinStandardHelpOptions = true)
public final class SparseBenchmark implements Callable<Integer> {
  private static final String PEER_KINDS = "lattice|chain|frequency|network|image";
  private static final int LIMIT = 60;
  private static final int WARM_UP_SECONDS = 15;
  private static final int SEEDS = 3;

  /** SMS adds up decimal weights in doubles. */
  private static final double PEER_PRECISION = 1e-12;

  private record Listed(Path file, BigDecimal value) {
    String name() {
      return file.getFileName().toString().replaceFirst("\\.mc$", "");
    }

    WeightedGraph graph() throws IOException {
      return LargeGraphs.shuffled(GraphFiles.read(file).graph());
    }
  }

  @Option(names = "--sms", description = "The executable of SMS.")
  private @Nullable Path sms;

  @Option(
      names = "--graphs",
      required = true,
      description = "A folder of graphs with an optima.csv, in the columns file, kind and value.")
  private Path graphs = Path.of("");

  @Option(names = "--only", description = "A regular expression that a file's name must contain.")
  private String only = "";

  @Option(names = "--seconds", description = "The limit for a hard graph. Default: 600.")
  private double hardSeconds = 600;

  @Parameters(description = "The parts to run: peer, colors, hard. Default: all.")
  private List<String> parts = List.of("peer", "colors", "hard");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SparseBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (parts.contains("peer") && sms != null) {
      comparePeer(sms);
    }
    if (parts.contains("colors")) {
      Table.start("More colors, one thread", "Graph", "c", "Value", "Gap", "Seconds");
      for (Listed listed : list("network|image")) {
        for (int c = 3; c <= 4; c++) {
          ProveResult result = prove(listed.graph(), c, 1, LIMIT);
          Table.row(
              listed.name(),
              c,
              result.value(),
              result.upperBound() - result.value(),
              result.seconds());
        }
      }
    }
    if (parts.contains("hard")) {
      Table.start(
          "Hard graphs, one thread", "Graph", "Listed", "Value", "Bound", "Nodes", "Seconds");
      for (Listed listed : list("hard")) {
        ProveResult result = prove(listed.graph(), 2, 1, hardSeconds);
        Table.row(
            listed.name(),
            listed.value,
            result.value(),
            result.upperBound(),
            result.nodes(),
            result.seconds());
      }
    }
    return 0;
  }

  private void comparePeer(Path peerPath) throws IOException, InterruptedException {
    List<Listed> all = list(PEER_KINDS);
    Stopwatch warming = new Stopwatch();
    for (int pass = 0; warming.seconds() < WARM_UP_SECONDS; pass++) {
      for (Listed listed : all) {
        prove(listed.graph(), 2, -pass, LIMIT);
      }
    }
    Table.start(
        "Seconds on one thread",
        "Graph",
        "Vertices",
        "SMS",
        "Warm",
        "SMS / warm",
        "SMS's command",
        "Cold",
        "Its command / cold");
    List<Double> warmRatios = new ArrayList<>();
    List<Double> coldRatios = new ArrayList<>();
    for (Listed listed : all) {
      SmsRun peer = Sms.best(peerPath, listed.file, 2 * LIMIT);
      double warm = medianSeconds(listed, peer);
      Stopwatch clock = new Stopwatch();
      Subprocess.inFreshJvm(
          Jvm.OPTIONS, Main.class, "prove", listed.file.toString(), "-c", "2", "--threads", "1");
      double cold = clock.seconds();
      warmRatios.add(peer.seconds() / warm);
      coldRatios.add(peer.commandSeconds() / cold);
      Table.row(
          listed.name() + (peer.proved() ? "" : " (open for SMS)"),
          listed.graph().vertexCount(),
          peer.seconds(),
          warm,
          peer.seconds() / warm,
          peer.commandSeconds(),
          cold,
          peer.commandSeconds() / cold);
    }
    Table.row(
        "Geometric mean",
        "",
        "",
        "",
        Averages.geometricMean(warmRatios),
        "",
        "",
        Averages.geometricMean(coldRatios));
  }

  /** Fails unless each seed proves the listed optimum, and the peer agrees. */
  private static double medianSeconds(Listed listed, SmsRun peer) throws IOException {
    GraphFile file = GraphFiles.read(listed.file);
    double optimum = listed.value.doubleValue();
    boolean peerAgrees =
        !peer.proved() || Math.abs(peer.value() - optimum) <= PEER_PRECISION * Math.abs(optimum);
    List<Double> seconds = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      ProveResult ours = prove(listed.graph(), 2, seed, LIMIT);
      BigDecimal value = BigDecimal.valueOf(ours.value(), file.decimals());
      if (!peerAgrees || ours.upperBound() != ours.value() || value.compareTo(listed.value) != 0) {
        throw new IllegalStateException(
            listed + ", but " + peer + " and " + ours.value() + " to " + ours.upperBound());
      }
      seconds.add(ours.seconds());
    }
    return seconds.stream().sorted().toList().get(SEEDS / 2);
  }

  private List<Listed> list(String kinds) throws IOException {
    List<Listed> chosen = new ArrayList<>();
    for (Map<String, String> row : CsvRows.read(graphs.resolve("optima.csv"))) {
      String file = CsvRows.cell(row, "file");
      if (CsvRows.cell(row, "kind").matches(kinds) && file.matches(".*(" + only + ").*")) {
        chosen.add(new Listed(graphs.resolve(file), new BigDecimal(CsvRows.cell(row, "value"))));
      }
    }
    return chosen;
  }

  private static ProveResult prove(WeightedGraph graph, int c, long seed, double seconds) {
    return Prover.prove(
        graph,
        c,
        ProveOptions.defaults().withThreads(1).withSeed(seed),
        Seconds.after(seconds),
        ProveListener.NONE);
  }
}
