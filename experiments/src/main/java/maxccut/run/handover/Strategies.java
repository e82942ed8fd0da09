package maxccut.run.handover;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.MohRun;
import maxccut.internal.Stopwatch;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.HillClimbing;
import maxccut.run.handover.Study.Finish;
import maxccut.run.handover.Study.Rules;
import maxccut.run.store.Times;
import maxccut.search.Deadline;

/**
 * Runs every strategy on one instance with one seed. MOH does not know its limit, so one run of it
 * serves all fixed hand-overs: LS gets the coloring that it had at each, and the rest of the
 * budget.
 */
final class Strategies {
  private final WeightedGraph graph;
  private final int colors;
  private final long seed;
  private final Rules rules;

  /** MOH's best coloring after some seconds. */
  private record Snapshot(Coloring coloring, double seconds) {}

  Strategies(WeightedGraph graph, int colors, long seed, Rules rules) {
    this.graph = graph;
    this.colors = colors;
    this.seed = seed;
    this.rules = rules;
  }

  /** Returns how each strategy ended. Every value is computed from its coloring. */
  Map<String, Finish> run() {
    Stopwatch clock = new Stopwatch();
    MohRun moh = MohRun.start(graph, colors, seed);
    Map<String, Snapshot> snapshots = new LinkedHashMap<>();
    for (int percent : rules.percents()) {
      Coloring coloring = moh.continueUntil(at(percent / 100.0, clock.seconds()));
      snapshots.put(Rules.strategyAt(percent), new Snapshot(coloring, clock.seconds()));
    }
    Map<String, Finish> finishes = new LinkedHashMap<>();
    finishes.put(
        Study.MOH_ALONE, new Finish(graph.value(moh.continueUntil(at(1, clock.seconds()))), 0, 0));
    snapshots.forEach(
        (strategy, snapshot) -> {
          long value = graph.value(climb(snapshot.coloring(), at(1, snapshot.seconds())));
          finishes.put(strategy, new Finish(value, value - graph.value(snapshot.coloring()), 1));
        });
    finishes.put(Study.ALTERNATE, alternate());
    return finishes;
  }

  private Finish alternate() {
    Stopwatch clock = new Stopwatch();
    MohRun moh = MohRun.start(graph, colors, seed);
    // Turns end at fixed times, so that one that runs over does not add to the budget.
    AtomicInteger turns = new AtomicInteger();
    Supplier<Deadline> turn =
        () -> at((double) turns.incrementAndGet() / Alternation.TURNS, clock.seconds());
    return Alternation.run(
        graph,
        moh.continueUntil(Deadline.after(Duration.ZERO)),
        Alternation.TURNS,
        best -> moh.continueUntil(turn.get()),
        best -> {
          Coloring climbed = climb(best, turn.get());
          if (graph.value(climbed) > graph.value(best)) {
            moh.moveTo(climbed);
          }
          return climbed;
        });
  }

  private Coloring climb(Coloring start, Deadline deadline) {
    ClimbOptions options = ClimbOptions.defaults().withEngine(rules.engine()).withThreads(1);
    return HillClimbing.improve(graph, start, options, deadline, ClimbListener.NONE).coloring();
  }

  /** Returns the moment at which a share of the budget is used up. */
  private Deadline at(double share, double usedSeconds) {
    return Deadline.after(Times.duration(Math.max(0, share * rules.budgetSeconds() - usedSeconds)));
  }
}
