package maxccut.backend.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.internal.FileTrees;

/**
 * The native libraries that the solvers' jars unpack into the temporary folder. Each process has
 * copies of its own, which a killed one would leave behind. But a library that is loaded no longer
 * needs its file, so they are deleted at once.
 */
public final class UnpackedLibraries {
  private static final Pattern UNPACKED =
      Pattern.compile("[^/]*(/.*/ortools-java\\d+)/.*\\.so[.\\d]*");

  private UnpackedLibraries() {}

  /**
   * Runs a loader that takes its folder from {@code java.io.tmpdir}, and gives it a new one that
   * only this user can write. Gurobi's would otherwise load any file that it finds under a fixed
   * name in the shared folder, whoever has put it there.
   */
  public static synchronized <T> T loadPrivately(Supplier<T> loader) throws IOException {
    String shared = System.getProperty("java.io.tmpdir");
    Path folder = Files.createTempDirectory("maxccut-");
    System.setProperty("java.io.tmpdir", folder.toString());
    try {
      return loader.get();
    } finally {
      System.setProperty("java.io.tmpdir", shared);
      FileTrees.delete(folder);
    }
  }

  /** Deletes this process's copy of OR-Tools, where Linux tells which it is. */
  public static synchronized void deleteFiles() {
    try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"), ISO_8859_1)) {
      Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
      for (Path folder :
          mappings
              .map(UNPACKED::matcher)
              .filter(Matcher::matches)
              .map(line -> Path.of(line.group(1)))
              .distinct()
              .toList()) {
        if (temporary.equals(folder.getParent())) {
          FileTrees.delete(folder);
        }
      }
    } catch (IOException | InvalidPathException elsewhere) {
      // The files then go when the JVM exits.
    }
  }

  /** Returns the likely reason why a native library does not load here. */
  public static synchronized String obstacle() {
    String temporary = System.getProperty("java.io.tmpdir");
    try {
      Path probe = Files.createTempFile("maxccut-", null);
      boolean runs = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
      Files.delete(probe);
      if (!runs) {
        return "the temporary folder " + temporary + " is mounted noexec; set TMPDIR to another";
      }
    } catch (IOException e) {
      return "the temporary folder " + temporary + " cannot be written; set TMPDIR to another";
    }
    String[] musl = new File("/lib").list((folder, name) -> name.startsWith("ld-musl"));
    return musl != null && musl.length > 0
        ? "it needs glibc, and this system has musl"
        : "it needs its jar for %s on %s, room in %s, and on Linux glibc 2.26 or later"
            .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), temporary);
  }
}
