package maxccut.heuristic.internal.strategy;

/** The constants that tune the solver's division of its time, by the class that uses them. */
final class StrategyTuning {
  private StrategyTuning() {}

  // --- Annealer
  // With fewer sweeps, a population has no time to select, and one replica does better.
  static final double FEWEST_LANE_SWEEPS = 200;
  // A JVM takes about a second to compile the vector kernel, and is very slow until then.
  static final double SECONDS_WORTH_COMPILING = 3;
  static final double WORK_WORTH_COMPILING = 1e8;
  // The share of a run, and the part of the schedule, in which all colors polish the result.
  static final double POLISH_SHARE = 0.2;
  static final double POLISH_FROM = 0.5;
  // The most of the budget for finding the temperatures, which the runs then lack.
  static final double PILOT_SHARE = 0.15;

  // --- CoreStrategy
  // Regions pay if they hold this much of their vertices' neighbors. Grids have 0.7 and more,
  // sparse random graphs 0.5 and less.
  static final double LEAST_ENCLOSURE = 0.6;
  // The sweeps of the first run: about the fewest that beat the pilot by far.
  static final double FIRST_SWEEPS = 100;
  // Runs grow by this factor, so that a good coloring is there early. Without a target they stop at
  // a small share of the budget, since one long run does better than many short ones.
  static final double GROWTH = 2.5;
  static final double LONGEST_EARLY_SHARE = 0.03;
  // The main run leaves the rest of the budget for crossing its results.
  static final double MAIN_SHARE = 0.98;
  // Regions end once they have contained each vertex about this often without a gain.
  static final int COVERS_IN_VAIN = 20;
  // With time for fewer sweeps of one replica than this, a single anneal gets all of it.
  static final double SWEEPS_FOR_A_POOL = 2000;
  // With time for fewer than this, there is no race between crossover and annealing.
  static final double SWEEPS_FOR_A_RACE = 20_000;
  // The most that each of the two gets in a race.
  static final double RACE_SHARE = 0.25;
  // From this HubHeat.evenness on, crossover has not been seen to win.
  static final double EVEN_WEIGHTS = 0.95;
  // Below this it wins for c = 2, if few edges count. Gaussian weights have about 0.7.
  static final double UNEVEN_WEIGHTS = 0.8;
  // Where regions pay and there is no time for a pool, annealing gets this share.
  static final double SHARE_BEFORE_REGIONS = 0.3;
  // Few edges count up to this mean degree, weighted by the evenness.
  static final double FEW_HEAVY_EDGES = 12;
  // A JVM that has just started takes a good part of this to load and compile the regions.
  static final double SECONDS_FOR_REGIONS = 0.4;
  // So many of a run's colorings are crossed. More give finer clusters, which take longer.
  static final int CROSSED_REPLICAS = 8;

  // --- Crossover
  // Larger exact solutions take longer than annealing.
  static final long EXACT_ENTRIES = 1 << 16;
  // The regions of one crossover contain each cluster about this often.
  static final int COVERS = 2;
  // A contracted graph is annealed so often, for so many sweeps each.
  static final int RUNS = 3;
  static final int SWEEPS = 100;
  // Contracting takes about this for an edge, and presolving for a vertex or an edge.
  static final long CONTRACTION_WORK = 30;
  static final long PRESOLVE_WORK = 200;
  // Crossing again must leave at most this share of the vertices.
  static final double LEAST_SHRINKING = 0.75;

  // --- Evolution
  // A small pool gives a good coloring soon, and later ones double up to a block of replicas.
  static final int FIRST_POOL = 12;
  static final int MOST_PER_THREAD = 32;
  // Few parents give large clusters and a far reach; many give fine ones.
  static final int MIN_PARENTS = 6;
  static final int MAX_PARENTS = 16;
  // The sweeps of the first pool. Better members need fewer children, but cost more at first.
  static final int FIRST_POOL_SWEEPS = 2000;
  // With a target an early coloring counts for more, and annealed children need less.
  static final int HURRIED_SWEEPS = 300;
  // Later pools anneal longer, up to this. Beyond it, crossover gains more than the anneal.
  static final int MOST_SWEEPS = 4800;
  // While nothing gains, every other pool gets only so many. Slow cooling always finds the same
  // wide valleys, and the optimum may lie in a narrow one.
  static final int QUENCHED_SWEEPS = 20;
  // The most of what is left that goes into a pool, which is of no use without time to breed.
  static final double POOL_SHARE = 0.25;
  // The pool has stopped once this many children per member brought no gain.
  static final int PATIENCE = 3;
  // So many of the best members are kept. More take memory, and are seldom the best.
  static final int MOST_ELITE = 10;

  // --- HurriedPalette
  // The colors to anneal with. More make each sweep dearer, and time is what is short.
  static final int PALETTE = 4;
  // Less work than this for each edge is about 100 sweeps with all colors.
  static final double WORK_PER_EDGE = 2000;
  // Edges this much above the mean weight are constraints, which may need all colors.
  static final double HEAVY = 1000;
  // The shares of the budget for the temperatures, and then for annealing.
  static final double HURRIED_PILOT_SHARE = 0.15;
  static final double ANNEALING_SHARE = 0.85;
  // The rest goes to so many sweeps with all colors, of which the first gains the most.
  static final int GREEDY_SWEEPS = 3;

  // --- PairRace

  // With time for fewer single sweeps, the pilot with pairs would take a noticeable part of it.
  static final double SWEEPS_FOR_PAIRS = 2000;

  // Pairs must win so many more runs than they lose. With fewer, chance would let them win.
  static final int WINNING_LEAD = 3;
  // A run has so many sweeps with pairs, within this share of the budget.
  static final double PAIR_RACE_SWEEPS = 200;
  static final double PAIR_RACE_SHARE = 0.005;

  // --- PaletteRace
  // The palette where there is no time for a race.
  static final int UNRACED_PALETTE = 4;
  // A run takes this share of the budget, within the sweeps below.
  static final double SHARE = 0.02;
  static final double FEWEST_SWEEPS = 15;
  static final double MOST_RACE_SWEEPS = 500;
  // A palette is too small if its pilot is behind that of all colors by this much per vertex, in
  // units of the lowest temperature. That is so where heavy edges call for more colors.
  static final double HOPELESS = 0.3;
  // A palette gains more from a long run than all colors do, so it may be behind by this much.
  static final double HEAD_START = 0.04;
  // Two runs differ by chance by up to this, times the root of n and that temperature.
  static final double NOISE = 3;
}
