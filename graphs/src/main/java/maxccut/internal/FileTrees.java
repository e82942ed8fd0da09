package maxccut.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Works on a folder with all that is in it. */
public final class FileTrees {
  private FileTrees() {}

  /** Deletes a temporary folder as far as possible. A leftover does no harm to any result. */
  public static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // Someone else was faster.
    }
  }
}
