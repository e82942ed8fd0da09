package maxccut.heuristic.internal.anneal;

import static maxccut.heuristic.internal.anneal.PopulationTuning.*;

import java.util.SplittableRandom;

/**
 * Tables of random numbers for one temperature. A kernel reads a window at a random place for each
 * vertex, so it draws one number per vertex and none per lane.
 */
final class Noise {
  static final int WINDOWS = 1 << 13;

  private static final int SIZE = WINDOWS + Kernel.LANES;

  final short[] thermal = new short[SIZE];

  private final float[] unitThermal = new float[SIZE];

  Noise(int colorCount, SplittableRandom random) {
    for (int i = 0; i < SIZE; i++) {
      // Evenly spaced quantiles in random order have the right tails, however small the table.
      double exponential = -StrictMath.log((i + 0.5) / SIZE);
      int place = random.nextInt(i + 1);
      unitThermal[i] = unitThermal[place];
      unitThermal[place] =
          (float)
              (Kernel.usesHeatBath(colorCount)
                  ? StrictMath.log(exponential)
                  : exponential - HESITATION);
    }
  }

  /** Sets the temperature, in the common units of a {@link LaneGraph}. */
  void setTemperature(double temperature) {
    for (int i = 0; i < SIZE; i++) {
      thermal[i] = (short) Math.floor(unitThermal[i] * temperature);
    }
  }
}
