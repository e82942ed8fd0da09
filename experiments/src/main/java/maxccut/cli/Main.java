package maxccut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import maxccut.cli.common.DurationConverter;
import maxccut.cli.common.Failures;
import maxccut.cli.experiment.BestCommand;
import maxccut.cli.experiment.HandoverCommand;
import maxccut.cli.experiment.ReproduceCommand;
import maxccut.cli.experiment.StatusCommand;
import maxccut.cli.experiment.TablesCommand;
import maxccut.cli.graph.BoundCommand;
import maxccut.cli.graph.ConvertCommand;
import maxccut.cli.graph.GsetCommand;
import maxccut.cli.graph.IlpCommand;
import maxccut.cli.graph.ImproveCommand;
import maxccut.cli.graph.ProveCommand;
import maxccut.cli.graph.ServeCommand;
import maxccut.cli.graph.SolveCommand;
import maxccut.cli.graph.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code maxccut} command. */
@Command(
    name = "maxccut",
    description = "Finds, improves, checks and bounds colorings for Max c-Cut.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SolveCommand.class,
      ProveCommand.class,
      ImproveCommand.class,
      IlpCommand.class,
      BoundCommand.class,
      VerifyCommand.class,
      ConvertCommand.class,
      ServeCommand.class,
      GsetCommand.class,
      ReproduceCommand.class,
      HandoverCommand.class,
      StatusCommand.class,
      TablesCommand.class,
      BestCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(new StandardOutput(), true, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .registerConverter(Duration.class, new DurationConverter())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((e, unused) -> Failures.badUsage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> Failures.failed(e, err));
    try {
      if (args.length == 0) {
        commandLine.usage(err);
        return Failures.BAD_INPUT;
      }
      int status = commandLine.execute(args);
      return status == 0 && out.checkError() ? Failures.outputLost(err) : status;
    } catch (OutOfMemoryError e) {
      return Failures.failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Standard output. A reader that has seen enough, such as {@code head}, is no failure. */
  private static final class StandardOutput extends FileOutputStream {
    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!"Broken pipe".equals(e.getMessage())) {
          throw e;
        }
      }
    }
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"maxccut " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
