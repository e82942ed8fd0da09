package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.MohRun;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.HillClimbing;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.worker.Alternation.Alternated;
import maxccut.search.Deadline;
import maxccut.service.CutResult;
import maxccut.service.Operation;

/** The algorithms that use LS. */
final class Climbers {
  private Climbers() {}

  static RunRecord ours(Execution execution) throws IOException {
    return climb(execution, requireNonNull(execution.job().settings().engine()));
  }

  /**
   * Both engines search the same flips. Where ours has ruled out the radius, the paper's could only
   * use up its time.
   */
  static RunRecord papers(Execution execution) throws IOException {
    RunRecord guide = execution.job().guide();
    int radius =
        Math.min(Settings.papersRadius(execution.run().colors()), execution.graph().vertexCount());
    if (guide != null
        && guide.flips().isEmpty()
        && guide.certifiedRadius() != null
        && guide.certifiedRadius() >= radius) {
      Coloring start = execution.start();
      execution.store(start, execution.graph().value(start));
      return execution.record(RunRecord.SKIPPED, 0);
    }
    return climb(execution, Engine.PAPER);
  }

  static RunRecord alternation(Execution execution) throws IOException {
    Alternated end = execution.timed(deadline -> alternate(execution));
    execution.climbed(end.climbing());
    return execution.recordAtLimit(end.coloring(), execution.seconds());
  }

  private static RunRecord climb(Execution execution, Engine engine) throws IOException {
    Coloring start = execution.start();
    if (!execution.job().settings().settles()) {
      CutResult result =
          execution.perform(
              Operation.IMPROVE,
              execution.request(Operation.IMPROVE).withEngine(engine).withStart(start));
      execution.climbed(result.certifiedRadius().orElseThrow(), result.flips());
      return execution.record(result);
    }
    int radius = Settings.papersRadius(execution.run().colors());
    ClimbResult result =
        execution.timed(
            deadline ->
                HillClimbing.searchOnce(
                    execution.graph(), start, radius, options(engine), deadline));
    execution.store(result.coloring(), result.value());
    execution.climbed(result);
    return execution.record(result.stopReason(), result.seconds());
  }

  private static Alternated alternate(Execution execution) {
    WeightedGraph graph = execution.graph();
    ClimbOptions options = options(requireNonNull(execution.job().settings().engine()));
    MohRun moh = MohRun.start(graph, execution.run().colors(), execution.run().seed());
    // Turns end at fixed times, so that one that runs over does not add to the budget.
    AtomicInteger turns = new AtomicInteger();
    Supplier<Deadline> turn =
        () -> execution.afterShare((double) turns.incrementAndGet() / Alternation.TURNS);
    return Alternation.run(
        graph,
        moh.continueUntil(execution.afterShare(0)),
        Alternation.TURNS,
        best -> moh.continueUntil(turn.get()),
        best -> {
          Coloring climbed =
              HillClimbing.improve(graph, best, options, turn.get(), ClimbListener.NONE).coloring();
          if (graph.value(climbed) > graph.value(best)) {
            moh.moveTo(climbed);
          }
          return climbed;
        });
  }

  private static ClimbOptions options(Engine engine) {
    return ClimbOptions.defaults().withEngine(engine).withThreads(1);
  }
}
