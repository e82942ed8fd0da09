package maxccut.service;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import maxccut.internal.Stopwatch;
import maxccut.service.CutResult.TracePoint;
import maxccut.service.internal.Goal;

/**
 * Notes when a search has found each better score. Its clock starts when it is made. Safe for many
 * threads.
 */
final class ScoreTrace {
  final Stopwatch clock = new Stopwatch();
  final Goal goal;
  private final List<TracePoint> points = new ArrayList<>();

  ScoreTrace(Goal goal) {
    this.goal = goal;
  }

  /** Returns whether a score is the best so far. */
  synchronized boolean offer(BigDecimal score) {
    boolean better =
        points.isEmpty() || !goal.reaches(points.get(points.size() - 1).value(), score);
    return better && points.add(new TracePoint(clock.seconds(), score));
  }

  synchronized List<TracePoint> points() {
    return List.copyOf(points);
  }

  /**
   * Returns when a target was reached. Under rounded weights, only the last improvement may have
   * done so.
   */
  double secondsTo(BigDecimal target) {
    List<TracePoint> all = points();
    return all.stream()
        .filter(point -> goal.reaches(point.value(), target))
        .findFirst()
        .orElse(all.get(all.size() - 1))
        .seconds();
  }
}
