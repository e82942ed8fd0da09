package maxccut.cli.job;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;

/**
 * The graphs of a command's arguments, in order. It has one file open at a time, and holds no more
 * graphs than were looked ahead to. Not safe for several threads.
 */
public final class GraphQueue implements AutoCloseable {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final GraphInputs inputs;
  private final List<String> files = new ArrayList<>();
  private final Map<String, InputException> badFolders = new HashMap<>();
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

  /** Returns a name that two of the files have, so that their other files would be mixed up. */
  Optional<String> sharedName() {
    Set<String> seen = new HashSet<>();
    return files.stream().map(GraphInput::stemOf).filter(stem -> !seen.add(stem)).findFirst();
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

  /** Leaves out folders, hidden files, and what a batch writes or reads beside its graphs. */
  private List<String> filesOf(String folder) {
    try (Stream<Path> listing = Files.list(Path.of(folder))) {
      List<String> found =
          listing
              .filter(file -> !Files.isDirectory(file))
              .map(Path::toString)
              .filter(file -> !GraphInput.stemOf(file).startsWith(".") && !Sidecar.isOne(file))
              .map(file -> Map.entry(sortKey(file), file))
              .sorted(
                  Map.Entry.<String, String>comparingByKey()
                      .thenComparing(Map.Entry.comparingByValue()))
              .map(Map.Entry::getValue)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
      badFolders.put(folder, new InputException(folder + ": the folder has no graph files"));
    } catch (IOException e) {
      badFolders.put(folder, InputException.of(folder, e));
    }
    return List.of(folder);
  }

  /** Puts each number's length before it, so that g2 comes before g10. */
  private static String sortKey(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(
            digits -> {
              String number = new BigInteger(digits.group()).toString();
              return (1000 + number.length()) + number;
            });
  }
}
