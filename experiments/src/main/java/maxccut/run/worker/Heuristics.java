package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.heuristic.MohRun;
import maxccut.jvm.Jvm;
import maxccut.run.program.ProgramRun;
import maxccut.run.program.ProgramRun.ProgramResult;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.search.StopReason;
import maxccut.service.Operation;

/** The algorithms that yield a coloring and nothing else. */
final class Heuristics {

  /** The best coloring after some seconds. */
  private record Snapshot(Coloring coloring, double seconds) {}

  private Heuristics() {}

  static RunRecord given(Execution execution) throws IOException {
    Coloring start = execution.givenStart();
    execution.store(start, execution.graph().value(start));
    execution.reachedAt(0);
    return execution.record(RunRecord.GIVEN, 0);
  }

  static RunRecord moh(Execution execution) throws IOException {
    return execution.run().method().checkpoints().isEmpty()
        ? execution.record(
            execution.perform(Operation.SOLVE, execution.request(Operation.SOLVE).withMoh()))
        : mohWithCheckpoints(execution);
  }

  static RunRecord solve(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    return execution.record(execution.perform(Operation.SOLVE, execution.request(Operation.SOLVE)));
  }

  static RunRecord program(Execution execution) throws IOException {
    Run run = execution.run();
    Job job = execution.job();
    ProgramResult result =
        new ProgramRun(
                requireNonNull(job.program()),
                execution.graph(),
                run.colors(),
                Path.of(job.scratch()))
            .perform(
                run.limitSeconds(), run.seed(), run.start() == null ? null : execution.start());
    execution.store(result.coloring(), execution.graph().value(result.coloring()));
    execution.reachedAt(result.bestSeconds());
    execution.usedProcessor(result.cpuSeconds());
    return execution.record(
        result.seconds() < run.limitSeconds() ? StopReason.COMPLETED : StopReason.TIME_LIMIT,
        result.seconds());
  }

  /** MOH does not know its limit, so a checkpoint is what a run with that limit would give. */
  private static RunRecord mohWithCheckpoints(Execution execution) throws IOException {
    Run run = execution.run();
    Map<Integer, Snapshot> snapshots = new LinkedHashMap<>();
    Snapshot end =
        execution.timed(
            deadline -> {
              MohRun moh = MohRun.start(execution.graph(), run.colors(), run.seed());
              for (int percent : run.method().checkpoints()) {
                Coloring best = moh.continueUntil(execution.afterShare(percent / 100.0));
                snapshots.put(percent, new Snapshot(best, execution.seconds()));
              }
              return new Snapshot(moh.continueUntil(deadline), execution.seconds());
            });
    for (Map.Entry<Integer, Snapshot> one : snapshots.entrySet()) {
      execution.storeCheckpoint(one.getKey(), one.getValue().coloring(), one.getValue().seconds());
    }
    return execution.recordAtLimit(end.coloring(), end.seconds());
  }
}
