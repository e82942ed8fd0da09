package maxccut.run.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import maxccut.internal.Sha256;
import maxccut.run.store.RunRecord.StoredCheckpoint;
import org.jspecify.annotations.Nullable;

/**
 * The records of a folder's runs. A record counts only if its own checksum is right, its colorings
 * and certificate are those that it names, and so is the start that it began with.
 */
public final class Records {
  /** How a run stands. */
  public enum State {
    DONE,
    RUNNING,
    FAILED,
    DAMAGED,
    WAITING
  }

  /**
   * A run's state, with its record if it is done.
   *
   * @param problem what is wrong with a failed or damaged run
   */
  public record Entry(State state, @Nullable RunRecord record, String problem) {}

  private record Envelope(int formatVersion, String sha256, RunRecord result) {}

  private final RunFolder folder;

  public Records(RunFolder folder) {
    this.folder = folder;
  }

  /** Looks a run up in the files, which do not tell whether it is running. */
  public Entry lookUp(Run run) {
    Entry stored = stored(run);
    if (stored.state() == State.DONE || !Files.exists(folder.failure(run))) {
      return stored;
    }
    try {
      return new Entry(State.FAILED, null, Files.readString(folder.failure(run)).strip());
    } catch (IOException e) {
      return new Entry(State.FAILED, null, "see " + folder.log(run));
    }
  }

  /** Looks a run up, and asks too whether some driver is at it. */
  public Entry watch(Run run) throws IOException {
    Entry entry = lookUp(run);
    return entry.state() != State.DONE && Lock.isHeld(folder.lockFile(run))
        ? new Entry(State.RUNNING, null, "")
        : entry;
  }

  /** Returns for how long a running run has been going, judged by the age of its log. */
  public double secondsRunning(Run run) {
    long started = folder.log(run).toFile().lastModified();
    return started == 0 ? 0 : Math.max(0, System.currentTimeMillis() - started) / 1000.0;
  }

  public boolean isDone(Run run) {
    return stored(run).state() == State.DONE;
  }

  public void write(Run run, RunRecord record) throws IOException {
    Envelope envelope = new Envelope(Json.FORMAT_VERSION, checksum(record), record);
    RunFolder.write(folder.record(run), Json.MAPPER.writeValueAsString(envelope) + "\n");
  }

  /** Keeps a run's record and files under {@code redone/}, so that the run counts as missing. */
  public void setAside(Run run) throws IOException {
    RunRecord record = parse(folder.record(run));
    if (record == null) {
      return;
    }
    Path aside = Files.createDirectories(folder.root().resolve("redone"));
    for (Path file : checksums(run, record).keySet()) {
      if (Files.exists(file)) {
        Files.copy(file, aside.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.move(
        folder.record(run),
        aside.resolve(run.id() + ".record.json"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns the checksum of the coloring that a run begins with, given its start's record. */
  public static @Nullable String startSha256(Run run, RunRecord start) {
    StoredCheckpoint coloring = start.at(run.method().startAt());
    return coloring == null ? null : coloring.sha256();
  }

  private Entry stored(Run run) {
    Path file = folder.record(run);
    if (!Files.exists(file)) {
      return new Entry(State.WAITING, null, "");
    }
    RunRecord record = parse(file);
    if (record == null || !run.id().equals(record.run())) {
      return new Entry(State.DAMAGED, null, file + " is damaged");
    }
    for (Map.Entry<Path, String> named : checksums(run, record).entrySet()) {
      if (!named.getValue().equals(Sha256.of(named.getKey()))) {
        return new Entry(State.DAMAGED, null, named.getKey() + " is damaged or missing");
      }
    }
    if (run.start() != null) {
      RunRecord start = stored(run.start()).record();
      if (start == null || !Objects.equals(startSha256(run, start), record.startSha256())) {
        return new Entry(State.WAITING, null, "");
      }
    }
    return new Entry(State.DONE, record, "");
  }

  /** Returns the files that a record names, each with the checksum that it must have. */
  private Map<Path, String> checksums(Run run, RunRecord record) {
    Map<Path, String> files = new LinkedHashMap<>();
    if (record.outputSha256() != null) {
      Path file = record.value() == null ? folder.certificate(run) : folder.coloring(run);
      files.put(file, record.outputSha256());
    }
    if (record.certificateSha256() != null) {
      files.put(folder.packedCertificate(run), record.certificateSha256());
    }
    if (record.checkpoints() != null) {
      record
          .checkpoints()
          .forEach(one -> files.put(folder.coloring(run, one.percent()), one.sha256()));
    }
    return files;
  }

  private static @Nullable RunRecord parse(Path file) {
    try {
      Envelope envelope = Json.MAPPER.readValue(Files.readString(file), Envelope.class);
      boolean whole =
          envelope != null
              && Json.isKnownVersion(envelope.formatVersion())
              && checksum(envelope.result()).equals(envelope.sha256());
      return whole ? envelope.result() : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Times are whole milliseconds, which every Java version prints alike. */
  private static String checksum(RunRecord record) throws JsonProcessingException {
    return Sha256.of(Json.MAPPER.writeValueAsString(record));
  }
}
