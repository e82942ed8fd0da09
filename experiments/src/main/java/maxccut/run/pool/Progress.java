package maxccut.run.pool;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import maxccut.internal.Stopwatch;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Times;

/**
 * Prints a line as each run ends, with the time left. Lines suit a log file as well as a screen.
 */
final class Progress {
  private final Set<Run> left;
  private final int total;
  private final int jobs;
  private final PrintWriter err;
  private final Map<Run, Stopwatch> running = new HashMap<>();

  /** What the runs so far took beyond their algorithms' own time. */
  private double overheadSeconds;

  /** The shares of their limits that each method's runs took. Some methods mostly end early. */
  private final Map<String, DoubleSummaryStatistics> shares = new HashMap<>();

  Progress(List<Run> runs, int jobs, PrintWriter err) {
    this.left = new HashSet<>(runs);
    this.total = runs.size();
    this.jobs = jobs;
    this.err = err;
  }

  synchronized void started(Run run) {
    running.put(run, new Stopwatch());
  }

  synchronized void finished(Run run, RunRecord record) {
    List<String> parts = new ArrayList<>();
    if (record.objective() != null) {
      parts.add("objective " + record.objective());
    } else if (record.value() != null) {
      parts.add(run.graph().toUserUnits(record.value()).toPlainString());
    }
    if (record.objectiveBound() != null) {
      parts.add("at best " + record.objectiveBound());
    } else if (record.upperBound() != null) {
      parts.add("at most " + run.graph().toUserUnits(record.upperBound()).toPlainString());
    }
    Stopwatch watch = running.get(run);
    if (watch != null) {
      overheadSeconds += Math.max(0, watch.seconds() - record.seconds());
      shares
          .computeIfAbsent(run.method().name(), unused -> new DoubleSummaryStatistics())
          .accept(
              record.seconds() < run.limitSeconds() ? record.seconds() / run.limitSeconds() : 1);
    }
    String starved =
        record.isStarved(run.limitSeconds())
            ? String.format(
                Locale.ROOT, "; STARVED: it got %.1f s of processor time", record.cpuSeconds())
            : "";
    String time =
        record.status().equals(RunRecord.SKIPPED)
            ? ", skipped"
            : String.format(Locale.ROOT, " in %.1f s", record.seconds());
    print(run, String.join(", ", parts) + (watch == null ? ", done already" : time) + starved);
  }

  synchronized void failed(Run run, String cause) {
    print(run, "FAILED: " + cause);
  }

  private double expectedSeconds(Run run) {
    DoubleSummaryStatistics seen = shares.get(run.method().name());
    return run.limitSeconds() * (seen == null ? 1 : seen.getAverage());
  }

  private void print(Run run, String outcome) {
    left.remove(run);
    running.remove(run);
    int done = total - left.size();
    double seconds =
        left.stream().mapToDouble(this::expectedSeconds).sum()
            + left.size() * overheadSeconds / done
            - running.values().stream().mapToDouble(Stopwatch::seconds).sum();
    String timeLeft =
        left.isEmpty()
            ? ""
            : " (about "
                + Times.rough(Math.max(1, seconds / Math.min(jobs, left.size())))
                + " left)";
    err.println("[" + done + "/" + total + "] " + run + ": " + outcome + timeLeft);
    err.flush();
  }
}
