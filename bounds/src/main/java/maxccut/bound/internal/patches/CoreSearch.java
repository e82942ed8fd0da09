package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;

/**
 * Narrows the gap between the linear program and a coloring from both sides. Around each demand
 * that the coloring misses, it looks for a core, which becomes a patch, or for a better coloring.
 */
final class CoreSearch {
  /** Smaller balls are quicker to decide, and more often too small to tell anything. */
  private static final int FIRST_BALL = 64;

  /** From one ball to the next. A smaller factor asks more often, a larger one strays farther. */
  private static final int BALL_GROWTH = 4;

  /**
   * In mean weights. Demands with less are ignored at first, since a core gains only its least
   * amount. A higher start finds better cores, and asks in vain more often.
   */
  private static final double FIRST_THRESHOLD = 0.3;

  /** From one threshold to the next, with the same trade. */
  private static final double THRESHOLD_FALL = 3;

  /** In mean weights and gaps, whichever is less. Lower ones chase the projection's errors. */
  private static final double LAST_THRESHOLD = 0.003;

  /** A pass ends with this share of the gap. Less takes more passes, more takes poorer cores. */
  private static final double ENOUGH = 0.25;

  /** A pass that needs lower thresholds widens the balls: slower questions, but better cores. */
  private static final double WIDENING_THRESHOLD = 0.05;

  private final ScaledProblem problem;
  private final Polytope polytope;
  private final Cores cores;
  private final Map<Inequality, Slack> slacks = new IdentityHashMap<>();
  private int largestBall = FIRST_BALL * BALL_GROWTH;
  private int[] colors;
  private long value;

  /** By how much the present pass has narrowed the gap at least, in mean weights. */
  private double gain;

  CoreSearch(ScaledProblem problem, Polytope polytope, Coloring start) {
    this.problem = problem;
    this.polytope = polytope;
    cores = new Cores(problem);
    colors = start.toArray();
    value = problem.graph.value(start);
  }

  Coloring coloring() {
    return Coloring.of(problem.c, colors);
  }

  long value() {
    return value;
  }

  long work() {
    return cores.work();
  }

  /** Goes on from a coloring if it is better. */
  void consider(Coloring other) {
    long otherValue = problem.graph.value(other);
    if (otherValue > value) {
      gain += (double) (otherValue - value) / meanWeight();
      colors = other.toArray();
      value = otherValue;
    }
  }

  double meanWeight() {
    return (double) Math.max(1, problem.graph.totalAbsWeight()) / Math.max(1, problem.m);
  }

  /**
   * Visits the places of the gap, until {@link #work} reaches a limit at the latest.
   *
   * @param gap in mean weights
   */
  void pass(double gap, long workLimit, Deadline deadline) {
    double noise = LAST_THRESHOLD * Math.min(1, gap);
    slacks.keySet().retainAll(new HashSet<>(polytope.inequalities()));
    Demands demands = new Demands(problem, polytope, slacks, noise);
    List<Demand> missed = new ArrayList<>(demands.all);
    missed.removeIf(demand -> demand.missedBy(problem, colors) == 0);
    missed.sort(Comparator.comparingDouble(seed -> -seed.amount * seed.missedBy(problem, colors)));
    gain = 0;
    double threshold = FIRST_THRESHOLD;
    for (; threshold > noise; threshold /= THRESHOLD_FALL) {
      for (Demand seed : missed) {
        visit(seed, demands, threshold, workLimit, deadline);
      }
      if (gain >= ENOUGH * gap || work() >= workLimit) {
        break;
      }
    }
    if (threshold < WIDENING_THRESHOLD && largestBall < problem.n) {
      largestBall *= BALL_GROWTH;
    }
  }

  private void visit(
      Demand seed, Demands demands, double threshold, long workLimit, Deadline deadline) {
    int size = FIRST_BALL;
    while (size <= largestBall
        && seed.unclaimed >= threshold
        && seed.missedBy(problem, colors) > 0
        && work() < workLimit
        && !deadline.expired()) {
      Set<Integer> ball = demands.ball(seed, size);
      List<Demand> inside = demands.within(ball);
      inside.removeIf(demand -> demand.unclaimed < threshold);
      List<Demand> core = cores.find(inside, colors, deadline);
      if (!core.isEmpty()) {
        claim(core);
      } else if (cores.wereMet()) {
        List<Demand> touched = demands.touching(ball);
        touched.removeIf(demand -> demand.amount < threshold);
        cores
            .recolor(ball, touched, seed, colors, deadline)
            .ifPresent(changed -> consider(Coloring.of(problem.c, changed)));
        size *= BALL_GROWTH;
      } else {
        return;
      }
    }
  }

  /** Takes the least amount from all of a core's demands, so that later cores gain on top of it. */
  private void claim(List<Demand> core) {
    double least = core.stream().mapToDouble(demand -> demand.unclaimed).min().orElseThrow();
    core.forEach(demand -> demand.unclaimed -= least);
    Optional<Inequality> patch = cores.inequality(core);
    if (patch.isPresent() && polytope.add(patch.get())) {
      slacks.put(patch.get(), Slack.sum(core.stream().map(demand -> demand.slack).toList(), 1));
      gain += least;
    }
  }
}
