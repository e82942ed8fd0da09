package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.report.BestColorings;
import maxccut.run.store.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "best",
    description =
        "Adds a run folder's better G-set colorings to the collection of best ones. It takes none"
            + " that came from --starts.",
    footer = {"", "Example:", "  maxccut best results/local/run"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class BestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "Folders that reproduce made.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "results/best",
      description = "The collection (default: ${DEFAULT-VALUE}).")
  private Path collection;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    BestColorings best = new BestColorings(collection);
    for (Path folder : folders) {
      best.addFrom(new RunFolder(folder)).forEach(line -> out.println("added " + line));
    }
    out.println(best.summary());
    return 0;
  }
}
