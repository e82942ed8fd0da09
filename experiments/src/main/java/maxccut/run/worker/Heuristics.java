package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.Moh;
import maxccut.heuristic.MohRun;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.jvm.Jvm;
import maxccut.run.program.ProgramRun;
import maxccut.run.program.ProgramRun.ProgramResult;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/** The algorithms that yield a coloring and nothing else. */
final class Heuristics {
  @FunctionalInterface
  private interface Heuristic {
    SolveResult solve(
        WeightedGraph graph, int c, SolveOptions options, Deadline limit, SolveListener listener);
  }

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
        ? search(execution, Moh::solve)
        : mohWithCheckpoints(execution);
  }

  static RunRecord solve(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    return search(execution, Solver::solve);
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

  private static RunRecord search(Execution execution, Heuristic heuristic) throws IOException {
    Run run = execution.run();
    SolveOptions options = SolveOptions.defaults().withSeed(run.seed()).withThreads(1);
    SolveResult result =
        execution.timed(
            deadline ->
                heuristic.solve(
                    execution.graph(), run.colors(), options, deadline, execution::improved));
    execution.store(result.coloring(), result.value());
    return execution.record(result.stopReason(), result.seconds());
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
