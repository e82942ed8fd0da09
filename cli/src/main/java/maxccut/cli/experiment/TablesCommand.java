package maxccut.cli.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import maxccut.io.InputException;
import maxccut.report.Comparison;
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
    description =
        "Makes the LaTeX tables, the charts and report.html from a folder, finished or not.",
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

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "A folder that reproduce or handover made.")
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

  @Option(
      names = "--beside",
      paramLabel = "DIR",
      description =
          "Also write beside.tex, with each instance in the paper and in both run folders.")
  private @Nullable Path other;

  @Override
  public Integer call() {
    if (published == (folder != null)) {
      throw new InputException("tables takes either a run folder or --published");
    }
    RunFolder source = folder == null ? null : new RunFolder(folder);
    if (other != null && (source == null || source.isStudy())) {
      throw new InputException("--beside compares two folders that reproduce made");
    }
    ReportWriter writer =
        new ReportWriter(spec.commandLine().getOut(), spec.commandLine().getErr());
    Path page =
        target != null ? target : Objects.requireNonNullElse(folder, Path.of(PUBLISHED_FOLDER));
    try {
      if (source == null) {
        writer.write(Report.published(), page);
      } else if (source.isStudy()) {
        writer.study(source, target);
      } else {
        writeRun(source, writer);
      }
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
    return 0;
  }

  private void writeRun(RunFolder source, ReportWriter writer) throws IOException {
    Consumer<String> warnings = writer.err()::println;
    // A comparison that is refused must leave the folder as it was.
    Comparison beside =
        other == null ? null : Comparison.between(source, new RunFolder(other), warnings);
    Report report =
        target == null ? writer.update(source) : writer.write(Report.of(source, warnings), target);
    if (beside != null) {
      Path tables = Objects.requireNonNullElse(target, source.tables());
      writer.out().print("\n" + beside.write(report, tables));
    }
  }
}
