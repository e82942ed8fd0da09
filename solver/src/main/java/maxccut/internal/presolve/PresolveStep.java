package maxccut.internal.presolve;

/**
 * One change to the working graph, whose weights count in halves. Before the step, the optimum is
 * that after it plus a constant. Vertices keep their numbers, and copies are numbered on from n.
 */
public abstract sealed class PresolveStep permits PresolveStep.Subtraction, Merging, Splitting {
  PresolveStep() {}

  /**
   * Weights on some pairs, and a cap that no cut of theirs exceeds.
   *
   * @param ends two vertices for each weight
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(int[] ends, long[] weights, long cap) {}

  /** A step that subtracts a part from the graph, and has that part's cap as its constant. */
  public abstract static sealed class Subtraction extends PresolveStep
      permits Removal, SpareColorRule.Clipping {
    Subtraction() {}

    /** Returns what is subtracted. */
    public abstract Part part();

    @Override
    final long apply(WorkingGraph graph) {
      Part part = part();
      for (int i = 0; i < part.weights().length; i++) {
        graph.add(part.ends()[2 * i], part.ends()[2 * i + 1], -part.weights()[i]);
      }
      return part.cap();
    }

    @Override
    final void project(int[] colors) {}
  }

  /** Changes the graph, and returns the constant. */
  abstract long apply(WorkingGraph graph);

  /**
   * Turns a coloring of the graph after the step into one of the graph before it, which is worth at
   * least the constant more.
   *
   * @param zeroByColor c zeros to work in, which are zeros again afterwards
   */
  abstract void lift(int[] colors, long[] zeroByColor);

  /**
   * Turns a coloring of the graph before the step into one of the graph after it, which is worth at
   * most the constant less.
   */
  abstract void project(int[] colors);
}
