package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.function.BooleanSupplier;
import maxccut.bound.internal.colors.ColorSearch;
import maxccut.checker.internal.check.SearchCheck;
import maxccut.checker.internal.proof.Refusal;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Searches over the colors for ever larger losses, up to that of the best coloring. A search proves
 * nothing before its end, so the smaller ones give a bound meanwhile, and tell the race how it
 * goes.
 */
final class SearchMethod implements Racer {
  private final BlockTask task;
  private final RootProof root;
  private final ColorSearch steering;
  private @Nullable SearchCheck search;
  private long provedLoss;
  private long lossStep;
  private int lastNodes;
  private long allNodes;
  private double seconds;

  /** By how much the logarithm of the nodes has lately grown with each unit of loss. */
  private double steepness;

  private boolean ended;

  SearchMethod(BlockTask task, RootProof root) {
    this.task = task;
    this.root = root;
    this.steering = new ColorSearch(task.graph(), task.best());
  }

  /** With two colors, the cores are cycles, which the linear program packs better. */
  static boolean suits(BlockTask task) {
    return task.c() > 2
        && task.c() <= SearchCheck.MAX_COLORS
        && task.graph().vertexCount() <= SearchCheck.MAX_VERTICES
        && task.graph().edgeCount() <= MOST_SEARCH_EDGES;
  }

  @Override
  public double firstSeconds() {
    return Math.min(LONGEST_FIRST_SEARCH, SEARCH_SECONDS_PER_EDGE * task.graph().edgeCount());
  }

  @Override
  public double expectedGap() {
    return allNodes == 0 ? 0 : GAP_WITHOUT_PROOF;
  }

  @Override
  public void advance(BooleanSupplier pause, Deadline deadline) {
    BooleanSupplier timeIsUp = deadline::expired;
    Stopwatch clock = new Stopwatch();
    try {
      do {
        if (search == null) {
          search = root.tree.newSearch(nextLoss(), steering::warm);
        }
        search.lowerTo(neededLoss());
        steering.step(search, timeIsUp);
        allNodes++;
        ended = search.nodeCount() >= MOST_SEARCH_NODES;
        if (search.isDone()) {
          finish(search);
          search = null;
        }
      } while (!ended && !pause.getAsBoolean() && !deadline.expired());
    } catch (Refusal refusal) {
      if (refusal.obstacle().isFault()) {
        throw new IllegalStateException(
            "our own search is broken: " + refusal.getMessage(), refusal);
      }
      search = null;
    }
    seconds += clock.seconds();
  }

  @Override
  public double secondsToClose() {
    if (lastNodes == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double present = search == null ? 1 : steering.forecast(search);
    double seen =
        search == null
            ? 0
            : Math.log(present / lastNodes) / (double) Math.max(1, search.loss() - provedLoss);
    double forecast =
        lastNodes
            * Math.exp(Math.max(steepness, seen) * (double) Math.max(1, neededLoss() - provedLoss));
    return forecast * seconds / (double) allNodes;
  }

  private long neededLoss() {
    return Math.max(
        0, task.graph().positiveWeight() - task.goal().value() - task.goal().step() + 1);
  }

  private long nextLoss() {
    long missing = neededLoss() - provedLoss;
    lossStep = lossStep > 0 ? lossStep : 1 + (long) (FIRST_LOSS_STEP * (double) missing);
    return provedLoss
        + ((double) missing <= STEPS_TO_LEAP * (double) lossStep ? missing : lossStep);
  }

  /**
   * The nodes grow exponentially with the loss, so the last two searches tell how far to go next.
   */
  private void finish(SearchCheck done) throws Refusal {
    root.offer(root.tree.proofOf(done));
    double growth = Math.log(Math.max(1.1, (done.nodeCount() + 10.0) / (lastNodes + 10.0)));
    double factor = Math.min(2, Math.log(SEARCH_GROWTH) / growth);
    lossStep =
        Math.max(task.goal().step(), Math.round(factor * (double) (done.loss() - provedLoss)));
    steepness =
        Math.max(
            growth / (double) Math.max(1, done.loss() - provedLoss),
            LEAST_STEEPNESS
                * Math.log(done.nodeCount() + 10.0)
                / (double) Math.max(1, done.loss()));
    provedLoss = Math.max(provedLoss, done.loss());
    lastNodes = done.nodeCount();
    ended = provedLoss >= neededLoss();
  }

  @Override
  public boolean hasEnded() {
    return ended;
  }

  @Override
  public long bound() {
    return task.graph().positiveWeight() - provedLoss;
  }
}
