package maxccut.bound.internal.strategy;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.function.LongConsumer;
import maxccut.bound.internal.patches.GapClosing;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.BranchAndBound;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Crew;
import maxccut.search.Deadline;

/** Chooses the ways to a proof by the graph's size and shape, and shares the time among them. */
public final class ProofSearch {
  /** Planar graphs and grids have at most so many edges, and cycles and patches can close them. */
  static final int SPARSE_EDGES_PER_VERTEX = 3;

  /** On fewer vertices the tree finds the best coloring before an annealer has started. */
  private static final int LEAST_FOR_ANNEALING = 160;

  /** The share of the time for a first coloring. A bound has little use for more. */
  private static final double COLORING_SHARE = 0.1;

  /**
   * The share of the rest for one kind of bound. What it leaves goes to the next, or to colorings.
   */
  private static final double BOUND_SHARE = 0.75;

  private final WeightedGraph graph;
  private final ProofTree tree;
  private final BestColoring best;
  private final long seed;
  private final int threads;
  private final LongConsumer onBound;
  private final ColoringSearch colorings;
  private volatile Checked root;

  public ProofSearch(
      WeightedGraph graph,
      ProofTree tree,
      BestColoring best,
      long seed,
      int threads,
      LongConsumer onBound) {
    this.graph = graph;
    this.tree = tree;
    this.best = best;
    this.seed = seed;
    this.threads = threads;
    this.onBound = onBound;
    this.root = requireNonNull(tree.check(0, 0, Pieces.NONE, Deadline.never()));
    this.colorings = new ColoringSearch(graph, best, this::bound, seed);
  }

  /** Returns with every node of the tree closed. */
  public void run(Deadline deadline) {
    best.offer(best.coloring().toArray());
    int n = graph.vertexCount();
    boolean small = n <= BranchAndBound.MOST_VERTICES;
    boolean sparse = graph.edgeCount() <= SPARSE_EDGES_PER_VERTEX * (long) n;
    if (!isClosed()
        && (sparse || n >= LEAST_FOR_ANNEALING)
        && boundWhole(sparse, small, deadline)) {
      colorings.run(threads, deadline);
    }
    if (small) {
      new BranchAndBound(graph, tree, best, seed, deadline).run(root, threads, onBound);
    } else {
      colorings.run(threads, deadline);
      tree.close(0, root);
    }
  }

  /** Does what needs no branching. Returns whether the bound is known to be the optimum. */
  private boolean boundWhole(boolean sparse, boolean small, Deadline deadline) {
    ScaledProblem problem = new ScaledProblem(graph, best.coloring().colorCount());
    BestBound bound = new BestBound(problem, this::check);
    if (new BoundSearch(problem, bound, best::value, deadline).solveExactly()) {
      return true;
    }
    if (graph.vertexCount() >= LEAST_FOR_ANNEALING) {
      colorings.step(threads, TimeShares.share(deadline, COLORING_SHARE));
    }
    if (sparse && !isClosed()) {
      besideColorings(
          () ->
              GapClosing.run(
                  problem,
                  bound,
                  best::coloring,
                  best::offer,
                  TimeShares.share(deadline, BOUND_SHARE)));
    }
    if (!small) {
      colorings.step(threads, TimeShares.share(deadline, COLORING_SHARE));
    }
    if (!small && !isClosed() && !deadline.expired()) {
      besideColorings(
          () ->
              new BoundSearch(problem, bound, best::value, TimeShares.share(deadline, BOUND_SHARE))
                  .relax());
    }
    return false;
  }

  /** A bound uses one thread, so the others search for colorings meanwhile. */
  private void besideColorings(Runnable bounding) {
    if (threads == 1) {
      bounding.run();
      return;
    }
    Deadline meanwhile = Deadline.never();
    try (Crew crew = new Crew(2)) {
      crew.run(
          2,
          task -> {
            try {
              if (task == 0) {
                bounding.run();
              } else {
                colorings.run(threads - 1, meanwhile);
              }
            } finally {
              meanwhile.cancel();
            }
          });
    }
  }

  private OptionalLong check(Pieces pieces, Deadline deadline) {
    Checked checked = tree.check(0, 0, pieces, deadline);
    if (checked == null) {
      return OptionalLong.empty();
    }
    if (checked.bound() < bound()) {
      root = checked;
      onBound.accept(checked.bound());
    }
    return OptionalLong.of(checked.bound());
  }

  private long bound() {
    return root.bound();
  }

  private boolean isClosed() {
    return bound() <= best.value();
  }
}
