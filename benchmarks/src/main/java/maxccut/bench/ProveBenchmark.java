package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.backend.Backend;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bench.support.Instance;
import maxccut.bench.support.Keeping;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFiles;
import maxccut.model.IlpModel;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@link Prover}, with the search for the coloring and the check of the proof. */
@Command(name = "ProveBenchmark", mixinStandardHelpOptions = true)
public final class ProveBenchmark implements Callable<Integer> {
  private static final String TORI =
      "G11:3 G12:3 G13:3 G32:3 G33:3 G34:3 G57:3 G62:3 G65:3 G66:3 G67:3 G72:3 G77:3 G81:3";
  private static final int THREADS_LIMIT = 600;

  @Option(names = "--graph", description = "A graph file for the part threads. May be repeated.")
  private List<Path> graphs = new ArrayList<>();

  @Option(names = "--instances", description = "The tori, as in G11:3,G12:3.")
  private String tori = TORI;

  @Parameters(description = "The parts to run: threads, random, tori. Default: all.")
  private List<String> parts = List.of("threads", "random", "tori");

  public static void main(String[] args) {
    System.exit(new CommandLine(new ProveBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      prove(LargeGraphs.halfDense(70, -seed), 2 + seed % 2, 1, 1);
    }
    if (parts.contains("threads") && !graphs.isEmpty()) {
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

  private static void compareThreads(List<Path> graphs) {
    Table.start("Seconds for two colors", "Graph", "One thread", "Two", "Ratio");
    for (Path file : graphs) {
      WeightedGraph graph = GraphFiles.read(file).graph();
      double one = prove(graph, 2, 1, THREADS_LIMIT).seconds();
      double two = prove(graph, 2, 2, THREADS_LIMIT).seconds();
      Table.row(file.getFileName(), one, two, one / two);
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
