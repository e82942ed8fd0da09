package maxccut.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/**
 * A graph as blocks, and the steps that lead to them. Counted in halves, its optimum is {@link
 * #constant} plus the sum over the blocks of unit times optimum. Immutable.
 */
public final class Presolved {
  private final WeightedGraph graph;
  private final int c;
  private final List<PresolveStep> steps;
  private final List<Block> blocks;
  private final long constant;
  private final int verticesWithCopies;

  Presolved(
      WeightedGraph graph,
      int c,
      List<PresolveStep> steps,
      List<Block> blocks,
      long constant,
      int verticesWithCopies) {
    this.graph = graph;
    this.c = c;
    this.steps = List.copyOf(steps);
    this.blocks = List.copyOf(blocks);
    this.constant = constant;
    this.verticesWithCopies = verticesWithCopies;
  }

  /** Returns the blocks, those with fewer edges first. There are none if the graph is solved. */
  public List<Block> blocks() {
    return blocks;
  }

  /** Returns the steps in the order in which they were taken. */
  public List<PresolveStep> steps() {
    return steps;
  }

  /** Returns what the steps have taken out, in halves. */
  public long constant() {
    return constant;
  }

  /** Tells whether the only block is the given graph itself. */
  public boolean isUnchanged() {
    return steps.isEmpty()
        && blocks.size() == 1
        && blocks.get(0).vertices().length == graph.vertexCount();
  }

  /**
   * Extends colorings of the blocks to the graph, in time linear in the steps' size. Counted in
   * halves, the result is worth at least the constant plus the sum of unit times value, and it is
   * optimal if they are.
   */
  public Coloring lift(List<Coloring> ofBlocks) {
    int[] colors = new int[verticesWithCopies];
    for (int b = 0; b < blocks.size(); b++) {
      int[] vertices = blocks.get(b).vertices();
      for (int v = 0; v < vertices.length; v++) {
        colors[vertices[v]] = ofBlocks.get(b).colorOf(v);
      }
    }
    long[] zeroByColor = new long[c];
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).lift(colors, zeroByColor);
    }
    return Coloring.of(c, Arrays.copyOf(colors, graph.vertexCount()));
  }

  /**
   * Returns colorings of the blocks for which the constant plus the sum of unit times value is at
   * least the given coloring's value in halves. So lifting them again loses nothing.
   */
  public List<Coloring> project(Coloring coloring) {
    int[] colors = Arrays.copyOf(coloring.toArray(), verticesWithCopies);
    for (PresolveStep step : steps) {
      step.project(colors);
    }
    List<Coloring> ofBlocks = new ArrayList<>();
    for (Block block : blocks) {
      int[] own = new int[block.vertices().length];
      Arrays.setAll(own, v -> colors[block.vertices()[v]]);
      ofBlocks.add(Coloring.of(c, own));
    }
    return ofBlocks;
  }
}
