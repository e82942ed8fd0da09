package maxccut.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code maxccut} command without its subcommands, and what they all inherit from it. */
@Command(
    name = "maxccut",
    description = "Finds, improves, checks and bounds colorings for Max c-Cut.",
    mixinStandardHelpOptions = true,
    versionProvider = TopCommand.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND")
class TopCommand {
  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = TopCommand.class.getPackage().getImplementationVersion();
      return new String[] {"maxccut " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
