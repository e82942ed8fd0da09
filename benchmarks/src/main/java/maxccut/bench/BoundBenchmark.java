package maxccut.bench;

import java.io.IOException;
import java.util.concurrent.Callable;
import maxccut.bench.support.Instance;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.bound.BoundResult;
import maxccut.bound.Checker;
import maxccut.bound.UpperBounds;
import maxccut.bound.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how much of the gap between the paper's bound and our best coloring is closed. */
@Command(name = "BoundBenchmark", mixinStandardHelpOptions = true)
public final class BoundBenchmark implements Callable<Integer> {
  @Option(names = "--seconds", description = "The limit of each run.")
  private double seconds = 60;

  @Option(names = "--instances", description = "As in G22:2,G35:3.")
  private String instances = "G1:2 G6:2 G14:2 G18:2 G1:3 G6:3 G14:3 G18:3 G22:2 G35:3";

  public static void main(String[] args) {
    System.exit(new CommandLine(new BoundBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Table.start(
        "Bounds in " + seconds + " s",
        "Instance",
        "Best coloring",
        "Paper's bound",
        "Bound",
        "Gap closed, %",
        "Seconds");
    for (Instance instance : Instance.list(instances)) {
      long value = instance.lookUp("results/best/index.csv", "value");
      long paper = instance.lookUp("data/paper-results.csv", "ub");
      BoundResult result =
          UpperBounds.compute(instance.graph(), instance.c(), Seconds.after(seconds));
      Verdict verdict = Checker.check(instance.graph(), instance.c(), result.certificate());
      if (!verdict.proved()) {
        throw new IllegalStateException(instance + ": " + verdict.reason());
      }
      Table.row(
          instance,
          value,
          paper,
          result.upperBound(),
          100.0 * (paper - result.upperBound()) / Math.max(1, paper - value),
          result.seconds());
    }
    return 0;
  }
}
