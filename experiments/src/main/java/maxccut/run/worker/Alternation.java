package maxccut.run.worker;

import java.util.function.UnaryOperator;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.run.store.RunRecord.ClimbShare;

/**
 * MOH and LS in turns. Each goes on while its turns bring a better coloring, and hands over after
 * one that does not. LS is not called again on a coloring on which it has stalled.
 */
final class Alternation {
  /** The turns in a budget. More notice a stall sooner, but leave LS less time for a deep flip. */
  static final int TURNS = 10;

  /** The best coloring after all turns, and the part of LS in it. */
  record Alternated(Coloring coloring, ClimbShare climbing) {}

  private Alternation() {}

  /**
   * Returns the end of so many turns.
   *
   * @param moh takes the best coloring so far, and gives one that is no worse
   * @param ls does the same
   */
  static Alternated run(
      WeightedGraph graph,
      Coloring start,
      int turns,
      UnaryOperator<Coloring> moh,
      UnaryOperator<Coloring> ls) {
    Coloring best = start;
    long stalledAt = Long.MIN_VALUE;
    long flipGain = 0;
    int handovers = 0;
    boolean climbing = false;
    boolean handedOver = false;
    for (int turn = 0; turn < turns && graph.value(best) < graph.positiveWeight(); turn++) {
      long before = graph.value(best);
      best = (climbing ? ls : moh).apply(best);
      long gain = graph.value(best) - before;
      handovers += handedOver ? 1 : 0;
      handedOver = !climbing && gain == 0 && before > stalledAt;
      if (climbing) {
        flipGain += gain;
        stalledAt = graph.value(best);
      }
      climbing = handedOver || (climbing && gain > 0);
    }
    return new Alternated(best, new ClimbShare(flipGain, handovers));
  }
}
