package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.ArrayList;
import java.util.List;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.replica.Schedule.PilotReading;

/** A quick anneal that measures a graph for its {@link Schedule}. */
final class Pilot {

  private Pilot() {}

  /**
   * Cools a replica from a temperature at which nothing is ordered, but at most the hottest, until
   * it is frozen. If the budget is short it cools faster, and at the deadline it stops.
   */
  static Schedule measure(Replica replica, double hottest, Budget budget) {
    int n = Math.max(1, replica.graph.vertexCount);
    int sweeps = Math.min(MOST_SWEEPS_PER_READING, 1 + VISITS_PER_READING / n);
    List<PilotReading> readings = new ArrayList<>();
    double temperature = Math.min(hottest, Math.max(1, replica.graph.typicalGain));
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
      sweeps = late ? Math.max(1, sweeps - 1) : sweeps;
      temperature *= calm || late ? FAST_COOLING : COOLING;
    } while (!frozen && readings.size() < MOST_READINGS && !budget.deadline().expired());
    return new Schedule(readings);
  }
}
