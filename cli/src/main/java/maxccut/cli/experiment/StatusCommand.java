package maxccut.cli.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import maxccut.cli.common.Failures;
import maxccut.report.Status;
import maxccut.run.store.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description =
        "Shows which runs of a folder are done, running or failed, and the time left. Exits with 1"
            + " if a run has failed or its record is damaged.",
    footer = {"", "Example:", "  maxccut status results/local/run"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class StatusCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder that reproduce or handover made.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    RunFolder runs = new RunFolder(folder);
    Status status = Status.of(runs);
    status.lines().forEach(spec.commandLine().getOut()::println);
    return status.hasFailures() ? Failures.FAILED : 0;
  }
}
