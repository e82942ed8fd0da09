package maxccut.bound.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.strategy.BoundSearch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import maxccut.internal.presolve.Block;
import maxccut.search.Deadline;

/**
 * Bounds each block by one leaf, on one thread. The narrow ones are solved first. The others share
 * the rest of the time by their numbers of edges, the smallest first, so that what one leaves goes
 * to the larger ones. Time that is left at the end goes back to those that were cut short.
 */
public final class BlockBounds {
  private static final List<String> METHODS = List.of("sdp", "hypermetric", "cycles", "patches");

  /** A search starts afresh, so it is repeated only with this many times the time that it had. */
  private static final double LEAST_GROWTH = 2;

  private static final class BlockBound {
    final ScaledProblem problem;
    final BestBound best;
    final long greedyValue;
    double seconds;

    BlockBound(Block block, int c) {
      problem = new ScaledProblem(block.graph(), c);
      best = new BestBound(problem);
      greedyValue = block.graph().value(GreedyColoring.of(block.graph(), c));
    }

    BoundSearch search(Deadline deadline) {
      return new BoundSearch(problem, best, () -> greedyValue, deadline);
    }
  }

  private final Decomposition whole;
  private final List<BlockBound> all;
  private Optional<String> notice = Optional.empty();

  public BlockBounds(Decomposition whole) {
    this.whole = whole;
    this.all =
        whole.blocks().stream().map(block -> new BlockBound(block, whole.colorCount())).toList();
  }

  /** Returns whether every block is solved, or its relaxations have converged. */
  public boolean run(Deadline deadline) {
    List<BlockBound> open = new ArrayList<>();
    for (BlockBound block : all) {
      if (deadline.expired() || !block.search(deadline).solveExactly()) {
        open.add(block);
      }
    }
    for (boolean tried = true; tried && !open.isEmpty() && !deadline.expired(); ) {
      tried = relaxInTurn(open, deadline);
    }
    return open.isEmpty();
  }

  /** Removes the blocks that converge. Returns whether any had enough time for another try. */
  private boolean relaxInTurn(List<BlockBound> open, Deadline deadline) {
    long edgesLeft = open.stream().mapToLong(block -> block.problem.m).sum();
    List<BlockBound> unfinished = new ArrayList<>();
    boolean tried = false;
    for (BlockBound block : open) {
      Deadline turn = TimeShares.share(deadline, (double) block.problem.m / (double) edgesLeft);
      edgesLeft -= block.problem.m;
      double seconds = turn.remainingSeconds();
      boolean worthIt = seconds > LEAST_GROWTH * block.seconds;
      if (worthIt) {
        tried = true;
        block.seconds = seconds;
      }
      if (!(worthIt && relax(block, turn))) {
        unfinished.add(block);
      }
    }
    open.clear();
    open.addAll(unfinished);
    return tried;
  }

  private boolean relax(BlockBound block, Deadline turn) {
    BoundSearch search = block.search(turn);
    boolean converged = search.relax();
    notice = notice.or(search::notice);
    return converged;
  }

  /** Hands each block's leaf to the certificate, and returns the bound on the graph. */
  public long finish() {
    long sum = 0;
    for (int b = 0; b < all.size(); b++) {
      BestBound best = all.get(b).best;
      whole.add(b, new Leaf(0, 0, best.pieces()));
      sum += whole.blocks().get(b).unit() * best.bound();
    }
    return whole.bound(sum);
  }

  /** Returns the kinds of pieces in any block's leaf. */
  public List<String> methods() {
    Set<String> used =
        all.stream()
            .flatMap(block -> Arrays.stream(block.best.method().split("\\+")))
            .collect(Collectors.toSet());
    return METHODS.stream().filter(used::contains).toList();
  }

  /** Returns what the user should know about the bound. */
  public Optional<String> notice() {
    return notice;
  }
}
