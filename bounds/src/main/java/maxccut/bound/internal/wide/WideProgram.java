package maxccut.bound.internal.wide;

import static maxccut.bound.internal.wide.WideTuning.*;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.bound.internal.patches.MinFillOrder;
import maxccut.checker.internal.check.PatchCheck;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves Max c-Cut on a narrow graph by dynamic programming. The program itself is the checker's:
 * the proof is the whole graph as one patch. This class finds the order of its vertices, on which
 * time and memory depend exponentially, and knows both before any table is made.
 *
 * <p>Greedy elimination orders suit graphs that branch like trees or lie in the plane, and {@link
 * RotationAnnealing} narrows them. Long tubes and strips get a sweep from end to end, by {@link
 * SpectralOrder} and {@link FrontierAnnealing}. For one thread.
 */
public final class WideProgram {
  /** Less than the checker allows, since other work goes on beside it. */
  private static final double HEAP_SHARE = 0.9 * PatchCheck.HEAP_SHARE;

  private final WeightedGraph graph;
  private final int c;
  private final double mostBytes;

  /** The most vertices of a table that could fit, at a byte an entry. */
  private final int mostWidth;

  private final SplittableRandom random = new SplittableRandom(1);
  private @Nullable PlannedOrder best;
  private int rounds;
  private int idleRounds;

  /** The narrowest sweep so far, whether it fits or not. */
  private int sweepWidth = Integer.MAX_VALUE;

  /** The greedy or rotated order with the least cost, whether it fits or not. */
  private int @Nullable [] tree;

  private double treeCost = Double.POSITIVE_INFINITY;

  /** Finds a first order, in time near linear. */
  public WideProgram(WeightedGraph graph, int c) {
    this(graph, c, Deadline.never());
  }

  /** The same, but it does without a first order if that takes until the deadline. */
  public WideProgram(WeightedGraph graph, int c, Deadline deadline) {
    this(graph, c, HEAP_SHARE * (double) Runtime.getRuntime().maxMemory(), deadline);
  }

  WideProgram(WeightedGraph graph, int c, double mostBytes, Deadline deadline) {
    this.graph = graph;
    this.c = c;
    this.mostBytes = mostBytes;
    int n = graph.vertexCount();
    mostWidth =
        1 + (int) (Math.log(Math.max(1, mostBytes)) / Math.log(Math.max(2, Math.min(c, n))));
    // A vertex has no more edges to earlier ones than its table has vertices.
    if (graph.edgeCount() > (long) mostWidth * n) {
      rounds = MOST_ROUNDS;
    } else {
      MinDegreeOrder.find(graph, mostWidth, deadline).ifPresent(this::consider);
    }
  }

  /**
   * Returns a guess at the time of a check in the best order, or infinity if none fits the heap.
   */
  public double seconds() {
    return best == null ? Double.POSITIVE_INFINITY : best.seconds();
  }

  /** Tells whether no order fits, but one that is a few vertices narrower would. */
  public boolean isNearlyInReach() {
    return best == null && treeCost < NEARLY * mostBytes;
  }

  /** Tells whether another {@link #refine} is likely to save more time than it takes. */
  public boolean mayImprove() {
    double roundSeconds =
        SECONDS_PER_ARC_AND_SWEEP * 2 * graph.edgeCount() * (spectralSteps() + sweeps())
            + SECONDS_PER_ROTATION * treeSweeps() * Math.min(graph.vertexCount(), MOST_IN_KERNEL);
    return rounds < MOST_ROUNDS
        && (idleRounds < 2 || isNearlyInReach())
        && roundSeconds < seconds() / GROWTH
        && (rounds == 0
            || best != null
            || tree != null
            || sweepWidth <= MOST_NARROWING * mostWidth);
  }

