package maxccut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import maxccut.cli.common.DurationConverter;
import maxccut.cli.common.Failures;
import maxccut.cli.common.StandardOutput;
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

/** The {@code maxccut} command. */
@Command(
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
public final class Main extends TopCommand {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // picocli would load the classes of all that it can convert to, and look for Groovy.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new StandardOutput();
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        commandLineFor(args)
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

  /** Describing all commands takes longer than solving a small graph, so one may stand alone. */
  private static CommandLine commandLineFor(String... args) {
    String wanted = args.length == 0 ? "" : args[0] + "command";
    for (Class<?> type : Main.class.getAnnotation(Command.class).subcommands()) {
      if (type.getPackageName().equals(SolveCommand.class.getPackageName())
          && type.getSimpleName().toLowerCase(Locale.ROOT).equals(wanted)) {
        return new CommandLine(new TopCommand()).addSubcommand(type);
      }
    }
    return new CommandLine(new Main());
  }
}
