package maxccut.bound.internal.strategy;

import static java.util.Objects.requireNonNull;
import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import maxccut.bound.internal.tree.CycleRelaxation;
import maxccut.bound.internal.tree.DenseRelaxation;
import maxccut.bound.internal.tree.NodeRelaxation;
import maxccut.bound.internal.tree.OptimaTree;
import maxccut.bound.internal.wide.OptimaTables;
import maxccut.bound.internal.wide.WideProgram;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Counts optima with the dynamic program, or with the two trees in turns. The trees go first for as
 * long as the program would take, since they are far quicker on a dense graph with few optima.
 */
public final class OptimaSearch {
  /** A program that is this quick goes first. */
  private static final double QUICK_SECONDS = 0.2;

  /** The time of the tree with the weaker root, as a share of the other's. */
  private static final double WEAKER_SHARE = 0.15;

  /** The components of {@code Optima}. */
  public record Counted(BigInteger count, boolean complete, List<Coloring> colorings) {}

  /** What one method has found. */
  private final class Finds {
    final List<Coloring> kept = new ArrayList<>();
    long count;
    double seconds;

    /** Returns whether more are to be kept. */
    boolean add(int[] colors) {
      Coloring coloring = Coloring.of(optimal.colorCount(), colors);
      if (test == null || test.test(coloring)) {
        if (graph.value(coloring) != value) {
          throw new IllegalStateException(
              "a coloring is worth " + graph.value(coloring) + ", and the optimum " + value);
        }
        if (count++ < most) {
          kept.add(coloring);
        }
      }
      return count < most;
    }
  }

  private final WeightedGraph graph;
  private final Coloring optimal;
  private final long value;
  private final @Nullable Predicate<Coloring> test;
  private final int most;
  private final Deadline deadline;
  private final Map<OptimaTree, Finds> trees = new LinkedHashMap<>();
  private Counted result;

  public OptimaSearch(
      WeightedGraph graph,
      Coloring optimal,
      @Nullable Predicate<Coloring> test,
      int most,
      Deadline deadline) {
    this.graph = graph;
    this.optimal = optimal;
    this.value = graph.value(optimal);
    this.test = test;
    this.most = most;
    this.deadline = deadline;
    this.result = new Counted(BigInteger.ONE, false, most > 0 ? List.of(optimal) : List.of());
  }

  public Counted run() {
    if (graph.vertexCount() <= Crew.SHALLOW_RECURSION) {
      search();
    } else {
      try (Crew crew = new Crew(1)) {
        crew.runOnDeepStacks(1, task -> search());
      }
    }
    return result;
  }

  private void search() {
    WideProgram program =
        test == null ? new WideProgram(graph, optimal.colorCount(), deadline) : null;
    for (double turn = QUICK_SECONDS / 4;
        program != null
            && OptimaTables.seconds(program) > QUICK_SECONDS
            && program.mayImprove()
            && !deadline.expired();
        turn *= 2) {
      program.refine(deadline.atMost(Duration.ofNanos((long) (1e9 * turn))), deadline);
      advanceTrees(2 * turn);
      program = result.complete() ? null : program;
    }
    double seconds = program == null ? Double.POSITIVE_INFINITY : OptimaTables.seconds(program);
    if (program != null && seconds < deadline.remainingSeconds()) {
      advanceTrees(Math.min(seconds - QUICK_SECONDS, deadline.remainingSeconds() - 2 * seconds));
      if (!result.complete()) {
        Finds listed = new Finds();
        OptimaTables.count(graph, program, value, listed::add, deadline)
            .ifPresent(count -> result = new Counted(count, true, listed.kept));
      }
    }
    advanceTrees(Double.POSITIVE_INFINITY);
  }

  /** The tree that has had less time takes the next node. */
  private void advanceTrees(double seconds) {
    Stopwatch clock = new Stopwatch();
    while (!result.complete() && clock.seconds() < seconds && !deadline.expired()) {
      if (trees.isEmpty()) {
        plantTrees();
      }
      OptimaTree tree =
          trees.keySet().stream()
              .filter(open -> !open.isStuck())
              .min(Comparator.comparingDouble(open -> requireNonNull(trees.get(open)).seconds))
              .orElse(null);
      if (tree == null) {
        return;
      }
      Finds finds = requireNonNull(trees.get(tree));
      double before = clock.seconds();
      tree.step(deadline);
      boolean behind =
          trees.keySet().stream().anyMatch(other -> other.rootEstimate() < tree.rootEstimate() - 1);
      finds.seconds += (clock.seconds() - before) / (behind ? WEAKER_SHARE : 1);
      if (tree.isDone() || finds.count > result.count().longValue()) {
        result = new Counted(BigInteger.valueOf(finds.count), tree.isDone(), finds.kept);
      }
    }
  }

  private void plantTrees() {
    plant(
        CycleRelaxation.start(CycleRelaxation.PATIENCE, 1),
        CYCLE_NODE_BYTES_PER_EDGE * (1.0 + graph.edgeCount()));
    if (graph.vertexCount() <= MOST_DENSE_VERTICES) {
      plant(
          DenseRelaxation.start(DenseRelaxation.PATIENCE, 1),
          DENSE_NODE_BYTES_PER_VERTEX * (1.0 + graph.vertexCount()));
    }
  }

  private void plant(NodeRelaxation.Starter start, double nodeBytes) {
    Finds finds = new Finds();
    trees.put(new OptimaTree(graph, optimal, start, nodeBytes, finds::add), finds);
  }
}
