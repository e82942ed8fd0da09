package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import maxccut.io.InputException;
import maxccut.report.Report;
import maxccut.run.store.RunFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "tables",
    description = "Makes the LaTeX tables and report.html from a run folder, finished or not.",
    footer = {
      "",
      "Examples:",
      "  maxccut tables results/local/run",
      "  maxccut tables --published --out paper-tables"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class TablesCommand implements Callable<Integer> {
  private static final String PUBLISHED_FOLDER = "results/local/published";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", arity = "0..1", description = "A folder that reproduce made.")
  private @Nullable Path folder;

  @Option(names = "--published", description = "Use the paper's own figures in place of a folder.")
  private boolean published;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write here and leave the run folder as it is (default: the run folder, or "
              + PUBLISHED_FOLDER
              + ").")
  private @Nullable Path target;

  @Override
  public Integer call() throws IOException {
    if (published == (folder != null)) {
      throw new InputException("tables takes either a run folder or --published");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (folder != null && target == null) {
      update(new RunFolder(folder), out, err);
      return 0;
    }
    Report report =
        folder == null ? Report.published() : Report.of(new RunFolder(folder), err::println);
    Path place = Objects.requireNonNullElse(target, Path.of(PUBLISHED_FOLDER));
    try {
      report.write(place, place);
    } catch (IOException e) {
      throw InputException.of(place, e);
    }
    out.println(report.summary());
    out.println(Report.locations(place, place));
    return 0;
  }

  static void update(RunFolder folder, PrintWriter out, PrintWriter err) throws IOException {
    out.println(Report.update(folder, err::println).summary());
    out.println("Results: " + folder.results());
    out.println(Report.locations(folder.tables(), folder.root()));
  }
}
