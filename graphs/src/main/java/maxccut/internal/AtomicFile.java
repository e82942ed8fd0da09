package maxccut.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes UTF-8 files that appear whole or not at all: the text goes to a hidden file {@code
 * .maxccut-*.tmp} in the same folder, is flushed to the disk, and is then renamed.
 */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Produces a file's bytes, and leaves the stream open. */
  @FunctionalInterface
  public interface Binary {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Nothing writes to a hidden file for this long, so one that is older was left by a crash. */
  private static final Duration STALE = Duration.ofHours(6);

  private static final Pattern TEMPORARY = Pattern.compile("\\.maxccut-[-0-9a-f]{36}\\.tmp");
  private static final int MOST_LINKS = 40;
  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  private AtomicFile() {}

  /**
   * Fails as {@link #write} would, but leaves the file as it is. It clears away what crashes left.
   */
  public static void checkWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!isStream(file)) {
      Path target = placeOf(file);
      Files.delete(Files.createFile(temporaryBeside(target)));
      removeLeftovers(target);
      if (!Files.exists(target) && !Files.notExists(target)) {
        throw new FileSystemException(file.toString(), null, "is no usable file name");
      }
    }
  }

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text));
  }

  public static void write(Path file, Content content) throws IOException {
    writeBytes(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  /** Replaces a file, or the file that a link leads to. A device or pipe is written in place. */
  public static void writeBytes(Path file, Binary content) throws IOException {
    if (isStream(file)) {
      try (OutputStream out = Files.newOutputStream(file, WRITE, APPEND)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = placeOf(file);
    Path temporary = temporaryBeside(target);
    try {
      try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
          OutputStream out = Channels.newOutputStream(channel)) {
        copyPermissions(target, temporary);
        content.writeTo(out);
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Like {@link #writeBytes}, for content that takes long to come. It gathers in a file that has no
   * name where the system allows that, so that a process which is killed leaves nothing behind.
   */
  public static void writeSlowly(Path file, Binary content) throws IOException {
    if (isStream(file)) {
      writeBytes(file, content);
      return;
    }
    try (FileChannel spool =
        FileChannel.open(
            temporaryBeside(placeOf(file)),
            CREATE_NEW,
            StandardOpenOption.READ,
            WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      content.writeTo(Channels.newOutputStream(spool));
      writeBytes(file, Channels.newInputStream(spool.position(0))::transferTo);
    }
  }

  private static void removeLeftovers(Path target) {
    Path folder = requireNonNull(target.getParent());
    long limit = System.currentTimeMillis() - STALE.toMillis();
    File[] leftovers =
        SWEPT.add(folder)
            ? folder
                .toFile()
                .listFiles(
                    file ->
                        TEMPORARY.matcher(file.getName()).matches() && file.lastModified() < limit)
            : null;
    Stream.ofNullable(leftovers).flatMap(Arrays::stream).forEach(File::delete);
  }

  private static boolean isStream(Path file) {
    // These two may lead to a regular file, which the shell holds open and a rename would lose.
    boolean descriptor = file.startsWith("/dev/stdout") || file.startsWith("/dev/fd");
    return descriptor
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** Returns the path without links, also where they lead to a file that does not exist yet. */
  static Path placeOf(Path file) {
    Path path = file.toAbsolutePath();
    try {
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      return Files.exists(path)
          ? path.toRealPath()
          : requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
    } catch (IOException unreachable) {
      return path.normalize();
    }
  }

  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(".maxccut-" + UUID.randomUUID() + ".tmp");
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(from)) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }
}
