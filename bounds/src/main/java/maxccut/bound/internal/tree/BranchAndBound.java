package maxccut.bound.internal.tree;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import maxccut.bound.internal.dense.DualBound;
import maxccut.bound.internal.dense.Relaxation;
import maxccut.bound.internal.dense.WarmStart;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.tree.OpenNodes.OpenNode;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.internal.Crew;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * Splits the colorings by whether two vertices have the same color, until the {@link Relaxation} of
 * each part is below the next possible value above the best coloring.
 */
public final class BranchAndBound {
  /** A round takes time cubic in the vertices. Beyond these, no tree would get far. */
  public static final int MOST_VERTICES = 256;

  /** A node branches once so many more rounds at its present pace would not close it. */
  private static final double PATIENCE = 10;

  /** The root's inequalities serve all nodes, so it is worth more rounds. */
  private static final double ROOT_PATIENCE = 15;

  /** The pace is the mean gain of so many rounds. Fewer are too erratic. */
  private static final int PACE_ROUNDS = 3;

  /**
   * After so many failed proofs the multipliers are not about to settle, and branching is quicker.
   */
  private static final int MOST_FAILURES = 8;

  /**
   * After a failed proof, the estimate must gain this share of the miss before the next is tried.
   */
  private static final double LOSS = 0.5;

  /** That demand fades by this factor in each round, as the multipliers settle. */
  private static final double LOSS_FADING = 0.8;

  /** A slow root proves what it has after this long, lest a stop leave only the trivial bound. */
  private static final double FIRST_INTERIM_SECONDS = 0.5;

  /** It does so again at times that grow by this factor. More often would cost it rounds. */
  private static final double INTERIM_GROWTH = 4;

  /** Roundings of the vectors, each a small part of a round's cost. */
  private static final int ROUNDINGS = 3;

  /** Rounds of the tabu search per vertex, at the root and whenever the tree has grown fourfold. */
  private static final int TABU_ROUNDS = 2;

  private final ProofTree tree;
  private final BestColoring best;
  private final Deadline deadline;
  private final boolean hasty;
  private final long step;
  private final long seed;
  private final WeightedGraph graph;
  private final OpenNodes open = new OpenNodes();
  private final AtomicLong worked = new AtomicLong();

  public BranchAndBound(
      WeightedGraph graph, ProofTree tree, BestColoring best, long seed, Deadline deadline) {
    this(graph, tree, best, seed, deadline, false);
  }

  /**
   * A hasty search is for tests. It branches at once on the first levels and then after a single
   * round, and finds colorings only in leaves, so that tiny graphs get deep trees.
   */
  BranchAndBound(
      WeightedGraph graph,
      ProofTree tree,
      BestColoring best,
      long seed,
      Deadline deadline,
      boolean hasty) {
    this.hasty = hasty;
    this.graph = graph;
    this.tree = tree;
    this.best = best;
    this.seed = seed;
    this.deadline = deadline;
    this.step = CheckerBridge.valueStep(graph, best.coloring().colorCount());
  }

  /**
   * Closes every node of the tree, those that are open at the deadline with an ancestor's proof.
   *
   * @param rootProof what has been proved for the whole graph
   * @param onBound hears of bounds on the whole graph, from any thread
   */
  public void run(Checked rootProof, int threads, LongConsumer onBound) {
    Subproblem whole = Subproblem.whole(graph, best.coloring().colorCount());
    open.add(
        new OpenNode(
            0, whole, () -> WarmStart.random(graph, new SplittableRandom(seed)), rootProof, 0));
    try (Crew crew = new Crew(threads)) {
      crew.run(threads, thread -> work(onBound));
    }
    open.waiting().forEach(node -> tree.close(node.number(), node.proof()));
  }

  private void work(LongConsumer onBound) {
    try {
      for (OpenNode node = open.take(deadline); node != null; node = open.take(deadline)) {
        process(node, onBound);
        open.finish(node);
        // In this order, a node that closes meanwhile is seen in at least one of the two.
        long highest = open.highestBound();
        onBound.accept(Math.max(highest, tree.closedBound()));
      }
    } catch (RuntimeException | Error e) {
      open.fail();
      throw e;
    }
  }

  private void process(OpenNode node, LongConsumer onBound) {
    Subproblem problem = node.problem();
    Checked proof =
        isClosedBy(node.proof())
            ? node.proof()
            : ExactLeaves.of(
                    problem, best, hasty ? Math.pow(problem.c, 2) : ExactLeaves.MOST_COLORINGS)
                .map(pieces -> better(node, node.proof(), pieces))
                .orElse(node.proof());
    if (isClosedBy(proof) || deadline.expired()) {
      tree.close(node.number(), proof);
      return;
    }
    SplittableRandom random = new SplittableRandom(seed + node.number());
    Relaxation relaxation = new Relaxation(problem.graph, problem.c, node.start().get(), random);
    proof = tighten(node, relaxation, random, onBound);
    if (!isClosedBy(proof)) {
      searchColorings(problem, relaxation, random);
      if (hasty && problem.depth < 3) {
        branch(node, relaxation, proof, 0);
        return;
      }
      DualBound dual = relaxation.dualBound(1, deadline);
      proof = better(node, proof, dual);
      if (!isClosedBy(proof) && !deadline.expired()) {
        branch(node, relaxation, proof, (double) problem.constant + dual.estimate());
        return;
      }
    }
    tree.close(node.number(), proof);
  }

