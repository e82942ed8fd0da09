package maxccut.bound.internal.strategy;

import static java.util.Objects.requireNonNull;
import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.function.BooleanSupplier;
import maxccut.bound.internal.tree.BranchAndBound;
import maxccut.bound.internal.tree.BranchAndBound.TreeLimits;
import maxccut.bound.internal.tree.CycleRelaxation;
import maxccut.bound.internal.tree.DenseRelaxation;
import maxccut.bound.internal.tree.NodeRelaxation;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** Branch and bound with one kind of relaxation. */
final class TreeMethod implements Racer {

  private final BlockTask task;
  private final NodeRelaxation.Starter start;
  private final TreeLimits limits;
  private final int firstRounds;
  private final double firstSeconds;
  private final double expectedGap;
  private final HeldEntries entries;
  private @Nullable ProofTree tree;
  private @Nullable BranchAndBound search;

  private TreeMethod(
      BlockTask task,
      NodeRelaxation.Starter start,
      double nodeBytes,
      int firstRounds,
      double firstSeconds,
      double expectedGap,
      long heldBytes) {
    this.task = task;
    this.start = start;
    this.limits = task.proves() ? TreeLimits.forNodesOf(nodeBytes) : TreeLimits.ROOT_ALONE;
    this.firstRounds = firstRounds;
    this.firstSeconds = firstSeconds;
    this.expectedGap = expectedGap;
    this.entries = new HeldEntries(task.certificate(), heldBytes);
  }

  static TreeMethod onCycles(BlockTask task, long heldBytes) {
    int m = task.graph().edgeCount();
    int rounds =
        Density.hasFewBonds(task.graph(), task.c())
            ? MOST_FIRST_ROUNDS
            : Math.min(MOST_FIRST_ROUNDS, 1 + FIRST_ROUNDS_TIMES_EDGES / Math.max(1, m));
    return new TreeMethod(
        task,
        task.proves()
            ? CycleRelaxation.start(CycleRelaxation.PATIENCE, task.seed())
            : CycleRelaxation.rootAlone(task.seed()),
        CYCLE_NODE_BYTES_PER_EDGE * m,
        rounds,
        CYCLE_SECONDS_PER_EDGE * m * (SearchMethod.suits(task) ? rounds / FIRST_CYCLE_ROUNDS : 1),
        0,
        heldBytes);
  }

  static TreeMethod dense(BlockTask task, long heldBytes) {
    int n = task.graph().vertexCount();
    return new TreeMethod(
        task,
        DenseRelaxation.start(DenseRelaxation.PATIENCE, task.seed()),
        DENSE_NODE_BYTES_PER_VERTEX * n,
        1,
        FIRST_DENSE_ROUNDS * denseRoundSeconds(n),
        DENSE_GAP,
        heldBytes);
  }

  /** Returns about how long a round of the dense relaxation takes, once the JVM has compiled it. */
  static double denseRoundSeconds(int vertices) {
    return LEAST_ROUND_SECONDS + ROUND_SECONDS_PER_TRIPLE * Math.pow(vertices, 3);
  }

  @Override
  public double firstSeconds() {
    return firstSeconds;
  }

  @Override
  public double expectedGap() {
    return rounds() < HOPEFUL_ROUNDS ? expectedGap : 1;
  }

  @Override
  public void advance(BooleanSupplier pause, Deadline deadline) {
    if (search == null) {
      tree = new ProofTree(task.graph(), task.c(), entries);
      search = new BranchAndBound(task.graph(), tree, task.goal(), start, limits, task.onBound());
    }
    // The root has work for one thread only, and after it the tree needs a good coloring.
    boolean atRoot = !hasBranched();
    BranchAndBound started = search;
    Deadline undisturbed = deadline.share(FIRST_ROUNDS_SHARE);
    BooleanSupplier mayPause = () -> started.rounds() >= firstRounds || undisturbed.expired();
    started.advance(
        atRoot ? 1 : task.threads(),
        () ->
            (mayPause.getAsBoolean() && pause.getAsBoolean())
                || isFull()
                || (atRoot && hasBranched()),
        deadline);
  }

  @Override
  public boolean hasEnded() {
    return search != null && search.hasEnded();
  }

  @Override
  public long bound() {
    return search == null ? Long.MAX_VALUE : search.bound();
  }

  long rounds() {
    return search == null ? 0 : search.rounds();
  }

  boolean hasBranched() {
    return nodes() > 1;
  }

  long nodes() {
    return tree == null ? 1 : tree.nodes();
  }

  /** Returns whether it can only go on once it is sure to be the block's proof. */
  boolean isFull() {
    return entries.isFull();
  }

  /** Returns about the size of what {@link #finish} would hand over. */
  long pendingBytes() {
    return entries.bytes() + (search == null ? 0 : (long) search.openBytes());
  }

  /** Makes it the block's proof. */
  void commit() {
    entries.release();
  }

  /** Commits a tree that has had a turn, closes its open nodes, and returns its bound. */
  long finish(Checked ofRoot) {
    commit();
    requireNonNull(search).finish(ofRoot);
    return requireNonNull(tree).finish();
  }
}
