package maxccut.heuristic.internal.moh;

import static maxccut.heuristic.internal.moh.MohTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;

/**
 * How long MOH holds a vertex that it has moved. The longest tenure acts like a temperature: it
 * falls over a cycle, and starts high again in the next, longer one. No fixed value serves all
 * graphs: where many moves gain 0, a short tabu list never forces the search off its plateau.
 */
final class Tenures {

  private final int movable;

  /** Vertices of low degree have most of the moves that gain 0, and are held longer. */
  private final double[] factor;

  private double cycleSteps;
  private long step;
  private double cap;

  Tenures(WeightedGraph graph, int movable) {
    this.movable = movable;
    double meanDegree = 2.0 * graph.edgeCount() / Math.max(1, movable);
    factor = new double[graph.vertexCount()];
    Arrays.setAll(
        factor,
        v -> Math.min(LARGEST_FACTOR, Math.sqrt(meanDegree / Math.max(1, graph.degree(v)))));
    cycleSteps = FIRST_CYCLE * movable;
  }

  int longest() {
    return SHORTEST + (int) (HOT * LARGEST_FACTOR * movable) + 1;
  }

  /** Draws the tenure of a move, and counts it as a step of the cycle. */
  int draw(int vertex, SplittableRandom random) {
    step++;
    return SHORTEST + random.nextInt(2 + (int) (cap * factor[vertex]));
  }

  /** Sets the cap for the steps made so far, and returns whether a new cycle has begun. */
  boolean cool() {
    boolean over = step >= cycleSteps;
    if (over) {
      step = 0;
      cycleSteps *= cycleSteps < USEFUL_CYCLE * movable ? 4 : GROWTH;
    }
    double left = 1 - step / cycleSteps;
    cap = movable * (COLD + (HOT - COLD) * left * Math.sqrt(left));
    return over;
  }
}