  /** Does rounds while they promise to close the node, and returns its best proof. */
  private Checked tighten(
      OpenNode node, Relaxation relaxation, SplittableRandom random, LongConsumer onBound) {
    Stopwatch clock = new Stopwatch();
    double nextInterim = FIRST_INTERIM_SECONDS;
    Subproblem problem = node.problem();
    List<Double> values = new ArrayList<>();
    Checked proof = node.proof();
    double patience = problem.depth == 0 ? ROOT_PATIENCE : PATIENCE;
    // What the last proof lost against its round's estimate, which the next must make up for.
    double loss = 0;
    for (int failures = 0;
        failures < MOST_FAILURES && !isClosedBy(proof) && !deadline.expired(); ) {
      double value = relaxation.round(deadline);
      values.add(value);
      if (hasty) {
        break;
      }
      if (problem.depth == 0 && Integer.bitCount(values.size()) == 1) {
        round(problem, relaxation, random);
      }
      if (problem.depth == 0 && clock.seconds() > nextInterim) {
        proof = better(node, proof, relaxation.dualBound(1, deadline));
        onBound.accept(proof.bound());
        nextInterim = INTERIM_GROWTH * clock.seconds();
      }
      double goal = (double) (best.value() + step - problem.constant);
      if (value + loss < goal) {
        DualBound dual = relaxation.dualBound(1, deadline);
        proof = dual.estimate() < goal ? better(node, proof, dual.below(goal)) : proof;
        loss = LOSS * (dual.estimate() - value);
        failures++;
      } else if (values.size() > PACE_ROUNDS) {
        loss *= LOSS_FADING;
        double pace = (values.get(values.size() - 1 - PACE_ROUNDS) - value) / PACE_ROUNDS;
        if (!(value - patience * pace < goal)) {
          break;
        }
      }
    }
    return proof;
  }

  private void branch(OpenNode node, Relaxation relaxation, Checked proof, double estimate) {
    Subproblem problem = node.problem();
    int[] pair = BranchRule.choose(problem, relaxation);
    int i = pair[0];
    int j = pair[1];
    WarmStart state = relaxation.state();
    long first = tree.branch(node.number(), problem.original(i), problem.original(j));
    open.add(
        new OpenNode(
            first,
            problem.contracted(i, j, false),
            () -> state.contracted(i, j, false),
            proof,
            estimate));
    open.add(
        problem.c == 2
            ? new OpenNode(
                first + 1,
                problem.contracted(i, j, true),
                () -> state.contracted(i, j, true),
                proof,
                estimate)
            : new OpenNode(
                first + 1, problem.separated(i, j), () -> state.apart(i, j), proof, estimate));
  }

  /** A node that will not close may hold a better coloring. */
  private void searchColorings(Subproblem problem, Relaxation relaxation, SplittableRandom random) {
    if (hasty) {
      return;
    }
    round(problem, relaxation, random);
    long count = worked.incrementAndGet();
    if (Long.bitCount(count) == 1 && Long.numberOfTrailingZeros(count) % 2 == 0) {
      SolveOptions options =
          SolveOptions.defaults()
              .withSeed(random.nextLong())
              .withSteps((long) (TABU_ROUNDS * graph.vertexCount() * Math.sqrt((double) count)));
      best.offer(Moh.solve(graph, problem.c, options, deadline, SolveListener.NONE).coloring());
    }
  }

  private void round(Subproblem problem, Relaxation relaxation, SplittableRandom random) {
    for (int i = 0; i < ROUNDINGS; i++) {
      best.offer(problem.expand(relaxation.roundedColors(random)));
    }
  }

  private Checked better(OpenNode node, Checked known, DualBound dual) {
    Iterator<Pieces> attempts = dual.attempts().iterator();
    Checked own = null;
    while (own == null && attempts.hasNext() && !deadline.expired()) {
      own = tree.check(node.number(), node.problem().depth, attempts.next(), deadline);
    }
    return own != null && own.bound() < known.bound() ? own : known;
  }

  private Checked better(OpenNode node, Checked known, Pieces pieces) {
    Checked checked = tree.check(node.number(), node.problem().depth, pieces, deadline);
    return checked != null && checked.bound() < known.bound() ? checked : known;
  }

  private boolean isClosedBy(Checked proof) {
    return proof.bound() <= best.value();
  }
}
