package maxccut.heuristic.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import maxccut.heuristic.internal.Budget;

/**
 * The temperatures between which a graph freezes.
 *
 * <p>A quick pilot run measures the <em>agitation</em> at each temperature: how far the mean value
 * lies below that of the frozen state, divided by the temperature. It is free of the weights' unit,
 * peaks where order sets in, and falls to zero as the last vertices freeze. Slow cooling pays on
 * the falling side.
 */
record Schedule(double hot, double cold) {

  /**
   * Cooling starts just past the peak. Hotter steps are wasted, and colder ones start from a
   * quench.
   */
  private static final double HOT_SHARE_OF_PEAK = 0.93;

  /** It ends where little is left to freeze. At 0.2 the results are clearly worse. */
  private static final double COLD_SHARE_OF_PEAK = 0.055;

  /** The pilot's temperatures fall by this factor, and so span two orders of magnitude. */
  private static final double PILOT_COOLING = 0.82;

  private static final int PILOT_STEPS = 24;

  /** Cools a fresh population from a temperature at which nothing is ordered. */
  static Schedule measure(Population pilot, double start, int sweeps, Budget budget) {
    List<Double> means = new ArrayList<>();
    for (int step = 0; step < PILOT_STEPS; step++) {
      // A JVM that has yet to compile the kernel must not spend the whole search on this.
      pilot.sweep(temperature(start, step), budget.isOver() ? 1 : sweeps, budget);
      means.add(pilot.meanValue());
    }
    double frozen = means.get(PILOT_STEPS - 1);
    double[] agitation = new double[PILOT_STEPS];
    int peak = 0;
    for (int step = 0; step < PILOT_STEPS; step++) {
      agitation[step] = (frozen - means.get(step)) / temperature(start, step);
      peak = agitation[step] > agitation[peak] ? step : peak;
    }
    return new Schedule(
        temperature(start, crossing(agitation, peak, HOT_SHARE_OF_PEAK)),
        temperature(start, crossing(agitation, peak, COLD_SHARE_OF_PEAK)));
  }

  /** Returns the step, between two whole ones, at which the agitation falls below a share. */
  private static double crossing(double[] agitation, int peak, double share) {
    double level = share * agitation[peak];
    for (int step = peak + 1; step < agitation.length; step++) {
      if (agitation[step] < level) {
        return step - (level - agitation[step]) / (agitation[step - 1] - agitation[step]);
      }
    }
    return peak;
  }

  private static double temperature(double start, double step) {
    return start * StrictMath.pow(PILOT_COOLING, step);
  }

  /** Returns the temperature once a share of the run has passed. */
  double at(double progress) {
    return hot + (cold - hot) * progress;
  }
}
