package maxccut.cli.graph;

import java.io.PrintWriter;
import maxccut.gset.GSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "gset",
    description = "Prints the file of a G-set graph, byte for byte as published.",
    footer = {"", "Example:", "  maxccut gset G22 > G22.txt"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class GsetCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "A graph such as G22, or G23-mirror. Without it, the 71 names are listed.")
  private @Nullable String name;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (name == null) {
      GSet.names().forEach(out::println);
    } else {
      out.print(GSet.fileText(name));
    }
  }
}
