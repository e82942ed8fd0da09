package maxccut.heuristic.internal.replica;

/** The constants that tune annealing one replica, by the class that uses them. */
final class ReplicaTuning {
  private ReplicaTuning() {}

  // --- ChainReplica

  // Four moves mend two crossing constraints. One chain in so many is longer, as slack bits need.
  static final int USUAL_CHAIN = 4;
  static final int LONGEST_CHAIN = 8;
  static final int LONG_CHAIN_ODDS = 6;

  // The noise on the choice of a follower, as a share of the temperature. It breaks the ties.
  static final float FOLLOWER_NOISE = 0.1f;

  // A chain ends where no follower loses less than this share of what its first move did.
  static final float DEAREST_FOLLOWER = 0.3f;

  // A link costs as much as so many rows that are added in passing.
  static final int CHAIN_ROWS = 4;

  // --- DenseColorsReplica

  // The noise on the choice of a color, as a share of the temperature. It only breaks ties: with
  // more, a vertex has so many moves that the graph freezes late, and into too many classes.
  static final float CHOICE_NOISE = 0.05f;

  // Such runs begin this far before the schedule, as the classes form while agitation is high.
  static final double EARLY_START = -0.5;

  // --- FewColorReplica

  // What it costs to offer a move to the ends of an arc, in the unit of work.
  static final int PAIR_WORK = 3;

  // --- HubHeat
  // The heat grows with this power. At 0 hubs freeze early, and above 1 they never settle.
  static final double EXPONENT = 0.8;

  // --- MatrixReplica

  // So many sums are scanned, or changed by a row, in a unit of work. A move costs more besides.
  static final int SCANNED_PER_WORK = 24;
  static final int ADDED_PER_WORK = 100;
  static final int ROW_MOVE_WORK = 14;

  // --- Pilot
  // From one reading to the next. Nearer 1 finds the peaks more exactly, and takes longer.
  static final double COOLING = 0.8;
  // Where next to nothing happens, or time is short, it cools by this factor instead.
  static final double FAST_COOLING = 0.5;
  // Agitation below this share of the highest is next to nothing.
  static final double CALM = 0.02;
  // It is over once fewer than this share of the vertices make a move that loses, in a sweep.
  static final double FROZEN = 0.002;
  // A reading takes sweeps until so many vertices were visited, to keep its noise down.
  static final int VISITS_PER_READING = 3000;
  static final int MOST_SWEEPS_PER_READING = 16;
  // Enough to go from the largest weight to 1.
  static final int MOST_READINGS = 200;
  // Time is short once the budget goes faster than so many readings would need.
  static final int USUAL_READINGS = 12;

  // --- Replica
  // Longer batches save little, and miss more of the moves that an earlier one makes possible.
  static final int BATCH = 64;
  // What a move costs beyond its arcs, in the unit of work.
  static final int MOVE_WORK = 14;
  // Moves of no gain are refused now and then, or sweeps in a fixed order would go in circles.
  static final double HESITATION = 0.1;

  // --- ReplicaAnnealing
  // The temperature changes, and the clock is read, after about so many vertices.
  static final int VISITS_PER_STEP = 1000;
  // From this share of a run on, the best coloring after any step is kept.
  static final double KEEPING_FROM = 0.6;
  // On a dense graph, a few vertices can still gain together when the schedule ends. This share of
  // a run goes on to 0.
  static final double DENSE_TAIL = 0.05;

  // A quench seldom needs more sweeps to leave no move that gains.
  static final int MOST_QUENCH_SWEEPS = 10;
  // A coloring that was kept on the way needs fewer.
  static final int FREEZING_SWEEPS = 3;

  // A run ends so many steps early, within this share, to leave time for the quench.
  static final double QUENCH_STEPS = 3;
  static final double MOST_QUENCH_SHARE = 0.2;

  // --- Schedule
  // A stage starts at this share of its peak. Hotter steps are wasted.
  static final double HOT_SHARE = 0.78;
  // It ends where little is left to freeze. Hubs are few, and being hot they freeze last.
  static final double COLD_SHARE = 0.025;
  // With more colors the peak is higher, as a vertex has more moves, but freezing begins and ends
  // at the same agitation. So a stage starts and ends no higher than at these.
  static final double HOTTEST = 0.37;
  static final double COLDEST = 0.006;
  // A peak below this share of the highest is noise, or concerns too few vertices for a stage.
  static final double LOWEST_PEAK_SHARE = 0.08;
  // The agitation must rise by this factor from a valley for a new stage to begin.
  static final double RISE = 3;
  // The time for the way down to a stage, and for a stage but the last, which has 1.
  static final double PASSING = 0.02;
  static final double EARLY_STAGE = 0.2;

  // --- SizedReplica

  // What it costs to offer a vertex a color, in the unit of work. Trying a swap costs some of
  // those.
  static final int VISIT_WORK = 4;
  static final int SWAP_VISITS = 4;

  // Classes of up to this size get a random swap for each offer, and larger ones fewer.
  static final double SMALL_CLASS = 20;
  static final double LEAST_SWAP_SHARE = 0.03;

  // The vertices are visited in up to so many runs of consecutive ones, of which some mix.
  static final int RUNS = 4096;
  static final int MIXED_RUNS = 16;

  // With lists, one swap in so many is a chain, which is dear. It has at most so many links.
  static final int CHAIN_ODDS = 8;
  static final int MOST_LINKS = 30;

  // A start is balanced in passes that accept ever more loss, as a share of the typical gain.
  static final int BALANCING_PASSES = 30;
  static final double FIRST_BALANCING_LOSS = 0.02;
  static final double BALANCING_GROWTH = 1.25;

  // --- SweepGraph
  // Up to so many colors, offering each is better even where most are free.
  static final int FEW_COLORS = 8;
}
