package maxccut.bound.internal.wide;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.bound.internal.patches.MinFillOrder;
import maxccut.checker.internal.check.PatchCheck;
import maxccut.checker.internal.check.Refusal;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves Max c-Cut on a narrow graph by dynamic programming. The program itself is the checker's:
 * the proof is the whole graph as one patch. This class finds the order of its vertices, on which
 * time and memory depend exponentially, and knows both before any table is made.
 *
 * <p>Greedy elimination orders suit graphs that branch like trees. Long tubes and strips get a
 * sweep from end to end, by {@link SpectralOrder} and {@link FrontierAnnealing}. For one thread.
 */
public final class WideProgram {
  /** Less than the checker allows, since other work goes on beside it. */
  private static final double HEAP_SHARE = 0.8 * PatchCheck.HEAP_SHARE;

  /** Each round works so many times as long as the one before. */
  private static final int GROWTH = 4;

  private static final int MOST_ROUNDS = 7;
  private static final int FIRST_SPECTRAL_STEPS = 40;
  private static final int MOST_SPECTRAL_STEPS = 2000;
  private static final int FIRST_SWEEPS = 16;
  private static final double SECONDS_PER_ARC_AND_SWEEP = 15e-9;

  /** Annealing hardly ever narrows a spectral order by more than this factor. */
  private static final double MOST_NARROWING = 1.7;

  /** Counting the fill is slow at hubs, and cannot be interrupted. */
  private static final int MOST_DEGREE_FOR_FILL = 300;

  private static final int FIRST_VERTICES_FOR_FILL = 6000;
  private static final int MOST_VERTICES_FOR_FILL = 30_000;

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

  /** Finds a first order, in time near linear. */
  public WideProgram(WeightedGraph graph, int c) {
    this(graph, c, HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
  }

  WideProgram(WeightedGraph graph, int c, double mostBytes) {
    this.graph = graph;
    this.c = c;
    this.mostBytes = mostBytes;
    int n = graph.vertexCount();
    mostWidth = (int) (Math.log(Math.max(1, mostBytes)) / Math.log(Math.max(2, Math.min(c, n))));
    // A vertex has no more edges to earlier ones than its table has vertices.
    if (graph.edgeCount() > (long) mostWidth * n) {
      rounds = MOST_ROUNDS;
    } else {
      MinDegreeOrder.find(graph, mostWidth).ifPresent(this::consider);
    }
  }

  /**
   * Returns a guess at the time of a check in the best order, or infinity if none fits the heap.
   */
  public double seconds() {
    return best == null ? Double.POSITIVE_INFINITY : best.seconds();
  }

  /** Tells whether another {@link #refine} is likely to save more time than it takes. */
  public boolean mayImprove() {
    double roundSeconds =
        SECONDS_PER_ARC_AND_SWEEP * 2 * graph.edgeCount() * (spectralSteps() + sweeps());
    return rounds < MOST_ROUNDS
        && idleRounds < 2
        && roundSeconds < seconds() / GROWTH
        && (rounds == 0 || best != null || sweepWidth <= MOST_NARROWING * mostWidth);
  }

  /**
   * Looks for a better order, with more effort each time. A round that the deadline cuts short
   * keeps what it has found, and is done again by the next call.
   */
  public void refine(Deadline deadline) {
    double secondsBefore = seconds();
    int widthBefore = sweepWidth;
    FrontierAnnealing sweep =
        new FrontierAnnealing(graph, SpectralOrder.find(graph, spectralSteps(), random, deadline));
    if (sweep.width() <= 2 * MOST_NARROWING * mostWidth) {
      sweep.run(sweeps(), random, deadline);
    }
    sweepWidth = Math.min(sweepWidth, sweep.width());
    if (sweep.width() <= MOST_NARROWING * mostWidth) {
      consider(sweep.order());
    }
    if (graph.maxDegree() <= MOST_DEGREE_FOR_FILL
        && graph.vertexCount()
            <= Math.min(FIRST_VERTICES_FOR_FILL * effort(), MOST_VERTICES_FOR_FILL)) {
      for (int attempt = 0; attempt <= rounds && !deadline.expired(); attempt++) {
        considerMinFill();
      }
    }
    if (!deadline.expired()) {
      boolean gained =
          seconds() < 0.9 * secondsBefore || (best == null && sweepWidth < widthBefore);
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

  private PlannedOrder fitting() {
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

  private void considerMinFill() {
    IntStream.Builder ends = IntStream.builder();
    graph.forEachEdge((u, v, weight) -> ends.add(u).add(v));
    int colors = Math.min(c, graph.vertexCount());
    double mostEntries = best == null ? GROWTH * mostBytes : best.entries();
    MinFillOrder.find(
            graph.vertexCount(), ends.build().toArray(), colors, colors * mostEntries, random)
        .ifPresent(this::consider);
  }

  private void consider(int[] order) {
    best =
        PlannedOrder.of(graph, c, order, mostBytes)
            .filter(planned -> planned.seconds() < seconds())
            .orElse(best);
  }
}
