package maxccut.cli.experiment;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.cli.common.GraphOptions;
import maxccut.gset.GSet;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.ModelOptions;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.RunFolder;

/** The meaning of {@code --graphs}: G-set names, ranges of them, {@code all}, and files. */
final class GraphList {
  private static final Pattern RANGE = Pattern.compile("(?i)G(\\d+)-G?(\\d+)");

  private final GraphOptions options;
  private final RunFolder folder;
  private final PrintWriter err;

  GraphList(GraphOptions options, RunFolder folder, PrintWriter err) {
    options.refuseClustering();
    this.folder = folder;
    this.options = options;
    this.err = err;
  }

  List<GraphSource> load(List<String> arguments) throws IOException {
    List<GraphSource> sources = new ArrayList<>();
    for (String item : arguments.stream().flatMap(GraphList::items).distinct().toList()) {
      List<String> names = gsetNames(item);
      for (String name : names) {
        sources.add(
            new GraphSource(
                name, GraphFile.of(GSet.graph(name)).withOptions(options.readOptions()), null));
      }
      if (names.isEmpty()) {
        sources.add(file(item));
      }
    }
    if (options.readOptions().asksForModel()
        && sources.stream().allMatch(source -> source.content() == null)) {
      throw new InputException(
          "--problem, --maximize and --symmetric are for files, and --graphs has none");
    }
    return sources;
  }

  /** Splits at commas, unless they are part of a file's name. */
  private static Stream<String> items(String argument) {
    if (Files.isRegularFile(Path.of(argument))) {
      return Stream.of(argument);
    }
    List<String> items = Stream.of(argument.split(",", -1)).map(String::strip).toList();
    if (items.contains("")) {
      throw new InputException("--graphs: '" + argument + "' has an empty entry");
    }
    return items.stream();
  }

  /** Returns the G-set graphs that an item stands for: none if it is a file. */
  private static List<String> gsetNames(String item) {
    Optional<String> single = GraphOptions.gsetName(item);
    if (single.isPresent() || Files.isRegularFile(Path.of(item))) {
      return single.stream().toList();
    }
    List<String> all = GSet.names();
    if (item.equalsIgnoreCase("all")) {
      return all;
    }
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return List.of();
    }
    int first = all.indexOf("G" + range.group(1));
    int last = all.indexOf("G" + range.group(2));
    if (first < 0 || last < first) {
      throw new InputException(item + ": a range goes from one G-set graph up to another");
    }
    return all.subList(first, last + 1);
  }

  private GraphSource file(String item) throws IOException {
    Path path = Path.of(item);
    boolean piped = item.equals(GraphOptions.STANDARD_INPUT);
    if (!piped && (Files.isRegularFile(path) || Files.isDirectory(path) || !Files.exists(path))) {
      return new GraphSource(
          item, known(item, path).orElseGet(() -> options.load(item, err)), path);
    }
    // A pipe can be read only once, and the run folder needs a copy.
    Path content = Files.createTempFile("maxccut-", null);
    content.toFile().deleteOnExit();
    try (InputStream in = piped ? System.in : Files.newInputStream(path)) {
      Files.copy(in, content, REPLACE_EXISTING);
    }
    String origin = piped ? "stdin" : item;
    Optional<GraphFile> known = known(origin, content);
    if (known.isPresent()) {
      return new GraphSource(origin, known.get(), content);
    }
    try (InputStream in = Files.newInputStream(content)) {
      GraphFile graph = GraphFiles.read(in, origin, options.readOptions(), ModelOptions.defaults());
      err.println(origin + ": " + graph.summary());
      return new GraphSource(origin, graph, content);
    }
  }

  /**
   * The command that made a folder resumes it, even if this release would read its file otherwise.
   */
  private Optional<GraphFile> known(String origin, Path content) throws IOException {
    if (Files.isRegularFile(content) && Files.exists(folder.manifest())) {
      for (GraphEntry entry : folder.readManifest().graphs()) {
        GraphEntry.UserFile file = entry.file();
        if (file != null
            && Path.of(origin).endsWith(file.copy())
            && file.reading().options().equals(options.readOptions())
            && Files.exists(folder.graphCopy(entry, file))
            && Files.mismatch(content, folder.graphCopy(entry, file)) < 0) {
          GraphFile graph = folder.loadGraph(entry);
          err.println(origin + ": as " + folder.root() + " has it, " + graph.summary());
          return Optional.of(graph.withOptions(options.readOptions()));
        }
      }
    }
    return Optional.empty();
  }
}
