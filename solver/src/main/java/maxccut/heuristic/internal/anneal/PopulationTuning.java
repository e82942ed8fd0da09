package maxccut.heuristic.internal.anneal;

/** The constants that tune population annealing, by the class that uses them. */
final class PopulationTuning {
  private PopulationTuning() {}

  // --- LaneGraph
  // Heavier arcs are rounded each on its own, so that equal weights stay equal.
  static final int LIGHT_ARC = 8;

  // --- Noise
  // Moves of no gain are refused now and then, or sweeps in a fixed order would go in circles.
  static final double HESITATION = 0.1;

  // --- Population
  // So many vertices go to the kernel at a time.
  static final int CHUNK = 256;
  // Looking at the clock more often would cost time, and less often overshoot while the JVM is
  // cold.
  static final int ARCS_BETWEEN_LOOKS = 8192;

  // --- PopulationAnnealing
  // Once a run has this many sweeps per vertex, more time goes into more replicas.
  static final double SWEEPS_PER_VERTEX = 6;
  // How hard one block selects; 1 would sample the Boltzmann distribution. More blocks select less,
  // as what they gain by is to keep several valleys alive.
  static final double SELECTION = 1.5;
  static final double LEAST_SELECTION = 0.4;
  // More steps resample more gently, but each costs a few sweeps for values and copies.
  static final int TEMPERATURE_STEPS = 300;
  // A short run takes fewer steps instead, so that those costs stay small.
  static final int MIN_SWEEPS_PER_STEP = 16;
  // A report copies a coloring out, and is all that an interrupted run keeps of its state.
  static final int STEPS_PER_REPORT = 10;
  // Enough for the last vertices to settle, at each of four temperatures below the schedule.
  static final int QUENCH_SWEEPS = 4;
  // The population's size in cells of two bytes. More would leave the processor's cache far behind.
  static final int MAX_COLORS_HELD = 1 << 25;
  // Lanes of 16 bits hold weights up to this multiple of the lowest temperature, finely enough.
  static final double WIDEST_RANGE = 400;
  // So many vertices, and one per color, may have heavier edges and lose sight of the light ones.
  static final double COARSE_SHARE = 0.01;
  // Lanes have about a thousand units for the highest temperature, and need some for the lowest.
  static final double WIDEST_COOLING = 50;
  // No JVM does this much work with the vector kernel before it has compiled it.
  static final long WORK_TO_COMPILE = 200_000_000;
}
