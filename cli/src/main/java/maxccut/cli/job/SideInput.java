package maxccut.cli.job;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import maxccut.cli.common.GraphOptions;
import maxccut.internal.FileGuard;
import org.jspecify.annotations.Nullable;

/**
 * A file that a command reads beside its graph, or in a batch a folder of them.
 *
 * @param argument null if the user named none
 */
public record SideInput(@Nullable Object argument, Sidecar kind) {
  /** Returns the file behind an argument. The shell may have put one on standard input. */
  public static Path pathOf(String argument) {
    return Path.of(argument.equals(GraphOptions.STANDARD_INPUT) ? "/dev/stdin" : argument);
  }

  /** Tells the guard. A file that serves several graphs is no single one's to replace. */
  public void enterIn(FileGuard guard, List<String> graphs) {
    if (argument == null) {
      return;
    }
    Path given = pathOf(argument.toString());
    guard.reads(given, kind.role(), graphs.size() == 1 ? GraphInput.stemOf(graphs.get(0)) : "");
    for (String name : requireNonNullElse(given.toFile().list(), new String[0])) {
      kind.endings().stream()
          .filter(name::endsWith)
          .forEach(
              ending ->
                  guard.reads(
                      given.resolve(name),
                      kind.role(),
                      name.substring(0, name.length() - ending.length())));
    }
  }
}
