package maxccut.bound.internal.strategy;

import java.time.Duration;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.wide.WideProgram;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * The dynamic program for a narrow block. Unlike a relaxation it cannot pause, but its time is
 * known before it starts. So it waits until the other methods have had a part of that time.
 */
final class ExactMethod {
  /** It runs once it would take at most this many times as long as all work so far. */
  private static final double HEAD_START = 3;

  /** It runs earlier if only so many times its time is left. */
  private static final double LAST_CHANCE = 2.5;

  /** Even then, the other methods first get this share of it. */
  private static final double LEAST_HEAD_START = 0.05;

  /** It may take this many times as long as was thought. */
  private static final double CAUTION = 1.3;

  /** Setting up any other method takes about so long. */
  private static final double AT_ONCE_SECONDS_PER_EDGE = 1e-5;

  /**
   * The time for orders as a share of all, while the program is out of reach, and once it is not.
   */
  private static final double FAR_SHARE = 0.05;

  private static final double NEAR_SHARE = 0.4;

  /** Before so much work, a linear program may well be about to close the gap. */
  private static final double NEAR_SECONDS_PER_EDGE = 1e-4;

  /** A round on the order may take this share of the work so far, and at least a moment. */
  private static final double ROUND_SHARE = 0.5;

  /** On a million vertices the first order takes seconds, and must leave time for a coloring. */
  private static final double FIRST_ORDER_SHARE = 0.15;

  private final BlockTask task;
  private final RootProof root;
  private final WideProgram program;
  private double orderSeconds;
  private boolean failed;
  private boolean solved;

  ExactMethod(BlockTask task, RootProof root, Deadline deadline) {
    this.task = task;
    this.root = root;
    this.program =
        new WideProgram(task.graph(), task.c(), TimeShares.share(deadline, FIRST_ORDER_SHARE));
  }

  /** Returns whether the root's bound is the optimum. */
  boolean isSolved() {
    return solved;
  }

  /** Returns how long the program would take, or infinity. */
  double seconds() {
    return failed ? Double.POSITIVE_INFINITY : program.seconds();
  }

  /** Tells whether the program should run now, after so much work on the block. */
  boolean isDue(double spent, Deadline deadline) {
    double left = deadline.remainingSeconds();
    boolean lastChance = left < LAST_CHANCE * seconds() && spent > LEAST_HEAD_START * seconds();
    return fits(deadline) && (seconds() < HEAD_START * spent || (lastChance && !mayImprove()));
  }

  boolean fits(Deadline deadline) {
    return CAUTION * seconds() < deadline.remainingSeconds();
  }

  /** Tells whether it takes no longer than setting up any other method. */
  boolean isQuick() {
    return seconds() < AT_ONCE_SECONDS_PER_EDGE * task.graph().edgeCount();
  }

  boolean mayImprove() {
    return !failed && program.mayImprove();
  }

  /** Tells whether to look for a better order now. */
  boolean wantsOrder(double spent) {
    double early = NEAR_SECONDS_PER_EDGE * task.graph().edgeCount();
    double share = Double.isFinite(seconds()) || program.isNearlyInReach() ? NEAR_SHARE : FAR_SHARE;
    return mayImprove() && orderSeconds < share * (spent - early);
  }

  void improveOrder(double spent, Deadline deadline) {
    Stopwatch clock = new Stopwatch();
    program.refine(deadline.atMost(Duration.ofNanos((long) (1e9 * (0.01 + ROUND_SHARE * spent)))));
    orderSeconds += clock.seconds();
  }

  /** Has the checker find the optimum. */
  void solve(Deadline deadline) {
    solved = root.offer(program.pieces(), deadline).isPresent();
    failed = !solved;
  }

  /** Finds an optimal coloring by running the program again. */
  void color(Deadline deadline) {
    program.coloring(deadline).ifPresent(task.best()::offer);
    failed = true;
  }
}
