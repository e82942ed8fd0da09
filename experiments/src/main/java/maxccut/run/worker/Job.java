package maxccut.run.worker;

import java.io.Serializable;
import java.nio.file.Path;
import maxccut.run.program.Program;
import maxccut.run.store.Build;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a driver tells a worker. This and the answer travel by Java's own serialization, because
 * loading the JSON library would double the time that a worker takes to start.
 *
 * @param startSha256 the checksum that the run's start must have, if it has one
 * @param guide the record of the run's guide, if it has a finished one
 * @param program the user's program, if that is the run's method
 * @param solverMegabytes the memory that a native solver may take
 * @param scratch a folder that only the two use
 */
public record Job(
    String folder,
    Settings settings,
    Run run,
    @Nullable String startSha256,
    @Nullable RunRecord guide,
    @Nullable Program program,
    @Nullable Build build,
    long solverMegabytes,
    String scratch)
    implements Serializable {
  /** Returns where the worker puts its {@link RunRecord}. */
  public Path answer() {
    return Path.of(scratch, "answer");
  }

  /** Returns where the worker says why the run failed. Its log may hold a program's words too. */
  public Path cause() {
    return Path.of(scratch, "cause");
  }

  /** Returns the file that exists while the worker waits for a license. */
  public Path waitingMark() {
    return Path.of(scratch, "waiting");
  }
}