  /**
   * Looks for a better order, with more effort each time. A round whose time runs out keeps what it
   * has found, and is done again by the next call.
   *
   * @param deadline also ends a greedy order, of which nothing can then be kept
   */
  public void refine(Deadline round, Deadline deadline) {
    double secondsBefore = seconds();
    int widthBefore = sweepWidth;
    double costBefore = treeCost;
    if (tree == null && best != null) {
      considerTree(best.vertices(), 0, round);
    }
    FrontierAnnealing sweep =
        new FrontierAnnealing(graph, SpectralOrder.find(graph, spectralSteps(), random, round));
    if (sweep.width() <= 2 * MOST_NARROWING * mostWidth) {
      sweep.run(sweeps(), random, round);
    }
    sweepWidth = Math.min(sweepWidth, sweep.width());
    if (sweep.width() <= MOST_NARROWING * mostWidth) {
      consider(sweep.order());
    }
    if (graph.maxDegree() <= MOST_DEGREE_FOR_FILL
        && graph.vertexCount()
            <= Math.min(FIRST_VERTICES_FOR_FILL * effort(), MOST_VERTICES_FOR_FILL)) {
      for (int attempt = 0; attempt <= rounds && !round.expired(); attempt++) {
        considerMinFill(deadline);
      }
    }
    if (tree != null && treeSweeps() > 0) {
      // Each run chooses its kernel anew, which gains more than a longer run would.
      for (int left = treeSweeps();
          left > 0 && tree != null && !round.expired();
          left -= MOST_TREE_SWEEPS) {
        considerTree(tree, Math.min(left, MOST_TREE_SWEEPS), round);
      }
    }
    if (!round.expired()) {
      boolean gained =
          seconds() < 0.9 * secondsBefore
              || (best == null && (sweepWidth < widthBefore || treeCost < costBefore));
      idleRounds = gained ? 0 : idleRounds + 1;
      rounds++;
    }
  }

  /**
   * Returns one patch, for which the checker finds the optimum.
   *
   * @throws IllegalStateException if no order fits
   */
  public Pieces pieces() {
    LongStream.Builder weights = LongStream.builder();
    graph.forEachEdge((u, v, weight) -> weights.add(weight));
    int[] edges = IntStream.range(0, graph.edgeCount()).toArray();
    Patch whole = new Patch(fitting().vertices(), edges, weights.build().toArray());
    return new Pieces(0, List.of(), List.of(whole), null);
  }

  /**
   * Returns an optimal coloring, unless the time or the memory runs out. It takes as long as one
   * check if all tables fit in memory together, and else a few.
   *
   * @throws IllegalStateException if no order fits
   */
  public Optional<Coloring> coloring(Deadline deadline) {
    PlannedOrder order = fitting();
    try {
      Traceback traceback = new Traceback(graph, order.vertices(), order.plan(), deadline);
      return Optional.of(Coloring.of(c, traceback.run(mostBytes - order.plan().peakBytes())));
    } catch (Refusal | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  PlannedOrder fitting() {
    if (best == null) {
      throw new IllegalStateException("no order fits the heap");
    }
    return best;
  }

  private int effort() {
    return (int) Math.pow(GROWTH, rounds);
  }

  private int spectralSteps() {
    return Math.min(FIRST_SPECTRAL_STEPS * effort(), MOST_SPECTRAL_STEPS);
  }

  private int sweeps() {
    return FIRST_SWEEPS * effort();
  }

  /** Returns 0 in the first round, and where the tree is too wide to catch up with a sweep. */
  private int treeSweeps() {
    boolean hopeless = best != null && treeCost > Math.pow(best.entries(), MOST_TREE_NARROWING);
    return rounds == 0 || tree == null || hopeless ? 0 : FIRST_TREE_SWEEPS * effort();
  }

  private void considerTree(int[] order, int sweeps, Deadline deadline) {
    RotationAnnealing annealing = new RotationAnnealing(graph, Math.min(c, order.length), order);
    annealing.run(sweeps, random, deadline);
    if (annealing.bestCost() < treeCost) {
      treeCost = annealing.bestCost();
      tree = annealing.order();
      consider(tree);
    }
  }

  private void considerMinFill(Deadline deadline) {
    IntStream.Builder ends = IntStream.builder();
    graph.forEachEdge((u, v, weight) -> ends.add(u).add(v));
    int colors = Math.min(c, graph.vertexCount());
    double mostEntries =
        best == null ? Math.pow(mostBytes, MOST_TREE_NARROWING) : c * best.entries();
    MinFillOrder.find(
            graph.vertexCount(),
            ends.build().toArray(),
            colors,
            colors * mostEntries,
            random,
            deadline)
        .ifPresent(order -> considerTree(order, 0, Deadline.never()));
  }

  private void consider(int[] order) {
    best =
        PlannedOrder.of(graph, c, order, mostBytes)
            .filter(planned -> planned.seconds() < seconds())
            .orElse(best);
  }
}
