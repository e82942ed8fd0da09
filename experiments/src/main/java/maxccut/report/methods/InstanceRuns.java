package maxccut.report.methods;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import maxccut.report.data.Row;
import maxccut.report.data.RunResult;
import maxccut.report.methods.SeedRuns.EndedRun;
import org.jspecify.annotations.Nullable;

/** What each method has done on one instance. A method without an ended run has no entry. */
record InstanceRuns(Row.Key key, BestKnown known, Map<String, SeedRuns> byMethod) {
  /** Takes all runs of one instance. Returns nothing if none has a value. */
  static Optional<InstanceRuns> of(List<RunResult> runs, Predicate<String> isCompared) {
    Map<String, List<EndedRun>> ended = new LinkedHashMap<>();
    for (RunResult run : runs) {
      if (isCompared.test(run.method()) && hasEnded(run)) {
        EndedRun one =
            new EndedRun(run.userValue(), secondsWithStart(run, runs), run.bestSeconds());
        ended.computeIfAbsent(run.method(), method -> new ArrayList<>()).add(one);
      }
    }
    BestKnown known = ended.isEmpty() ? null : BestKnown.of(runs).orElse(null);
    if (known == null) {
      return Optional.empty();
    }
    Map<String, SeedRuns> byMethod = new LinkedHashMap<>();
    ended.forEach((method, own) -> byMethod.put(method, new SeedRuns(known, own)));
    return Optional.of(new InstanceRuns(runs.get(0).key(), known, byMethod));
  }

  static boolean hasEnded(RunResult run) {
    return !run.outcome().status().equals(RunResult.Outcome.PENDING.status());
  }

  private static @Nullable Double secondsWithStart(RunResult run, List<RunResult> runs) {
    Double own = run.outcome().seconds();
    RunResult.Start start = run.start();
    if (own == null || start == null) {
      return own;
    }
    // Without this run, so that a damaged file cannot lead in a circle.
    List<RunResult> others = runs.stream().filter(other -> !other.equals(run)).toList();
    return others.stream()
        .filter(other -> other.method().equals(start.method()) && other.seed() == run.seed())
        .findFirst()
        .map(first -> secondsWithStart(first, others))
        .map(before -> before + own)
        .orElse(own);
  }

  boolean has(String method) {
    return byMethod.containsKey(method);
  }

  SeedRuns of(String method) {
    return requireNonNull(byMethod.get(method), method);
  }

  /** Returns a method's place by mean value, from 1. Methods that tie share their places. */
  double rank(String method) {
    return 0.5
        + byMethod.values().stream()
            .mapToDouble(other -> (1 + Math.signum(other.leadOver(of(method)))) / 2)
            .sum();
  }
}
