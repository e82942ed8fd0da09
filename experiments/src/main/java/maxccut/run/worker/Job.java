package maxccut.run.worker;

import java.io.Serializable;
import java.nio.file.Path;
import maxccut.run.store.Build;
import maxccut.run.store.Run;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a driver tells a worker. This and the answer travel by Java's own serialization, because
 * loading the JSON library would double the time that a worker takes to start.
 *
 * @param startSha256 the checksum that the run's start must have, if it has one
 * @param solverMegabytes the memory that a native solver may take
 * @param scratch a folder that only the two use
 */
public record Job(
    String folder,
    Settings settings,
    Run run,
    @Nullable String startSha256,
    @Nullable Build build,
    long solverMegabytes,
    String scratch)
    implements Serializable {
  /** Returns where the worker puts its {@link RunRecord}. */
  public Path answer() {
    return Path.of(scratch, "answer");
  }

  /** Returns the file that exists while the worker waits for a license. */
  public Path waitingMark() {
    return Path.of(scratch, "waiting");
  }
}
