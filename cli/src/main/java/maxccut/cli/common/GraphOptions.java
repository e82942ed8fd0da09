package maxccut.cli.common;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.gset.GSet;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.ModelOptions;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flags for reading graph files, and the meaning of a GRAPH argument. A picocli mixin. */
public final class GraphOptions {
  public static final String STANDARD_INPUT = "-";

  private final Map<ReadFlag, OptionSpec> specs = new EnumMap<>(ReadFlag.class);

  /** A flag may be given again, so that a reading which a refusal offers can just be added. */
  @Spec
  void declare(CommandSpec mixin) {
    for (ReadFlag flag : ReadFlag.values()) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + flag.key())
              .order(100 + specs.size())
              .description(flag.description());
      specs.put(
          flag,
          (flag.label().isEmpty()
                  ? option.type(boolean.class)
                  : option.type(List.class).auxiliaryTypes(String.class).paramLabel(flag.label()))
              .build());
    }
    specs.values().forEach(mixin::addOption);
  }

  public ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults();
    for (Map.Entry<ReadFlag, OptionSpec> spec : specs.entrySet()) {
      Object given = spec.getValue().getValue();
      for (Object value :
          given instanceof List<?> values ? values : Stream.ofNullable(given).toList()) {
        options = options.with(spec.getKey(), value.toString());
      }
    }
    if (options.has(ReadFlag.PROBLEM) && options.problem() == null && options.asksForModel()) {
      throw new InputException(
          "--convention, --maximize, --symmetric, --offset and --scale are for models, not for "
              + options.get(ReadFlag.PROBLEM));
    }
    return options;
  }

  /** Refuses the problems that not every command takes. */
  public void refuseClustering() {
    if (readOptions().isClustering() || readOptions().isModularity()) {
      throw new InputException(
          "--problem "
              + readOptions().get(ReadFlag.PROBLEM)
              + " works in solve, prove, improve, bound and verify, but not here");
    }
  }

  /** Returns the G-set graph that an argument stands for: none if a file has that name. */
  public static Optional<String> gsetName(String argument) {
    Path file = Path.of(argument);
    return Files.exists(file) && !Files.isDirectory(file)
        ? Optional.empty()
        : GSet.canonicalName(argument);
  }

  /** Loads a file, a G-set graph or standard input, and says on {@code err} what was read. */
  public GraphFile load(String argument, PrintWriter err) {
    ReadOptions options = readOptions();
    Optional<String> gset = gsetName(argument);
    if (gset.isPresent()) {
      if (options.asksForModel()) {
        throw new InputException(argument + " is a graph of the G-set, not a QUBO or Ising model");
      }
      GraphFile graph = GraphFile.of(GSet.graph(gset.get())).withOptions(options);
      err.println(gset.get() + ": G-set, " + graph.summary());
      return graph;
    }
    boolean piped = argument.equals(STANDARD_INPUT);
    if (!piped && Files.notExists(Path.of(argument))) {
      throw new InputException(argument + ": no such file, and no G-set graph of that name");
    }
    String name = piped ? "standard input" : argument;
    GraphFile graph =
        piped
            ? GraphFiles.read(System.in, name, options, ModelOptions.defaults())
            : GraphFiles.read(Path.of(argument), options, ModelOptions.defaults());
    err.println(name + ": " + graph.summary());
    return graph;
  }
}
