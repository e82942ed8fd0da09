package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.run.store.Times;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of all benchmarks, and the way from a name to one. */
@Command(name = "make bench", mixinStandardHelpOptions = true)
public final class Bench implements Callable<Integer> {
  @Parameters(index = "0", description = "The benchmark.")
  private String name = "";

  @Parameters(index = "1..*", description = "Its parts (default: all), or its graphs.")
  List<String> words = List.of();

  @Option(
      names = "--instances",
      split = ",",
      description = "In place of a part's, as in G22:2,my.txt:3.")
  private List<String> instances = List.of();

  @Option(
      names = "--listed",
      description = "A CSV file with the columns file, value and perhaps c, for the part listed.")
  @Nullable Path listed;

  @Option(
      names = "--only",
      description = "A regular expression that a row of --listed must contain.")
  String only = "";

  @Option(names = "--seconds", description = "The limit of each run, in place of a part's.")
  @Nullable Double seconds;

  @Option(names = "--seeds", description = "How many seeds, in place of a part's.")
  @Nullable Integer seeds;

  @Option(names = "--threads", description = "The threads of solve and MOH.")
  int threads = 1;

  @Option(names = "--seed", description = "The first seed.")
  long seed = 1;

  @Option(
      names = "--peer",
      description = "BiqBin, SMS, toulbar2, MQLib, or a Python that has dwave-samplers.")
  @Nullable Path peer;

  @Option(names = "--csv", description = "A file for the table of Exact or List.")
  @Nullable Path csv;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Bench()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    switch (name) {
      case "Solve", "Moh", "Prove", "Bound" -> new EngineBenchmark(this, name).run();
      case "List" -> new ListBenchmark(this).run();
      case "Exact" -> new ExactBenchmark(this).run();
      case "Flip" -> FlipBenchmark.run(parts("plain", "threads", "scaling"));
      case "Paper" -> PaperBenchmark.run(parts("engines", "speed-ups"));
      case "Kernel" -> KernelBenchmark.run();
      case "Presolve" -> PresolveBenchmark.run(words);
      case "Elimination" -> EliminationBenchmark.run();
      case "Loading" -> LoadingBenchmark.run();
      default -> throw new IllegalArgumentException("no benchmark is called " + name);
    }
    return 0;
  }

  List<String> parts(String... all) {
    if (!List.of(all).containsAll(words)) {
      throw new IllegalArgumentException("the parts of " + name + " are " + List.of(all));
    }
    return words.isEmpty() ? List.of(all) : words;
  }

  /** Returns the user's instances, or else those in a text such as "G22:2 G35:3". */
  List<Instance> instances(String usual) {
    return (instances.isEmpty() ? usual.replace(' ', '\n').lines() : instances.stream())
        .map(Instance::parse)
        .toList();
  }

  static Deadline after(double seconds) {
    return Deadline.after(Times.duration(seconds));
  }
}
