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
  // Chains begin at this multiple of the temperature at which single moves have frozen.
  static final double CHAIN_HEAT = 0.5;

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
  // With time for fewer than this, there is no race between crossover and annealing, and arcs get
  // no reheating.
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

  // Crossing the results of pools takes at most about this share of the work.
  static final double CROSSING_SHARE = 0.1;

  // --- Crossover
  // Larger exact solutions take longer than annealing.
  static final long EXACT_ENTRIES = 1 << 16;
  // The regions of one crossover contain each cluster about this often.
  static final int COVERS = 2;
  // A contracted graph is annealed so often, for so many sweeps each.
  static final int RUNS = 3;
  static final int SWEEPS = 100;
  // Contracting takes about this for an edge, and this more for each that is left to merge.
  static final long CONTRACTION_WORK = 6;
  static final long MERGING_WORK = 24;

  // Presolving takes this for a vertex or an edge.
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

  // --- Layouts

  // From this share of all pairs on, single moves do better on a matrix than in lanes.
  static final double DENSE = 0.1;

  // The scalar loops over rows beat arcs only from this share on.
  static final double DENSE_WITHOUT_VECTORS = 0.35;

  // Shorter rows are mostly padding.
  static final int FEWEST_ROWS = 64;

  // Chains get a matrix for up to so many vertices, and for more at this density.
  static final int MOST_SPARSE_ROWS = 2500;
  static final double LEAST_DENSITY = 0.02;

  // A JVM that has just started takes a good part of this to compile the vector loops.
  static final double SECONDS_FOR_VECTOR_ROWS = 0.6;

  // --- MoveRace

  // With time for fewer sweeps of the holder, or of the challenger, a race takes too much of it.
  static final double SWEEPS_FOR_A_CHALLENGE = 2000;
  static final double CHALLENGER_SWEEPS = 50;

  // Moves with a dearer sweep must first do well in a descent of so many, which needs no pilot.
  static final double CHEAP_SWEEP = 10_000;
  static final int DESCENT_SWEEPS = 2;

  // A run has this work, but at least so many sweeps of the challenger, within this share of the
  // budget.
  static final double MOVE_RACE_WORK = 1e6;
  static final double MOVE_RACE_SWEEPS = 25;
  static final double MOVE_RACE_SHARE = 0.005;

  // The lead is the sum of the differences over the root of their squares, which by chance is about
  // 1. The race ends at a clear one, or after so many runs.
  static final double CLEAR_LEAD = 1.65;
  static final double LEAST_LEAD = 1.2;
  static final int MOST_RACE_RUNS = 6;

  // --- Odds

  // The last try counts this much in a choice's success. Each has the other on top.
  static final double FORGETTING = 0.15;
  static final double LEAST_SUCCESS = 0.04;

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

  // --- Reheating

  // The first pool has so many members, and runs of this work, within so many sweeps.
  static final double FIRST_MEMBERS = 8;
  static final double REHEAT_WORK = 1e7;
  static final double FEWEST_REHEAT_SWEEPS = 150;
  static final double MOST_REHEAT_SWEEPS = 1200;

  // Later pools grow with these powers of their number.
  static final double SIZE_GROWTH = 0.2;
  static final double LENGTH_GROWTH = 0.15;

  // A pool is filled with so many times that work for each member. A hot start takes so many, and a
  // cold one so many.
  static final double FILLING = 4;
  static final double HOT_LENGTH = 3.5;
  static final double COLD_LENGTH = 0.6;

  // Reheating takes that work times a power of the share of the stage that it has, times the
  // warmth.
  static final double WARMTH = 1.6;
  static final double SHORTENING = 2;

  // A pool has stopped once so many runs for each member brought its best no gain.
  // They grow with what it has gained, in units of the spread.
  static final double LEAST_PATIENCE = 0.8;
  static final double MOST_PATIENCE = 6;
  static final double PATIENCE_PER_GAIN = 5;

  // It takes the work of about so many full runs for each member in all, so a short budget gets a
  // smaller one.
  static final double RUNS_PER_MEMBER = 8;

  // --- SizedStrategy

  // The share for trying a search without the limits, and for that search if the trial wins.
  static final double UNLIMITED_TRIAL_SHARE = 0.06;
  static final double UNLIMITED_SHARE = 0.85;

  // So many anneals, each from a warmer start, mend what balancing has cost.
  static final int BALANCING_RUNS = 6;
}
