package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.ArrayList;
import java.util.List;

/**
 * The temperatures at which a graph freezes, and how an anneal divides its time among them.
 *
 * <p>A quick pilot run measures the <em>agitation</em> at each temperature: the losses that a sweep
 * accepts, per vertex and divided by the temperature. It is free of the weights' unit. It peaks
 * where the temperature is about as large as the typical loss, and falls to zero as the last
 * vertices freeze. Slow cooling pays on the falling side, which is a <em>stage</em>. Weights of
 * very different sizes give several peaks, and so several stages with nothing to do between them.
 */
public final class Schedule {
  /** What the pilot saw at one temperature. */
  record PilotReading(double temperature, double agitation) {}

  /** A part of the schedule, with its share of the time. */
  private record Leg(double from, double to, double share) {}

  private final List<Leg> legs = new ArrayList<>();
  private final double total;
  private final double hot;
  private final double cold;
  private int stages;

  /** Takes readings at falling temperatures, of which there must be at least one. */
  Schedule(List<PilotReading> readings) {
    double highest = 0;
    for (PilotReading reading : readings) {
      highest = Math.max(highest, Math.min(HOTTEST, reading.agitation()));
    }
    List<Integer> peaks = peaks(readings, LOWEST_PEAK_SHARE * highest);
    double reached = readings.get(0).temperature();
    double lastHot = reached;
    for (int i = 0; i < peaks.size(); i++) {
      int peak = peaks.get(i);
      double height = readings.get(peak).agitation();
      double top = crossing(readings, peak, Math.min(HOTTEST, HOT_SHARE * height));
      double bottom = crossing(readings, peak, Math.min(COLDEST, COLD_SHARE * height));
      if (temperature(readings, top) > reached) {
        continue;
      }
      lastHot = temperature(readings, top);
      legs.add(new Leg(reached, lastHot, PASSING));
      addStage(readings, top, bottom, i + 1 == peaks.size() ? 1 : EARLY_STAGE);
      reached = temperature(readings, bottom);
      stages++;
    }
    double sum = 0;
    for (Leg leg : legs) {
      sum += leg.share();
    }
    this.total = sum;
    this.hot = lastHot;
    this.cold = reached;
  }

  /** Returns the places of the peaks, of which there is at least one. */
  private static List<Integer> peaks(List<PilotReading> readings, double lowest) {
    List<Integer> peaks = new ArrayList<>(List.of(0));
    int peak = 0;
    double valley = Double.POSITIVE_INFINITY;
    for (int i = 1; i < readings.size(); i++) {
      double agitation = readings.get(i).agitation();
      double top = readings.get(peak).agitation();
      if (agitation > lowest && agitation > RISE * valley && top > RISE * valley && top > lowest) {
        peaks.add(i);
        peak = i;
        valley = Double.POSITIVE_INFINITY;
      } else if (agitation > top) {
        peaks.set(peaks.size() - 1, i);
        peak = i;
        valley = Double.POSITIVE_INFINITY;
      } else {
        valley = Math.min(valley, agitation);
      }
    }
    return peaks;
  }

  /** Returns the place, between two readings, at which the agitation falls below a level. */
  private static double crossing(List<PilotReading> readings, int peak, double level) {
    for (int i = peak + 1; i < readings.size(); i++) {
      double below = readings.get(i).agitation();
      if (below < level) {
        return i - (level - below) / (readings.get(i - 1).agitation() - below);
      }
    }
    return readings.size() - 1;
  }

  private static double temperature(List<PilotReading> readings, double place) {
    int before = (int) place;
    double from = readings.get(before).temperature();
    double to = readings.get(Math.min(before + 1, readings.size() - 1)).temperature();
    return from + (to - from) * (place - before);
  }

  /**
   * Gives each factor of cooling time in proportion to the root of the agitation. With weights of
   * one size that is nearly linear cooling, and with weights of all sizes it is geometric.
   */
  private void addStage(List<PilotReading> readings, double top, double bottom, double share) {
    List<Leg> stage = new ArrayList<>();
    double sum = 0;
    for (double place = top; place < bottom; place = Math.floor(place) + 1) {
      double from = temperature(readings, place);
      double to = temperature(readings, Math.min(bottom, Math.floor(place) + 1));
      double time = (from - to) / from * Math.sqrt(readings.get((int) place).agitation());
      stage.add(new Leg(from, to, time));
      sum += time;
    }
    for (Leg leg : stage) {
      legs.add(new Leg(leg.from(), leg.to(), sum > 0 ? share * leg.share() / sum : 0));
    }
  }

  /** Returns the temperature once a share of the run has passed. */
  public double at(double progress) {
    double left = progress * total;
    for (Leg leg : legs) {
      if (left < leg.share()) {
        return leg.from() + (leg.to() - leg.from()) * left / leg.share();
      }
      left -= leg.share();
    }
    return cold;
  }

  /** The same for a run that has the last stage only. Before 0, it is hotter than the stage. */
  public double inLastStage(double progress) {
    return progress < 0 ? hot * (1 - progress) : at(1 - (1 - progress) / total);
  }

  /** Returns the temperature at which the last stage begins. */
  public double hot() {
    return hot;
  }

  /** Returns the temperature at which the last stage ends. */
  public double cold() {
    return cold;
  }

  /** Returns whether all freezing happens in one stage. */
  public boolean hasOneStage() {
    return stages == 1;
  }
}
