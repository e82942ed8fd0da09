package maxccut.bench;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;

/** Compares MOH with the paper's starts, on a seventh of its instances with shuffled vertices. */
public final class MohBenchmark {
  private static final int SECONDS = 10;

  private MohBenchmark() {}

  public static void main(String[] args) throws IOException {
    Table.start("MOH in " + SECONDS + " s", "Instance", "Ours", "The paper's", "% below");
    DoubleSummaryStatistics below = new DoubleSummaryStatistics();
    int reached = 0;
    for (Sample sample : Sample.drawn(7, 1)) {
      WeightedGraph graph = LargeGraphs.shuffled(GSet.graph(sample.graph()));
      long value =
          Moh.solve(
                  graph,
                  sample.colors(),
                  SolveOptions.defaults(),
                  Seconds.after(SECONDS),
                  SolveListener.NONE)
              .value();
      double percent =
          100.0 * (double) (sample.paperStart() - value) / (double) sample.paperStart();
      Table.row(sample, value, sample.paperStart(), percent);
      below.accept(percent);
      reached += value >= sample.paperStart() ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%n%.3f%% below on average, %.2f%% at worst; at or above on %d of %d%n",
        below.getAverage(),
        below.getMax(),
        reached,
        below.getCount());
  }
}
