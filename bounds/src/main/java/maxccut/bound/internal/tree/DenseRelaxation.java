package maxccut.bound.internal.tree;

import static maxccut.bound.internal.tree.TreeTuning.*;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.bound.internal.dense.DualBound;
import maxccut.bound.internal.dense.Relaxation;
import maxccut.bound.internal.dense.WarmStart;
import maxccut.bound.internal.tree.NodeRelaxation.Branching;
import maxccut.bound.internal.tree.NodeRelaxation.Starter;
import maxccut.checker.internal.proof.Pieces;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * Bounds a node by the semidefinite {@link Relaxation} with inequalities on all pairs. A round
 * takes time cubic in the vertices, so it suits small graphs.
 */
public final class DenseRelaxation implements NodeRelaxation {
  /** A node branches once so many more rounds at its present pace would not close it. */
  public static final double PATIENCE = 12;

  /** What all nodes share. Waiting children hold this, and not their parent's relaxation. */
  private record DenseSettings(double patience, long seed, long lightLimit) {
    NodeRelaxation below(TreeNode child, WarmStart start) {
      return new DenseRelaxation(
          child, new LightGraph(child.problem, lightLimit), start, false, this);
    }
  }

  private final TreeNode node;
  private final SplittableRandom random;
  private final Relaxation relaxation;
  private final LightGraph light;
  private final boolean fresh;
  private final DenseSettings settings;
  private final List<Double> values = new ArrayList<>();
  private double estimate = Double.POSITIVE_INFINITY;
  private int failures;
  private double seconds;

  /** What the last proof lost against its round's estimate, which the next must make up for. */
  private double loss;

  private DenseRelaxation(
      TreeNode node, LightGraph light, WarmStart start, boolean fresh, DenseSettings settings) {
    this.node = node;
    this.light = light;
    this.random = node.random(settings.seed);
    this.relaxation = new Relaxation(light.graph, node.problem.c, start, random);
    this.fresh = fresh;
    this.settings = settings;
  }

  /** With a patience of 0, each node branches after one round. */
  public static Starter start(double patience, long seed) {
    return new Starter() {
      @Override
      public NodeRelaxation on(TreeNode node) {
        Subproblem problem = node.problem;
        long limit = ForcedEdges.lightLimit(problem.whole);
        LightGraph light = new LightGraph(problem, limit);
        WarmStart start = WarmStart.random(light.graph, problem.c, new SplittableRandom(seed));
        for (int i = 0; i < problem.size(); i++) {
          for (int j : problem.apartFrom(i).stream().toArray()) {
            start = i < j ? start.apart(i, j) : start;
          }
        }
        return new DenseRelaxation(
            node, light, start, true, new DenseSettings(patience, seed, limit));
      }

      @Override
      public boolean suitsAnyNode() {
        return true;
      }
    };
  }

  @Override
  public boolean isFresh() {
    return fresh;
  }

  @Override
  public boolean tighten(Deadline deadline) {
    double patience = settings.patience;
    Stopwatch clock = new Stopwatch();
    double value = relaxation.round(deadline);
    seconds += clock.seconds();
    values.add(value);
    estimate = value;
    if (fresh && Integer.bitCount(values.size()) == 1) {
      offerColorings();
    }
    double goal = node.closesBelow(light.takenOut());
    if (value + loss < goal) {
      DualBound dual = relaxation.dualBound(1, light.leastExponent(), deadline);
      if (dual.estimate() < goal) {
        node.offer(light.restore(dual.below(goal)), deadline);
      }
      loss = LOSS * (dual.estimate() - value);
      relaxation.steady();
      return ++failures < MOST_FAILURES && patience > 0;
    }
    int slowness = node.problem.c == 2 ? 1 : SLOWER_WITH_MORE_COLORS;
    if (values.size() <= slowness * (fresh ? LEAST_ROOT_ROUNDS : DENSE_PACE_ROUNDS)) {
      return patience > 0;
    }
    loss *= LOSS_FADING;
    int span = Math.max(DENSE_PACE_ROUNDS, (int) (DENSE_PACE_SHARE * values.size()));
    double pace = (values.get(values.size() - 1 - span) - value) / span;
    double ofRoot = fresh ? DENSE_ROOT_FACTOR * slowness * slowness : 1;
    double wait = ofRoot * slowness * patience;
    return value - wait * pace < goal;
  }

  @Override
  public void prove(Deadline deadline) {
    // A node that will not close may hold a better coloring.
    offerColorings();
    DualBound dual = relaxation.dualBound(1, light.leastExponent(), deadline);
    estimate = dual.estimate();
    Iterator<Pieces> attempts = dual.attempts().map(light::restore).iterator();
    while (attempts.hasNext() && !deadline.expired() && !node.offer(attempts.next(), deadline)) {
      // The next attempt has a larger shift.
    }
  }

  @Override
  public boolean isWorthProving() {
    return seconds > SECONDS_BEFORE_PROOF || values.size() >= ROUNDS_BEFORE_PROOF;
  }

  @Override
  public double estimate() {
    return (double) (node.problem.constant + light.takenOut()) + estimate;
  }

  @Override
  public Branching split() {
    int[] pair = BranchRule.choose(node.problem, relaxation);
    int i = pair[0];
    int j = pair[1];
    WarmStart state = relaxation.state();
    DenseSettings shared = settings;
    return new Branching(
        i,
        j,
        child -> shared.below(child, state.contracted(i, j, false)),
        child ->
            shared.below(
                child, child.problem.c == 2 ? state.contracted(i, j, true) : state.apart(i, j)));
  }

  private void offerColorings() {
    for (int i = 0; i < ROUNDINGS; i++) {
      node.offer(relaxation.roundedColors(random));
    }
  }
}
