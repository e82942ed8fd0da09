package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.anneal.PopulationAnnealing;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.Moves;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.heuristic.internal.replica.SweepGraph;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the workspace's graph with a <em>palette</em> of some of its colors, and offers what it
 * finds to the incumbent. Short runs take one replica for each thread. Long ones take a population
 * in vector lanes, which does several times the work but spreads it over 32 replicas.
 */
final class Annealer {

  private final Workspace space;
  private final int palette;
  private final SweepGraph layout;
  private final Moves moves;
  private final ReplicaAnnealing replicas;
  private final Supplier<Kernel> kernel;
  private final Budget whole;
  private final long pilotValue;

  /** The annealer with all colors, if this one has fewer. */
  private final @Nullable Annealer polisher;

  private @Nullable PopulationAnnealing population;

  /** Measures the graph in a pilot run, whose coloring is the first that is offered. */
  Annealer(Workspace space, SweepGraph layout, Supplier<Kernel> kernel, Budget whole) {
    this(
        space,
        space.colorCount(),
        layout,
        Moves.SINGLE,
        Double.POSITIVE_INFINITY,
        kernel,
        whole,
        null);
  }

  private Annealer(
      Workspace space,
      int palette,
      SweepGraph layout,
      Moves moves,
      double hottest,
      Supplier<Kernel> kernel,
      Budget whole,
      @Nullable Annealer polisher) {
    this.space = space;
    this.palette = palette;
    this.layout = layout;
    this.moves = moves;
    this.kernel = kernel;
    this.whole = whole;
    this.polisher = polisher;
    this.replicas =
        new ReplicaAnnealing(
            layout, palette, moves, hottest, space.random().nextLong(), whole.share(PILOT_SHARE));
    whole.charge(replicas.pilot().work());
    this.pilotValue = space.incumbent().offer(replicas.pilot().colors());
  }

  /** Returns an annealer with fewer colors, whose results this one polishes. */
  Annealer withPalette(int colors) {
    return new Annealer(
        space, colors, layout, moves, Double.POSITIVE_INFINITY, kernel, whole, this);
  }

  /** Returns an annealer with other moves, on a layout that allows them. */
  Annealer with(Moves others, SweepGraph on) {
    double hottest = others == Moves.CHAINS ? CHAIN_HEAT * coldest() : Double.POSITIVE_INFINITY;
    return new Annealer(space, palette, on, others, hottest, kernel, whole, polisher);
  }

  int palette() {
    return palette;
  }

  boolean hasMatrix() {
    return layout.hasMatrix();
  }

  /** Returns whether long runs can have the vector lanes, if the JVM has them. */
  boolean suitsLanes() {
    return moves == Moves.SINGLE
        && !hasMatrix()
        && !layout.hasLimits()
        && replicas.offersAllColors();
  }

  /** Returns its single replicas, or null if their colorings need a polish. */
  @Nullable ReplicaAnnealing replicas() {
    return polisher == null ? replicas : null;
  }

  long pilotValue() {
    return pilotValue;
  }

  /** Returns the temperature at which the graph is frozen. */
  double coldest() {
    return replicas.schedule().cold();
  }

  /** Returns false if the palette is so large that a vertex only considers the colors near it. */
  boolean offersAllColors() {
    return replicas.offersAllColors();
  }

  /** Returns about the work of one sweep of one replica. */
  double sweepWork() {
    return replicas.sweepWork();
  }

  /** Spends the budget on one run, and returns up to so many of its replicas, the best first. */
  List<Member> anneal(Budget budget, int most) {
    Budget cooling = polisher == null ? budget : budget.share(1 - POLISH_SHARE);
    double sweeps = cooling.workLeft() / LaneGraph.sweepWork(space.graph(), palette);
    PopulationAnnealing lanes = sweeps >= FEWEST_LANE_SWEEPS ? population(cooling) : null;
    return finish(
        lanes != null
            ? lanes.anneal(cooling, polisher == null ? most : space.threads())
            : onThreads(
                space.threads(),
                cooling,
                (i, seed) -> replicas.anneal(seed, Double.POSITIVE_INFINITY, cooling)),
        budget);
  }

  /** Returns the value that a run of so much work reaches. */
  long bestOf(double work, Budget budget) {
    return anneal(budget.atMost(work), 1).get(0).value();
  }

  /** Returns unrelated colorings of so many sweeps each, or of fewer if the budget is short. */
  List<Member> sample(int count, double sweeps, Budget budget) {
    Budget cooling = polisher == null ? budget : budget.share(1 - POLISH_SHARE);
    int rounds = (count + space.threads() - 1) / space.threads();
    double laneWork = sweeps * LaneGraph.sweepWork(space.graph(), palette);
    PopulationAnnealing lanes =
        laneWork < rounds * sweeps * sweepWork()
            ? population(cooling.atMost(rounds * sweeps * sweepWork()))
            : null;
    List<int[]> found = new ArrayList<>();
    while (found.size() < count && (found.isEmpty() || !cooling.isOver())) {
      int missing = count - found.size();
      int atOnce = space.threads() * (lanes == null ? 1 : Kernel.LANES);
      Budget part = cooling.share(Math.min(1, (double) atOnce / missing));
      found.addAll(
          lanes != null
              ? lanes.sample(part.atMost(laneWork), missing)
              : onThreads(
                  Math.min(missing, atOnce),
                  part,
                  (i, seed) -> replicas.anneal(seed, sweeps * sweepWork(), part)));
    }
    return finish(found, budget.atMost(POLISH_SHARE * rounds * sweeps * sweepWork()));
  }

  private List<Member> finish(List<int[]> found, Budget budget) {
    List<Member> members = new ArrayList<>();
    for (int[] colors : polisher == null ? found : polisher.polish(found, budget)) {
      members.add(new Member(colors, space.incumbent().offer(colors)));
    }
    members.sort(Comparator.comparingLong(member -> -member.value()));
    return members;
  }

  private List<int[]> polish(List<int[]> found, Budget budget) {
    List<int[]> polished = new ArrayList<>();
    while (polished.size() < found.size()) {
      int first = polished.size();
      int count = Math.min(space.threads(), found.size() - first);
      Budget part = budget.share((double) count / (found.size() - first));
      polished.addAll(
          onThreads(
              count,
              part,
              (i, seed) -> {
                int[] start = found.get(first + i);
                Annealed end =
                    replicas.reheat(start, POLISH_FROM, seed, Double.POSITIVE_INFINITY, part);
                return end.gain() < 0 ? new Annealed(start, 0, end.work()) : end;
              }));
    }
    return polished;
  }

  private List<int[]> onThreads(int count, Budget budget, ReplicaRun run) {
    return Stream.of(run.sideBySide(space, count, budget)).map(Annealed::colors).toList();
  }

  /** Returns the population annealer, if the graph fits it and the JVM can run it fast. */
  private @Nullable PopulationAnnealing population(Budget run) {
    if (population == null
        && suitsLanes()
        && PopulationAnnealing.fit(space, palette, replicas.schedule())) {
      boolean timed = Double.isFinite(whole.secondsLeft());
      boolean worthCompiling =
          whole.secondsLeft() >= SECONDS_WORTH_COMPILING && run.workLeft() >= WORK_WORTH_COMPILING;
      if (!timed || worthCompiling || PopulationAnnealing.hasRun(palette)) {
        Kernel chosen = kernel.get();
        if (!timed || chosen.usesVectors()) {
          population = new PopulationAnnealing(space, palette, replicas.schedule(), chosen);
        }
      }
    }
    return population;
  }
}
