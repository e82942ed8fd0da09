package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import maxccut.bound.internal.patches.ClauseSolver.Satisfiability;
import maxccut.bound.internal.patches.Cores.CoreFinding;
import maxccut.bound.internal.patches.Recoloring.Attempt;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * Narrows the gap between the linear program and a coloring from both sides. A <em>seed</em> is a
 * demand that the coloring misses. Around each it looks for cores, which become patches, and for a
 * better coloring.
 */
final class SeedSearch {

  private final ScaledProblem problem;
  private final Polytope polytope;
  private final Recoloring coloring;
  private final Cores cores;
  private final Map<Inequality, Slack> slacks = new HashMap<>();
  private int largestBall = FIRST_LARGEST_BALL;
  private long conflicts = FIRST_CONFLICTS;

  SeedSearch(ScaledProblem problem, Polytope polytope, Recoloring coloring) {
    this.problem = problem;
    this.polytope = polytope;
    this.coloring = coloring;
    cores = new Cores(problem);
  }

  long work() {
    return cores.work() + coloring.work();
  }

  /**
   * Visits the seeds, and stops early once {@link #work} has reached a limit.
   *
   * @param gap in mean weights
   */
  void pass(double gap, long workLimit, Deadline deadline) {
    double noise = LAST_THRESHOLD * Math.min(1, gap);
    slacks.keySet().retainAll(new HashSet<>(polytope.inequalities()));
    Demands demands = new Demands(problem, polytope, slacks, noise);
    List<Demand> seeds = new ArrayList<>(demands.all);
    seeds.removeIf(demand -> coloring.miss(demand) == 0);
    seeds.sort(Comparator.comparingDouble(seed -> -seed.amount * coloring.miss(seed)));
    SeedVisits visits = new SeedVisits(demands, workLimit, deadline);
    double valueBefore = coloring.scaledValue();
    for (double threshold = FIRST_THRESHOLD; threshold > noise; threshold /= THRESHOLD_FALL) {
      visits.visitAll(seeds, threshold);
      double gain = visits.claimed + coloring.scaledValue() - valueBefore;
      if (gain >= ENOUGH * gap || work() >= workLimit) {
        return;
      }
    }
    largestBall *= largestBall < problem.n ? BALL_GROWTH : 1;
    conflicts = Math.min(MAX_CONFLICTS, conflicts * CONFLICT_GROWTH);
  }

  /** One pass, and what it has learned about the present demands. */
  private final class SeedVisits {
    private final Demands demands;
    private final long workLimit;
    private final Deadline deadline;

    /** The size of a ball around a demand that has no core at this threshold. */
    private final Map<Demand, Integer> clearBall = new HashMap<>();

    /** Seeds where recoloring has failed. A lower threshold would only make it harder. */
    private final Set<Demand> stuck = new HashSet<>();

    private double threshold;

    /** What the new patches gain at least, in mean weights. */
    private double claimed;

    SeedVisits(Demands demands, long workLimit, Deadline deadline) {
      this.demands = demands;
      this.workLimit = workLimit;
      this.deadline = deadline;
    }

    void visitAll(List<Demand> seeds, double newThreshold) {
      threshold = newThreshold;
      clearBall.clear();
      seeds.forEach(this::visit);
    }

    private boolean isOpen(Demand seed) {
      return seed.unclaimed >= threshold
          && coloring.miss(seed) > 0
          && work() < workLimit
          && !deadline.expired();
    }

    /** Asks in ever larger balls, until the seed's amount is claimed or the coloring meets it. */
    private void visit(Demand seed) {
      boolean seekCores = true;
      boolean hemmedIn = true;
      for (int size = FIRST_BALL; isOpen(seed) && (seekCores || hemmedIn); size *= BALL_GROWTH) {
        Set<Integer> ball = demands.ball(seed, size);
        boolean last = ball.size() < size || size >= RECOLORING_REACH * largestBall;
        seekCores = seekCores && claimCores(seed, ball) && size < largestBall;
        hemmedIn = !stuck.contains(seed) && isOpen(seed) && recolor(seed, ball, last);
        if (last) {
          return;
        }
      }
    }

    /** Returns false if a question was too hard, as a larger ball would be no easier. */
    private boolean claimCores(Demand seed, Set<Integer> ball) {
      if (clearBall.getOrDefault(seed, 0) >= ball.size()) {
        return true;
      }
      List<Demand> inside = demands.within(ball);
      while (isOpen(seed)) {
        inside.removeIf(demand -> demand.unclaimed < threshold);
        CoreFinding found =
            cores.find(inside, coloring.colors(), conflicts, workLimit - work(), deadline);
        if (found.answer() == Satisfiability.UNDECIDED) {
          return false;
        } else if (found.answer() == Satisfiability.SATISFIABLE) {
          center(inside).forEach(near -> clearBall.merge(near, ball.size(), Math::max));
          break;
        }
        claim(found.core());
      }
      return true;
    }

    /** Takes the least amount from all of a core's demands, so that later cores gain on top. */
    private void claim(List<Demand> core) {
      double least = core.stream().mapToDouble(demand -> demand.unclaimed).min().orElseThrow();
      core.forEach(demand -> demand.unclaimed -= least);
      Optional<Inequality> patch = cores.inequality(core);
      if (patch.isPresent() && polytope.add(patch.get())) {
        slacks.put(patch.get(), Slack.sum(core.stream().map(demand -> demand.slack).toList(), 1));
        claimed += least;
      }
    }

    /**
     * Ignoring small demands allows more colorings, but only keeping all makes a gain certain.
     * Returns whether a larger ball may help.
     */
    private boolean recolor(Demand seed, Set<Integer> ball, boolean last) {
      List<Demand> all = demands.touching(ball);
      List<Demand> large = all.stream().filter(demand -> demand.amount >= threshold).toList();
      long budget =
          Math.min(MAX_CONFLICTS, conflicts * Math.max(1, ball.size() / VERTICES_PER_BUDGET));
      Attempt attempt = coloring.improve(ball, large, seed, budget, deadline);
      if (attempt == Attempt.NO_GAIN && large.size() < all.size()) {
        return coloring.improve(ball, all, seed, budget, deadline) == Attempt.HEMMED_IN;
      }
      // That a ball is hemmed in can be very hard to show, so no answer counts the same.
      boolean hemmedIn = attempt == Attempt.HEMMED_IN || attempt == Attempt.TOO_HARD;
      if (attempt == Attempt.TOO_HARD && last) {
        stuck.addAll(center(all));
      }
      if (attempt == Attempt.IMPOSSIBLE || (hemmedIn && last)) {
        stuck.add(seed);
      }
      return hemmedIn;
    }

    private static List<Demand> center(List<Demand> nearestFirst) {
      return nearestFirst.subList(0, nearestFirst.size() / CENTER);
    }
  }
}
