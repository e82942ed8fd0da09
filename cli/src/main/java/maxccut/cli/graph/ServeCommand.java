package maxccut.cli.graph;

import java.io.IOException;
import java.util.concurrent.Callable;
import maxccut.jvm.Jvm;
import maxccut.service.internal.lines.LineServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = {
      "Answers lines of JSON on its standard input, for programs in other languages.",
      "It opens no port, and ends with its input. The manual's page serve.md has the keys."
    },
    footer = {
      "",
      "Example:",
      "  echo '{\"command\":\"prove\",\"file\":\"G11\",\"colors\":2}' | maxccut serve"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--cancel-at-end",
      description =
          "When the input ends, cancel the requests that are left (default: finish them).")
  private boolean cancelAtEnd;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Jvm.loadVectorModule();
    LineServer.serve(System.in, spec.commandLine().getOut(), cancelAtEnd);
    return 0;
  }
}
