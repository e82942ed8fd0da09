package maxccut.bound.internal.relax;

import java.util.ArrayList;
import java.util.List;

/** A relaxation's value from round to round, which falls as inequalities are added. */
public final class Trend {

  /** Rounds without progress before giving up, on top of as many as the last progress took. */
  private static final int PATIENCE = 30;

  private final double precision;
  private final List<Double> values = new ArrayList<>();
  private double lowestBound = Double.POSITIVE_INFINITY;
  private int lastProgress;

  /** Gains below the given share of the value do not count. */
  public Trend(double precision) {
    this.precision = precision;
  }

  public void add(double value) {
    values.add(value);
  }

  /** Notes a bound that the latest round reached. */
  public void reached(double bound) {
    if (bound < lowestBound * (1 - precision / 2)) {
      lowestBound = bound;
      lastProgress = rounds();
    }
  }

  /** Tells whether the bound has not moved in well over half of the rounds. */
  public boolean stalled() {
    return rounds() > 2 * lastProgress + PATIENCE;
  }

  public int rounds() {
    return values.size();
  }

  /** Returns a bound worth going on for, if the value falls twice as much again as lately. */
  public double goal() {
    double latest = values.get(rounds() - 1);
    double fall = Math.max(0, values.get((rounds() - 1) * 3 / 4) - latest);
    return (latest - 2 * fall) * (1 + precision);
  }
}
