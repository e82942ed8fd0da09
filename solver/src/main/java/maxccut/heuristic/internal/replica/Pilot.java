package maxccut.heuristic.internal.replica;

import java.util.ArrayList;
import java.util.List;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.replica.Schedule.PilotReading;

/** A quick anneal that measures a graph for its {@link Schedule}. */
final class Pilot {
  private static final double COOLING = 0.8;

  /** Where next to nothing happens, or time is short, it cools by this factor instead. */
  private static final double FAST_COOLING = 0.5;

  /** Agitation below this share of the highest is next to nothing. */
  private static final double CALM = 0.02;

  /** It is over once fewer than this share of the vertices make a move that loses, in a sweep. */
  private static final double FROZEN = 0.002;

  /** A reading takes sweeps until so many vertices were visited, to keep its noise down. */
  private static final int VISITS_PER_READING = 3000;

  private static final int MOST_SWEEPS_PER_READING = 16;

  /** Enough to go from the largest weight to 1. */
  private static final int MOST_READINGS = 200;

  private static final int USUAL_READINGS = 12;

  private Pilot() {}

  /**
   * Cools a replica from a temperature at which nothing is ordered until it is frozen. If the
   * budget is short it cools faster, and at the deadline it stops.
   */
  static Schedule measure(Replica replica, Budget budget) {
    int n = Math.max(1, replica.graph.vertexCount);
    int sweeps = Math.min(MOST_SWEEPS_PER_READING, 1 + VISITS_PER_READING / n);
    List<PilotReading> readings = new ArrayList<>();
    double temperature = Math.max(1, replica.graph.typicalGain);
    double highest = 0;
    boolean frozen;
    do {
      replica.uphill = 0;
      replica.uphillMoves = 0;
      for (int sweep = 0; sweep < sweeps; sweep++) {
        replica.sweep(temperature);
      }
      double agitation = replica.uphill / temperature / sweeps / n;
      readings.add(new PilotReading(temperature, agitation));
      highest = Math.max(highest, agitation);
      boolean calm = agitation <= CALM * highest;
      frozen = calm && replica.uphillMoves <= FROZEN * sweeps * n;
      boolean late = budget.progress(replica.work) > (double) readings.size() / USUAL_READINGS;
      temperature *= calm || late ? FAST_COOLING : COOLING;
    } while (!frozen && readings.size() < MOST_READINGS && !budget.deadline().expired());
    return new Schedule(readings);
  }
}
