package maxccut.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import maxccut.bench.support.CsvRows;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@link Prover} on large sparse graphs, renumbered, with the coloring and the check. */
@Command(name = "SparseBenchmark", mixinStandardHelpOptions = true)
public final class SparseBenchmark implements Callable<Integer> {
  private static final int LIMIT = 60;

  private record Listed(Path file, BigDecimal value) {
    String name() {
      return file.getFileName().toString().replaceFirst("\\.mc$", "");
    }

    WeightedGraph graph() throws IOException {
      return LargeGraphs.shuffled(GraphFiles.read(file).graph());
    }
  }

  @Option(
      names = "--graphs",
      required = true,
      description = "A folder of graphs with an optima.csv, in the columns file, kind and value.")
  private Path graphs = Path.of("");

  @Option(names = "--only", description = "A regular expression that a file's name must contain.")
  private String only = "";

  @Option(names = "--seconds", description = "The limit for a hard graph. Default: 600.")
  private double hardSeconds = 600;

  @Parameters(description = "The parts to run: colors, hard. Default: all.")
  private List<String> parts = List.of("colors", "hard");

  public static void main(String[] args) {
    System.exit(new CommandLine(new SparseBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (parts.contains("colors")) {
      Table.start("More colors, one thread", "Graph", "c", "Value", "Gap", "Seconds");
      for (Listed listed : list("network|image")) {
        for (int c = 3; c <= 4; c++) {
          ProveResult result = prove(listed.graph(), c, LIMIT);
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
        ProveResult result = prove(listed.graph(), 2, hardSeconds);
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

  private static ProveResult prove(WeightedGraph graph, int c, double seconds) {
    return Prover.prove(
        graph,
        c,
        ProveOptions.defaults().withThreads(1),
        Seconds.after(seconds),
        ProveListener.NONE);
  }
}
