package maxccut.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps each output of a command off all its inputs and its other outputs, by whatever path they
 * are named. Tell it all inputs before the first output. Devices and pipes hold nothing to lose.
 */
public final class FileGuard {

  /** What a file is to the command, such as "the graph", and whose work it belongs to. */
  private record FileUse(String role, String owner) {}

  private final Map<Object, Set<FileUse>> uses = new HashMap<>();

  /**
   * Notes an input. Its role is a few words for a message, and its owner a graph's name, or empty.
   */
  public synchronized void reads(Path file, String role, String owner) {
    identity(file)
        .ifPresent(
            key ->
                uses.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                    .add(new FileUse(role, owner)));
  }

  /**
   * Claims a file for an output.
   *
   * @param replaces the role of the one input of the same owner that this output may replace, or
   *     empty
   * @throws IllegalArgumentException if the file is anything else already
   */
  public synchronized void writes(Path file, String role, String owner, String replaces) {
    Object place = AtomicFile.placeOf(file);
    for (Object key : Stream.concat(identity(file).stream(), Stream.of(place)).toList()) {
      for (FileUse use : uses.getOrDefault(key, Set.of())) {
        if (!use.equals(new FileUse(replaces, owner))) {
          throw new IllegalArgumentException(
              file
                  + ": writing it would overwrite "
                  + use.role
                  + (use.owner.equals(owner) || use.owner.isEmpty() ? "" : " of " + use.owner));
        }
      }
    }
    // An output is renamed into its place, so it is known by that and not by the file that is there
    // now.
    if (!Files.exists(file) || Files.isRegularFile(file)) {
      uses.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(new FileUse(role, owner));
    }
  }

  /** Returns what all names of a regular file share, hard links among them. */
  private static Optional<Object> identity(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? Optional.of(requireNonNullElse(attributes.fileKey(), AtomicFile.placeOf(file)))
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }
}
