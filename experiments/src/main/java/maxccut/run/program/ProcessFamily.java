package maxccut.run.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;

/**
 * A program's process, and all that it starts. Members are found in two ways: as descendants while
 * their parents live, and on Linux by a variable that they inherit, which also finds a daemon.
 */
public final class ProcessFamily {
  /** How long the members have between SIGTERM and SIGKILL. */
  static final double TERM_SECONDS = 1;

  /** A process that waits for a dead disk outlasts even SIGKILL. */
  private static final double KILL_SECONDS = 10;

  private static final long PAUSE_NANOS = 10_000_000;

  /** The unit of the times in /proc. */
  private static final double TICKS_PER_SECOND = 100;

  private final String variable;

  /** Each process that was ever seen, with the processor time that it had then. */
  private final Map<ProcessHandle, Duration> members = new HashMap<>();

  private boolean ended;

  /** Takes a folder that belongs to one run, by which its worker and its driver both know it. */
  public ProcessFamily(Path scratch) {
    this.variable = "MAXCCUT_RUN_" + Sha256.of(scratch.toString()).substring(0, 16);
  }

  synchronized Process start(ProcessBuilder builder) throws IOException {
    if (ended) {
      throw new IOException("the run is being ended");
    }
    builder.environment().put(variable, "1");
    Process process = builder.start();
    members.put(process.toHandle(), Duration.ZERO);
    return process;
  }

  /** Takes in the descendants of a process. */
  public synchronized void adopt(ProcessHandle parent) {
    parent.descendants().forEach(child -> members.putIfAbsent(child, Duration.ZERO));
  }

  /** Notes new descendants, and the processor time of all. */
  synchronized void observe() {
    List<ProcessHandle> living = living();
    living.stream()
        .filter(member -> member.parent().filter(living::contains).isEmpty())
        .forEach(this::adopt);
    members.replaceAll(
        (member, known) ->
            member.isAlive() ? member.info().totalCpuDuration().orElse(known) : known);
  }

  /** Sends SIGTERM to all, and SIGKILL to those that are left a moment later. */
  synchronized void terminate() {
    gather();
    living().forEach(ProcessHandle::destroy);
    Stopwatch clock = new Stopwatch();
    while (!living().isEmpty() && clock.seconds() < TERM_SECONDS) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    kill();
  }

  /** Sends SIGKILL until none is left, as a member may start another meanwhile. */
  public synchronized void kill() {
    ended = true;
    Stopwatch clock = new Stopwatch();
    for (gather(); !living().isEmpty() && clock.seconds() < KILL_SECONDS; gather()) {
      living().forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /**
   * Returns the processor time of a family that has ended. Looking now and then misses short-lived
   * members, and the system's count for our children misses orphans, so this is the larger.
   */
  synchronized double cpuSeconds() {
    double seen = members.values().stream().mapToLong(Duration::toMillis).sum() / 1000.0;
    String[] own = status(ProcessHandle.current());
    return own.length < 15
        ? seen
        : Math.max(seen, (Long.parseLong(own[13]) + Long.parseLong(own[14])) / TICKS_PER_SECOND);
  }

  private void gather() {
    Instant ourStart = ProcessHandle.current().info().startInstant().orElse(Instant.MIN);
    ProcessHandle.allProcesses()
        .filter(other -> !other.info().startInstant().orElse(Instant.MIN).isBefore(ourStart))
        .filter(other -> read(other, "environ").contains(variable + "="))
        .forEach(other -> members.putIfAbsent(other, Duration.ZERO));
    observe();
  }

  /** An orphan stays a zombie where nothing reaps it, as in some containers. */
  private List<ProcessHandle> living() {
    return members.keySet().stream()
        .filter(member -> member.isAlive() && !status(member)[0].equals("Z"))
        .toList();
  }

  /** Returns the fields of /proc/PID/stat that follow the name, from the state on. */
  private static String[] status(ProcessHandle process) {
    String line = read(process, "stat");
    return line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), file), ISO_8859_1);
    } catch (IOException goneOrNotOurs) {
      return "";
    }
  }
}
