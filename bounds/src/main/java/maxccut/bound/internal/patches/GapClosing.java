package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;

/**
 * Proves optima of sparse graphs by cycles, and by patches where a gap is left. It takes turns
 * between the linear program and {@link SeedSearch}, for as long as the gap falls fast enough. The
 * method is in docs/grids.md.
 */
public final class GapClosing {

  private final ScaledProblem problem;
  private final BestBound best;
  private final CyclePacking packing;
  private final Recoloring coloring;
  private final SeedSearch search;
  private final double step;
  private final Supplier<Coloring> incumbent;
  private final Consumer<Coloring> found;
  private long roundWork;

  /** The work at which the pace is next judged, or 0 before the start. */
  private long nextVerdict;

  private double gapBefore;
  private int slowSpells;
  private boolean givenUp;

  /**
   * Prepares to offer ever lower bounds through a packing, which may have been worked on before.
   *
   * @param incumbent the best coloring known, which others may improve meanwhile
   * @param found takes ever better colorings
   */
  public GapClosing(
      ScaledProblem problem,
      CyclePacking packing,
      Supplier<Coloring> incumbent,
      Consumer<Coloring> found) {
    this.problem = problem;
    this.best = packing.bestBound();
    this.packing = packing;
    this.incumbent = incumbent;
    this.found = found;
    coloring = new Recoloring(problem, incumbent.get());
    search = new SeedSearch(problem, packing.polytope(), coloring);
    step =
        (double) CheckerBridge.valueStep(problem.graph, problem.c) / Recoloring.meanWeight(problem);
  }

  /** Tells whether the gap has fallen too slowly to go on. */
  public boolean hasGivenUp() {
    return givenUp;
  }

  /**
   * Works until it gives up, has no time left for another check, or is to pause after a pass.
   *
   * @return whether the bound has met a coloring
   */
  public boolean advance(BooleanSupplier pause, Deadline deadline) {
    Deadline working = TimeShares.beforeChecking(deadline, problem.m, 0);
    if (packing.polytope().size() == 0) {
      solveProgram(FIRST_ROUNDS, deadline);
    }
    coloring.consider(incumbent.get());
    if (nextVerdict == 0) {
      nextVerdict = work() + Math.max(LEAST_FIRST_WORK, FIRST_WORK * problem.m);
      gapBefore = gap();
    }
    while (!isClosed() && !givenUp && !working.expired()) {
      long before = coloring.value();
      if (problem.c <= MAX_COLORS) {
        search.pass(Math.max(step, gap()), nextVerdict - roundWork, working);
      }
      if (coloring.value() > before) {
        found.accept(coloring.snapshot());
      }
      solveProgram(MIN_ROUNDS, deadline);
      coloring.consider(incumbent.get());
      if (work() >= nextVerdict) {
        slowSpells = gap() < PACE * gapBefore ? 0 : slowSpells + 1;
        givenUp = slowSpells > (isNear() ? NEAR_PATIENCE : 0);
        gapBefore = gap();
        nextVerdict = 2 * work();
      }
      if (pause.getAsBoolean()) {
        break;
      }
    }
    return isClosed();
  }

  /** Runs rounds until the linear program has settled, or few if far off, and proves its bound. */
  private void solveProgram(int minRounds, Deadline deadline) {
    Deadline working = TimeShares.beforeChecking(deadline, problem.m, 0);
    for (int round = 1; round <= MAX_ROUNDS && !working.expired() && !isClosed(); round++) {
      double before = packing.bound();
      packing.round(working);
      roundWork += ROUND_WORK * problem.m;
      double unrest =
          Math.abs(packing.bound() - before) + Math.abs(packing.bound() - packing.value());
      if (gap() < step || (round >= minRounds && (unrest <= SETTLED * gap() || !isNear()))) {
        break;
      }
    }
    packing.offer(deadline);
  }

  private boolean isClosed() {
    return best.bound() <= coloring.value();
  }

  private boolean isNear() {
    double lost = problem.positiveWeight() - packing.bound() + gap();
    return gap() <= Math.max(NEAR_STEPS * step, NEAR_SHARE * lost);
  }

  /** In mean weights. */
  private double gap() {
    return packing.bound() - coloring.scaledValue();
  }

  private long work() {
    return roundWork + search.work();
  }
}
