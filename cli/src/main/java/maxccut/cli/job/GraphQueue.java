package maxccut.cli.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.cli.common.GraphOptions;
import maxccut.internal.NaturalOrder;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of a command's arguments, in order. It has one file open at a time, and holds no more
 * graphs than were looked ahead to. Not safe for several threads.
 */
public final class GraphQueue implements AutoCloseable {

  private final GraphInputs inputs;
  private final List<String> files = new ArrayList<>();
  private final Map<String, InputException> badFolders = new HashMap<>();
  private final List<String> others = new ArrayList<>();
  private final Deque<GraphInput> ahead = new ArrayDeque<>();
  private final boolean oneFile;
  private int opened;
  private Stream<GraphInput> stream = Stream.empty();
  private Iterator<GraphInput> rest = Collections.emptyIterator();

  public GraphQueue(List<String> arguments, GraphInputs inputs) {
    if (Collections.frequency(arguments, GraphOptions.STANDARD_INPUT) > 1) {
      throw new InputException("standard input can be read only once");
    }
    this.inputs = inputs;
    this.oneFile = arguments.size() == 1 && !isFolder(arguments.get(0));
    for (String argument : arguments) {
      files.addAll(isFolder(argument) ? filesOf(argument) : List.of(argument));
    }
  }

  /** Returns whether the arguments name one graph, and no collection that may have any number. */
  public boolean isOneGraph() {
    return oneFile && lookAhead(1) == 1 && ahead.element().line() == 0;
  }

  /** Returns how many graphs are left, or the given number if there are more. */
  int lookAhead(int most) {
    while (ahead.size() < most && (rest.hasNext() || opened < files.size())) {
      if (rest.hasNext()) {
        ahead.add(rest.next());
      } else {
        stream.close();
        String file = files.get(opened++);
        InputException bad = badFolders.get(file);
        stream = bad == null ? inputs.each(file) : Stream.of(GraphInputs.failing(file, bad));
        rest = stream.iterator();
      }
    }
    return Math.min(most, ahead.size());
  }

  public GraphInput next() {
    lookAhead(1);
    return ahead.remove();
  }

  /** Returns a name that two of the graphs have, so that their other files would be mixed up. */
  Optional<String> sharedName() {
    Map<String, String> byStem = new HashMap<>();
    for (String file : files) {
      if (byStem.put(GraphInput.stemOf(file), file) != null) {
        return Optional.of(GraphInput.stemOf(file));
      }
    }
    return byStem.keySet().stream()
        .sorted()
        .filter(stem -> isLineOf(byStem.get(stem.replaceFirst("\\.\\d+$", "")), stem))
        .findFirst();
  }

  /** A file of many graphs gives each the name of the file with its line. */
  private boolean isLineOf(@Nullable String file, String stem) {
    if (file == null
        || GraphInput.stemOf(file).equals(stem)
        || !Files.isRegularFile(Path.of(file))) {
      return false;
    }
    try (Stream<GraphInput> graphs = inputs.each(file)) {
      return graphs.anyMatch(graph -> graph.stem().equals(stem));
    }
  }

  /** Returns the graphs' files, and those beside them that were left out as no graphs. */
  public List<String> allFiles() {
    return Stream.concat(files.stream(), others.stream()).toList();
  }

  /** Returns a line on the files of a folder that are no graphs, if there are any. */
  List<String> leftOut() {
    String names = others.stream().limit(5).collect(joining(", ")).replaceAll("\\p{Cc}", " ");
    return others.isEmpty()
        ? List.of()
        : List.of(
            "left out as solutions, tables or notes: "
                + names
                + (others.size() > 5 ? " and " + (others.size() - 5) + " more" : ""));
  }

  @Override
  public void close() {
    stream.close();
  }

  private static boolean isFolder(String argument) {
    return !argument.isEmpty()
        && !argument.equals(GraphOptions.STANDARD_INPUT)
        && Files.isDirectory(Path.of(argument))
        && GraphOptions.gsetName(argument).isEmpty();
  }

  /** Leaves out folders, hidden files, and what goes with the graphs. */
  private List<String> filesOf(String folder) {
    try (Stream<Path> listing = Files.list(Path.of(folder))) {
      List<String> found =
          listing
              .filter(file -> !Files.isDirectory(file))
              .map(Path::toString)
              .filter(file -> !GraphInput.stemOf(file).startsWith(".") && !Sidecar.isOne(file))
              .map(file -> Map.entry(NaturalOrder.key(file), file))
              .sorted(
                  Map.Entry.<String, String>comparingByKey()
                      .thenComparing(Map.Entry.comparingByValue()))
              .map(Map.Entry::getValue)
              .toList();
      Map<Boolean, List<String>> isOther =
          found.stream().collect(Collectors.partitioningBy(new Companions(found)::isOne));
      others.addAll(requireNonNull(isOther.get(true)));
      List<String> graphs = requireNonNull(isOther.get(false));
      if (!graphs.isEmpty()) {
        return graphs;
      }
      badFolders.put(folder, new InputException(folder + ": the folder has no graph files"));
    } catch (IOException e) {
      badFolders.put(folder, InputException.of(folder, e));
    }
    return List.of(folder);
  }
}
