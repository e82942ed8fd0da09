package maxccut.run.pool;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.run.store.RunKind;

/** The options of a worker's JVM. */
final class WorkerOptions {
  private static final String OR_TOOLS = "/libjniortools.so";

  private WorkerOptions() {}

  static List<String> of(RunKind kind, Path scratch) {
    List<String> options =
        new ArrayList<>(
            List.of("-Djava.io.tmpdir=" + scratch, "-XX:+ErrorFileToStderr", "-XX:-UsePerfData"));
    if (kind == RunKind.SOLVE) {
      // The annealer's vectors are aligned only under G1.
      options.addAll(List.of("-XX:-UseSerialGC", "-XX:+UseG1GC", "-XX:ParallelGCThreads=1"));
    }
    if (kind.isIlp()) {
      unpackedOrTools().ifPresent(folder -> options.add("-Djava.library.path=" + folder));
    }
    return options;
  }

  /**
   * Returns the folder from which this JVM has loaded OR-Tools, where Linux tells. A worker that
   * does not find the library there spends most of a second on unpacking its own.
   */
  private static Optional<String> unpackedOrTools() {
    try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"), ISO_8859_1)) {
      return mappings
          .filter(line -> line.endsWith(OR_TOOLS))
          .map(line -> line.substring(line.indexOf('/'), line.length() - OR_TOOLS.length()))
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
