package maxccut.heuristic.internal.moh;

/** The constants that tune MOH, by the class that uses them. */
final class MohTuning {
  private MohTuning() {}

  // --- DoubleMoves
  // O2 samples this share of the edges, divided by the largest degree (φ).
  static final double SAMPLE_SHARE = 0.1;
  // O4 tries this many first moves at most. On a grid thousands tie, and each costs a search.
  static final int MAX_FIRSTS = 2;

  // --- GainBuckets
  // Beyond these, walking over empty buckets costs more than a tree.
  static final int MAX_WEIGHT = 16;
  static final int MAX_GAIN = 1 << 16;

  // --- MohSearch
  // The most moves of one attempt to leave a local optimum (ω).
  static final int ESCAPE_MOVES = 500;
  // How often O3 is chosen over O4 (ρ). O4 costs several moves of O3, and finds no more.
  static final double TABU_SHARE = 0.98;
  // The fewest moves between two samples of O2. Most rounds cost less than a sample.
  static final int MOVES_BETWEEN_SAMPLES = 500;
  // The share of the vertices that a shake moves (γ).
  static final double SHAKE_SHARE = 0.1;
  // What a round is charged beyond its moves, so that rounds without any reach the clock too.
  static final int ROUND_WORK = 100;

  // --- Tenures
  // Fewer steps would let a few vertices undo each other's moves in turn.
  static final int SHORTEST = 3;
  // The cap at a cycle's start, as a share of the vertices. Sparse signed graphs need it high.
  static final double HOT = 0.6;
  // The cap at its end. Dense graphs and general weights do their best work near it.
  static final double COLD = 0.035;
  // The first cycle's steps per vertex: short, so that a huge graph gets through one.
  static final double FIRST_CYCLE = 2;
  // Cycles grow fourfold up to this many steps per vertex, below which they find little.
  static final double USEFUL_CYCLE = 30;
  // Then they grow by this: more would lose more time to the cycle that the limit cuts short.
  static final double GROWTH = 1.3;
  // The most that a low degree lengthens a tenure, so that the tabu list stays bounded.
  static final double LARGEST_FACTOR = 2;
}
