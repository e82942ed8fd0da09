package maxccut.run.worker;

import java.io.Serializable;
import maxccut.run.store.Run;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a driver tells a worker. This and the answer travel by Java's own serialization, because
 * loading the JSON library would double the time that a worker takes to start.
 *
 * @param startSha256 the checksum that the run's start must have, if it has one
 * @param answerFile where the worker puts its {@link RunRecord}
 */
public record Job(
    String folder, Settings settings, Run run, @Nullable String startSha256, String answerFile)
    implements Serializable {}
