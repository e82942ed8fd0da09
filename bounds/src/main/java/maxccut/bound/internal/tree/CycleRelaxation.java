package maxccut.bound.internal.tree;

import static maxccut.bound.internal.tree.TreeTuning.*;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.lp.CutProgram;
import maxccut.bound.internal.tree.NodeRelaxation.Branching;
import maxccut.bound.internal.tree.NodeRelaxation.Starter;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** Bounds a node by the linear program over cycles and cliques. It suits sparse graphs. */
public final class CycleRelaxation implements NodeRelaxation {
  /** A node branches once so many more rounds at its present pace would not close it. */
  public static final double PATIENCE = 9;

  /** Stands for the patience of {@link #rootAlone}, which depends on its gap. */
  private static final double ALONE = Double.POSITIVE_INFINITY;

  private final TreeNode node;
  private final CutProgram program;
  private final double patience;
  private final long seed;

  /** The lowest bound up to each round. */
  private final List<Double> bounds = new ArrayList<>();

  private @Nullable Deadline whileWide;

  private CycleRelaxation(TreeNode node, CutProgram program, double patience, long seed) {
    this.node = node;
    this.program = program;
    this.patience = patience;
    this.seed = seed;
  }

  /** For a root that will not branch. It goes on only while it is about to meet its coloring. */
  public static Starter rootAlone(long seed) {
    return start(ALONE, seed);
  }

  /** With a patience of 0, each node branches after one round. */
  public static Starter start(double patience, long seed) {
    return root ->
        new CycleRelaxation(
            root,
            CutProgram.of(root.problem.whole, root.problem.c, root.random(seed)),
            patience,
            seed);
  }

  @Override
  public boolean tighten(Deadline deadline) {
    whileWide = whileWide == null ? deadline.share(WIDE_SHARE) : whileWide;
    program.round(deadline);
    double bound = program.bound();
    int rounds = bounds.size();
    if (Integer.bitCount(rounds + 1) == 1
        || program.value() < node.closesBelow()
        || node.problem.depth == 0) {
      node.offer(node.problem.restrict(program.roundedColors()));
    }
    double goal = node.closesBelow();
    if (program.mayProveBelow(goal)) {
      prove(deadline);
    }
    double lowest = rounds == 0 ? bound : Math.min(bound, bounds.get(rounds - 1));
    bounds.add(lowest);
    boolean narrow = lowest - goal < NARROW * ((double) node.problem.whole.positiveWeight() - goal);
    if (patience == ALONE && !narrow && whileWide.expired()) {
      return false;
    }
    int span = Math.max(CYCLE_PACE_ROUNDS, rounds / 4);
    if (rounds < span) {
      return patience > 0;
    }
    double pace = (bounds.get(rounds - span) - lowest) / span;
    double size = Math.max(1, node.problem.whole.edgeCount() / EDGES_FOR_PATIENCE);
    double wait = patience * size * (node.problem.depth == 0 ? CYCLE_ROOT_FACTOR : 1);
    if (patience == ALONE) {
      wait = narrow ? NARROW_PATIENCE : WIDE_PATIENCE;
    }
    return pace > 0 && lowest - wait * pace < goal;
  }

  @Override
  public void prove(Deadline deadline) {
    node.offer(program.pieces(node.problem::vertexOf), deadline);
  }

  @Override
  public boolean isWorthProving() {
    return true;
  }

  @Override
  public double estimate() {
    return (double) node.problem.constant + bounds.get(bounds.size() - 1);
  }

  @Override
  public Branching split() {
    Subproblem problem = node.problem;
    int[] pair = program.branchingPair();
    if (pair.length == 0) {
      int free = 0;
      while (problem.apartFrom(free).nextClearBit(free + 1) >= problem.size()) {
        free++;
      }
      int other = problem.apartFrom(free).nextClearBit(free + 1);
      pair = new int[] {problem.original(free), problem.original(other)};
    }
    int kept = Math.min(pair[0], pair[1]);
    int gone = Math.max(pair[0], pair[1]);
    return new Branching(
        problem.vertexOf(kept),
        problem.vertexOf(gone),
        child -> below(child, program.joined(kept, gone, false, child.random(seed))),
        child ->
            below(
                child,
                problem.c == 2
                    ? program.joined(kept, gone, true, child.random(seed))
                    : program.separated(kept, gone, child.random(seed))));
  }

  private NodeRelaxation below(TreeNode child, CutProgram start) {
    return new CycleRelaxation(child, start, patience, seed);
  }
}
