package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import maxccut.backend.Backend;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bench.support.Averages;
import maxccut.bench.support.CsvRows;
import maxccut.bench.support.Instance;
import maxccut.bench.support.Keeping;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Peers;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.cli.Main;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFiles;
import maxccut.jvm.Jvm;
import maxccut.model.IlpModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@link Prover}, with the search for the coloring and the check of the proof. */
@Command(name = "ProveBenchmark", mixinStandardHelpOptions = true)
public final class ProveBenchmark implements Callable<Integer> {
  private static final String TORI =
      "G11:3 G12:3 G13:3 G32:3 G33:3 G34:3 G57:3 G62:3 G65:3 G66:3 G67:3 G72:3 G77:3 G81:3";
  private static final int PEER_LIMIT = 600;

  @Option(
      names = "--biqbin",
      description = "The serial BiqBin executable, in the folder it was built in.")
  private @Nullable Path biqbin;

  @Option(
      names = "--graphs",
      description = "A folder of graphs with an optima.csv, in the columns file and optimum.")
  private @Nullable Path graphs;

  @Option(names = "--instances", description = "The tori, as in G11:3,G12:3.")
  private String tori = TORI;

  @Parameters(description = "The parts to run: peer, threads, random, tori. Default: all.")
  private List<String> parts = List.of("peer", "threads", "random", "tori");

  public static void main(String[] args) {
    System.exit(new CommandLine(new ProveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int seed = 0; seed < 6; seed++) {
      prove(LargeGraphs.halfDense(70, -seed), 2 + seed % 2, 1, 1);
    }
    if (parts.contains("peer") && biqbin != null && graphs != null) {
      comparePeer(biqbin, graphs);
    }
    if (parts.contains("threads") && graphs != null) {
      compareThreads(graphs);
    }
    if (parts.contains("random")) {
      compareCpSat();
    }
    if (parts.contains("tori")) {
      Table.start("Tori, renumbered, 100 s on one thread", "Instance", "Value", "Bound", "Seconds");
      for (Instance torus : Instance.list(tori)) {
        ProveResult result = prove(LargeGraphs.shuffled(torus.graph()), torus.c(), 1, 100);
        Table.row(torus, result.value(), result.upperBound(), result.seconds());
        Keeping.offer(
            torus,
            LargeGraphs.unshuffled(result.coloring()),
            "prove",
            "make bench BENCH=Prove ARGS=tori",
            1,
            100);
      }
    }
    return 0;
  }

  private static void comparePeer(Path biqbin, Path graphs)
      throws IOException, InterruptedException {
    Table.start(
        "Seconds on one thread",
        "Graph",
        "Optimum",
        "BiqBin",
        "Warm",
        "Nodes",
        "Cold",
        "BiqBin / warm",
        "BiqBin / cold");
    List<Double> warmRatios = new ArrayList<>();
    List<Double> coldRatios = new ArrayList<>();
    for (Map<String, String> row : CsvRows.read(graphs.resolve("optima.csv"))) {
      Path file = graphs.resolve(CsvRows.cell(row, "file"));
      long optimum = Long.parseLong(CsvRows.cell(row, "optimum"));
      Peers.Reached peer = Peers.biqBin(biqbin, file);
      ProveResult warm = prove(GraphFiles.read(file).graph(), 2, 1, PEER_LIMIT);
      Stopwatch clock = new Stopwatch();
      Subprocess.inFreshJvm(
          Jvm.OPTIONS, Main.class, "prove", file.toString(), "-c", "2", "--threads", "1");
      double cold = clock.seconds();
      if (peer.value() != optimum || warm.value() != optimum || warm.upperBound() != optimum) {
        throw new IllegalStateException(
            file + ": listed " + optimum + ", but " + peer + " and " + warm);
      }
      Table.row(
          file.getFileName(),
          optimum,
          peer.seconds(),
          warm.seconds(),
          warm.nodes(),
          cold,
          peer.seconds() / warm.seconds(),
          peer.seconds() / cold);
      warmRatios.add(peer.seconds() / warm.seconds());
      if (peer.seconds() > 5) {
        coldRatios.add(peer.seconds() / cold);
      }
    }
    Table.row(
        "Geometric mean; cold where BiqBin takes over 5 s",
        "",
        "",
        "",
        "",
        "",
        Averages.geometricMean(warmRatios),
        Averages.geometricMean(coldRatios));
  }

  private static void compareThreads(Path graphs) throws IOException {
    Table.start("Seconds, where one thread takes over 2", "Graph", "One thread", "Two", "Ratio");
    for (Map<String, String> row : CsvRows.read(graphs.resolve("optima.csv"))) {
      WeightedGraph graph = GraphFiles.read(graphs.resolve(CsvRows.cell(row, "file"))).graph();
      double one = prove(graph, 2, 1, PEER_LIMIT).seconds();
      if (one > 2) {
        double two = prove(graph, 2, 2, PEER_LIMIT).seconds();
        Table.row(CsvRows.cell(row, "file"), one, two, one / two);
      }
    }
  }

  private static void compareCpSat() {
    Table.start(
        "Random graphs of density 0.5, 20 s on one thread",
        "Vertices",
        "c",
        "Seed",
        "Value",
        "Bound",
        "Seconds",
        "CP-SAT's value",
        "Its bound");
    try (IlpSolver cpSat = IlpSolver.open(Backend.CPSAT)) {
      for (int c = 3; c <= 4; c++) {
        for (int seed = 1; seed <= 5; seed++) {
          WeightedGraph graph = LargeGraphs.halfDense(c == 3 ? 50 : 40, seed);
          ProveResult ours = prove(graph, c, 1, 20);
          IlpResult theirs = cpSat.solve(IlpModel.of(graph, c), 1, Seconds.after(20));
          Table.row(
              graph.vertexCount(),
              c,
              seed,
              ours.value(),
              ours.upperBound(),
              ours.seconds(),
              theirs.value().orElse(0),
              theirs.upperBound());
        }
      }
    }
  }

  private static ProveResult prove(WeightedGraph graph, int c, int threads, double seconds) {
    return Prover.prove(
        graph,
        c,
        ProveOptions.defaults().withThreads(threads),
        Seconds.after(seconds),
        ProveListener.NONE);
  }
}
