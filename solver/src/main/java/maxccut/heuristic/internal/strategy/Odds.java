package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Divides the time among some kinds of runs, by how often each has lately succeeded. */
final class Odds {
  private final double[] lengths;
  private final double[] success;

  /** Takes the length of each kind. */
  Odds(double... lengths) {
    this.lengths = lengths;
    this.success = new double[lengths.length];
    Arrays.fill(success, 0.5);
  }

  int draw(SplittableRandom random) {
    double left =
        random.nextDouble(IntStream.range(0, lengths.length).mapToDouble(this::chance).sum());
    int kind = 0;
    while (kind + 1 < lengths.length && (left -= chance(kind)) >= 0) {
      kind++;
    }
    return kind;
  }

  private double chance(int kind) {
    return (success[kind] + LEAST_SUCCESS) / lengths[kind];
  }

  double length(int kind) {
    return lengths[kind];
  }

  void note(int kind, boolean succeeded) {
    success[kind] += FORGETTING * ((succeeded ? 1 : 0) - success[kind]);
  }
}
