package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import maxccut.io.InputException;
import maxccut.report.Comparison;
import maxccut.report.Report;
import maxccut.report.handover.StudyReport;
import maxccut.run.handover.Study;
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
  public Integer call() throws IOException {
    if (published == (folder != null)) {
      throw new InputException("tables takes either a run folder or --published");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    RunFolder source = folder == null ? null : new RunFolder(folder);
    boolean study = source != null && Files.exists(source.study());
    if (other != null && (source == null || study)) {
      throw new InputException("--beside compares two folders that reproduce made");
    }
    Path page =
        target != null ? target : Objects.requireNonNullElse(folder, Path.of(PUBLISHED_FOLDER));
    Path tables = source != null && target == null ? source.tables() : page;
    if (source != null && study) {
      writeStudy(source, tables, page, out);
      return 0;
    }
    Comparison beside =
        source == null || other == null
            ? null
            : Comparison.of(source, new RunFolder(other), err::println);
    try {
      if (source != null && target == null) {
        update(source, out, err);
      } else {
        Report report = source == null ? Report.published() : Report.of(source, err::println);
        report.write(tables, page);
        out.println(report.summary());
        out.println(Report.locations(tables, page));
      }
      if (beside != null) {
        out.print("\n" + beside.write(tables));
      }
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
    return 0;
  }

  static void writeStudy(RunFolder folder, Path tables, Path page, PrintWriter out) {
    StudyReport report = new StudyReport(Study.read(folder));
    try {
      report.write(tables, page);
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
    out.println(report.summary());
    out.println(Report.locations(tables, page));
  }

  static void update(RunFolder folder, PrintWriter out, PrintWriter err) throws IOException {
    out.println(Report.update(folder, err::println).summary());
    out.println("Results: " + folder.results());
    out.println(Report.locations(folder.tables(), folder.root()));
  }
}
