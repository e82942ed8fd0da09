package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.time.Duration;
import maxccut.bound.internal.wide.WideProgram;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * The dynamic program for a narrow block. Unlike a relaxation it cannot pause, but its time is
 * known before it starts. So it waits until the other methods have had a part of that time.
 */
final class ExactMethod {

  private final BlockTask task;
  private final RootProof root;
  private final WideProgram program;
  private double orderSeconds;
  private boolean failed;
  private boolean solved;

  ExactMethod(BlockTask task, RootProof root, Deadline deadline) {
    this.task = task;
    this.root = root;
    this.program = new WideProgram(task.graph(), task.c(), deadline.share(FIRST_ORDER_SHARE));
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
    program.refine(
        deadline.atMost(Duration.ofNanos((long) (1e9 * (0.01 + ROUND_SHARE * spent)))), deadline);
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
