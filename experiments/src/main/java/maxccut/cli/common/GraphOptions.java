package maxccut.cli.common;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import maxccut.gset.GSet;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ModelOptions;
import maxccut.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading graph files, and the meaning of a GRAPH argument. A picocli mixin. */
public final class GraphOptions {
  public static final String STANDARD_INPUT = "-";

  @Option(
      names = "--format",
      order = 101,
      paramLabel = "FORMAT",
      description =
          "The graph's format: rudy, edges, csv, tsv, matrix, adjlist, dimacs, metis, mtx, graphml, gexf, gml, dot, pajek, graph6 or json"
              + " (default: detected).")
  private GraphFormat format = GraphFormat.AUTO;

  @Option(
      names = "--repeats",
      order = 102,
      paramLabel = "sum|once",
      description =
          "What an edge weighs that is listed twice (default: once if the file has no weights or"
              + " mirrors every edge, else sum).")
  private ReadOptions.Repeats repeats = ReadOptions.Repeats.AUTO;

  @Option(
      names = "--header",
      order = 103,
      paramLabel = "yes|no",
      description = "Whether an edge list's first row is a header (default: detected).")
  private ReadOptions.Header header = ReadOptions.Header.AUTO;

  @Option(
      names = "--columns",
      order = 104,
      paramLabel = "U,V[,W]",
      description = "An edge list's columns for ends and weight, by name or from 1.")
  private String columns = "";

  @Option(
      names = "--decimal",
      order = 105,
      paramLabel = "point|comma",
      description = "The decimal mark in weights (default: detected).")
  private ReadOptions.DecimalMark decimalMark = ReadOptions.DecimalMark.AUTO;

  @Option(
      names = "--encoding",
      order = 106,
      paramLabel = "NAME",
      description = "The graph file's encoding, such as windows-1251 (default: detected).")
  private @Nullable String encoding;

  public ReadOptions readOptions() {
    List<String> chosen = columns.isEmpty() ? List.of() : List.of(columns.split(",", -1));
    return new ReadOptions(format, repeats, header, chosen, decimalMark, charset());
  }

  /** Returns the G-set graph that an argument stands for: none if a file has that name. */
  public static Optional<String> gsetName(String argument) {
    Path file = Path.of(argument);
    return Files.exists(file) && !Files.isDirectory(file)
        ? Optional.empty()
        : GSet.canonicalName(argument);
  }

  /** Loads a file, a G-set graph or standard input, and says on {@code err} what was read. */
  public GraphFile load(String argument, ModelOptions model, PrintWriter err) {
    ReadOptions options = readOptions();
    Optional<String> gset = gsetName(argument);
    if (gset.isPresent()) {
      if (!model.equals(ModelOptions.defaults())) {
        throw new InputException(argument + " is a graph of the G-set, not a QUBO or Ising model");
      }
      GraphFile graph = GraphFile.of(GSet.graph(gset.get()));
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
            ? GraphFiles.read(System.in, name, options, model)
            : GraphFiles.read(Path.of(argument), options, model);
    err.println(name + ": " + graph.summary());
    return graph;
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException("--encoding: no encoding is called '" + encoding + "'");
    }
  }
}
