package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.BoundGoal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Searches one block for a best coloring and its proof, a turn at a time. A turn goes to the
 * dynamic program, to one of the bounds, or to colorings. Turns start short and grow with the work
 * done, so the time to a proof does not depend on the limit.
 */
public final class ProofSearch {

  private final BlockTask task;
  private final long heldBytes;
  private final RootProof root;
  private final ColoringSearch colorings;
  private @Nullable ExactMethod exact;
  private volatile @Nullable Portfolio bounds;
  private double seconds;
  private boolean converged;

  /**
   * Prepares the search, in linear time.
   *
   * @param certificate gets the entries of the block's tree, each after its check: during a turn if
   *     the tree is large, and else from {@link #finish}
   * @param onBound hears of bounds on the block, from any thread and not in order
   */
  public ProofSearch(
      WeightedGraph graph,
      BestColoring best,
      long seed,
      int threads,
      boolean proves,
      Consumer<TreeEntry> certificate,
      LongConsumer onBound) {
    this(
        new BlockTask(
            graph, new BoundGoal(graph, best), seed, threads, proves, certificate, onBound),
        Math.min(HELD_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PARTS));
  }

  ProofSearch(BlockTask task, long heldBytes) {
    this.task = task;
    this.heldBytes = heldBytes;
    this.root = new RootProof(task.graph(), task.c(), task.certificate(), task.onBound());
    this.colorings = new ColoringSearch(task);
  }

  /** Lets the bound end this far above the best coloring. Any thread may call it, at any time. */
  public void allowGap(long gap) {
    task.goal().allowGap(gap);
  }

  /**
   * Returns whether the bound is within the allowed gap of the best coloring, or without branching
   * as low as it gets.
   */
  public boolean isClosed() {
    return converged || task.goal().isMetBy(bound());
  }

  /** Returns whether the semidefinite relaxation had to be left out. */
  public boolean lacksMatrix() {
    return (bounds == null || bounds.lacksMatrix())
        && !task.goal().isMetBy(bound())
        && !(exact != null && exact.isSolved());
  }

  /** Returns the bound that {@link #finish} would give. */
  public long bound() {
    return bounds == null ? root.bound() : Math.min(root.bound(), bounds.bound());
  }

  /** Returns the size of the best proof's tree. */
  public long nodes() {
    TreeMethod tree = bestTree();
    return tree == null ? 1 : tree.nodes();
  }

  /**
   * Returns about how many bytes {@link #finish} would still hand to the certificate. Any thread
   * may ask.
   */
  public long pendingBytes() {
    TreeMethod tree = bestTree();
    return tree == null ? root.bytes() : tree.pendingBytes();
  }

  /** Hands the rest of the best proof to the certificate, and returns its bound. Call it once. */
  public long finish() {
    TreeMethod tree = bestTree();
    return tree == null ? root.finish() : tree.finish(root.best());
  }

  /** Takes one turn. */
  public void advance(Deadline deadline) {
    advance(() -> false, deadline, deadline);
  }

  /**
   * Takes one turn.
   *
   * @param enough ends a bound's turn early
   * @param forBounds when the relaxations must have made their last proof
   */
  void advance(BooleanSupplier enough, Deadline forBounds, Deadline deadline) {
    if (isClosed() || deadline.expired()) {
      return;
    }
    Stopwatch clock = new Stopwatch();
    if (exact == null) {
      exact = new ExactMethod(task, root, deadline);
      solveIfQuick(exact, deadline);
    } else if (bounds != null && bounds.isCommitted()) {
      bounds.advance(enough, forBounds);
    } else if (exact.isSolved()) {
      findOptimum(exact, deadline);
    } else if (bounds != null && exact.isDue(seconds, deadline)) {
      solveAfterColorings(exact, deadline);
    } else if (bounds != null && bounds.hasConverged()) {
      finishExactly(exact, deadline);
    } else if (exact.wantsOrder(seconds)) {
      exact.improveOrder(seconds, forBounds);
    } else {
      if (bounds == null) {
        bounds = new Portfolio(task, root, colorings, heldBytes);
      }
      TreeMethod winner = bounds.fullWinner();
      if (winner == null) {
        bounds.advance(() -> enough.getAsBoolean() || isExactDue(clock, deadline), forBounds);
      } else if (exact.mayImprove() && Double.isFinite(exact.seconds())) {
        exact.improveOrder(seconds, forBounds);
      } else if (exact.seconds()
          < Math.min(EXACT_BEFORE_COMMIT * seconds, deadline.remainingSeconds())) {
        exact.solve(deadline);
      } else {
        bounds.commit(winner);
      }
    }
    converged |= !task.proves() && exact.isSolved();
    seconds += clock.seconds();
  }

  /** Once the relaxations have converged, the dynamic program is all that is left. */
  private void finishExactly(ExactMethod method, Deadline deadline) {
    if (method.wantsOrder(seconds)) {
      method.improveOrder(seconds, deadline);
    } else if (method.fits(deadline)) {
      method.solve(deadline);
    } else {
      converged = true;
    }
  }

  /** A program that overruns its guess leaves no time for colorings, so some come before it. */
  private void solveAfterColorings(ExactMethod method, Deadline deadline) {
    double owed = SHARE_BEFORE_EXACT * method.seconds() - colorings.seconds();
    if (task.proves() && colorings.isPatient() && owed > colorings.nextSeconds()) {
      colorings.searchFor(Math.min(owed, PATIENT_SECONDS), bound(), task.threads(), deadline);
    }
    if (!isClosed()) {
      method.solve(deadline);
    }
  }

  /** The first turn closes a tiny block, and starts nothing on any other. */
  private void solveIfQuick(ExactMethod method, Deadline deadline) {
    if (method.isQuick()) {
      method.solve(deadline);
    }
    if (task.proves() && method.isSolved() && !isClosed()) {
      method.color(deadline);
    }
  }

  private boolean isExactDue(Stopwatch turn, Deadline deadline) {
    return exact != null && exact.isDue(seconds + turn.seconds(), deadline);
  }

  private void findOptimum(ExactMethod solved, Deadline deadline) {
    if (HEURISTIC_SHARE * solved.seconds() < colorings.seconds() + colorings.nextSeconds()) {
      solved.color(deadline);
    } else {
      colorings.searchFor(colorings.nextSeconds(), bound(), task.threads(), deadline);
    }
  }

  /** Returns the time that its turns have taken. */
  double seconds() {
    return seconds;
  }

  int edgeCount() {
    return task.graph().edgeCount();
  }

  /** Tells whether one long search for a coloring would do more than the bounds can. */
  boolean wantsColoring() {
    boolean exactly = exact != null && exact.isSolved();
    return task.proves()
        && !isClosed()
        && !exactly
        && !colorings.isExhausted()
        && !(bounds != null && bounds.mayClose());
  }

  /** Searches for a coloring on all threads, until a limited deadline. */
  void color(Deadline until) {
    colorings.search(bound(), task.threads(), until);
  }

  private @Nullable TreeMethod bestTree() {
    return bounds == null ? null : bounds.treeBelow(root.bound());
  }
}
