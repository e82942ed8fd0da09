package maxccut.bound.internal.dense;

/** The constants that tune the relaxation on all pairs, by the class that uses them. */
final class DenseTuning {
  private DenseTuning() {}

  // --- DualBound
  // About the rounding of single precision, on weights whose rows have length 1.
  static final double LEAST_SHIFT = 2e-6;

  // --- GrowingSet
  // With two colors, larger inequalities cost more than they gain.
  static final int MOST_WITH_TWO_COLORS = 7;
  // With more, a set grows to this size by its violation, and to that along the weights.
  static final int MOST_INEQUALITY_VERTICES = 20;
  static final int MOST_HEAVY_VERTICES = 48;
  // Exchanging more members of a large set seldom finds a better one.
  static final int MOST_EXCHANGES = 7;
  // Breaks ties among equal weights, so that each try finds another clique.
  static final double HEAVY_NOISE = 0.1;
  // What the violation counts beside the weight, in the choice of the next vertex.
  static final double HEAVY_VIOLATION = 0.5;
  // It stops at a vertex that brings less than this share of the weight per member.
  static final double LEAST_HEAVY_SHARE = 0.5;

  // --- Lagrangian
  // From this size on, adding up an inequality's vectors is quicker than going through its pairs.
  static final int LEAST_SUMMED = 14;

  // A large inequality overlaps many others, so its penalty falls once more with its size plus
  // this.
  static final double SOFTENING = 4;
  // A pair that must differ starts without a multiplier, and would else take many rounds to part.
  static final double EQUATION_STIFFNESS = 10;
  // A multiplier goes on by this share of its last change. More overshoots.
  static final double MOMENTUM = 0.5;
  // Short sums keep the rounding of single precision below the gains of the last steps.
  static final int SUM_LENGTH = 256;

  // --- PairSlots
  // A listed pair costs about this many pairs of a dense product.
  static final int SPARSE_COST = 3;
  // Up to here the dense products fit in the cache, and listing the pairs never pays.
  static final int MOST_ALWAYS_DENSE = 256;

  // --- Relaxation
  // More steps make the multipliers' updates surer, and the exchange of inequalities rarer.
  static final int STEPS = 11;
  // A stiffer penalty moves the multipliers further in a round, but takes more steps to minimize.
  static final double STIFFNESS = 3.5;
  // New inequalities per vertex and round. More close the gap in fewer rounds, each of them dearer.
  static final double NEW_PER_VERTEX = 3.5;
  // Tries to grow an inequality, per vertex and round. More save as much as they cost.
  static final double TRIES_PER_VERTEX = 8;
  // After a proof has failed, the steps grow and the penalty softens by these factors. The
  // multipliers then settle, which halves the time to a proof with more than two colors.
  static final double STEADIER_STEPS = 1.2;
  static final double STEADIER_STIFFNESS = 0.6;
  // The newest multiplier's weight in the mean. Less is steadier, but lags behind.
  static final double NEWEST = 0.4;
  // Steps on the plain program before its dual is read off. Too few leave the matrix far from
  // definite.
  static final int DUAL_STEPS = 30;
  // Fewer steps miss the lowest eigenvalue by more, and the checker then refuses the proof.
  static final int LANCZOS_STEPS = 50;
  // The penalty follows the weight of a typical pair, but on large graphs that would be too soft.
  static final int MOST_FOR_STIFFNESS = 100;
  // Noise on each vector in each round. With none, a tight relaxation stalls at its coloring.
  static final double SHAKE = 0.03;
  // An inequality whose mean multiplier has faded to this leaves the pool.
  static final double IDLE = 1e-4;
  // Random directions split the classes of a nearly whole solution, and a few moves mend that.
  static final int MOVES_TO_MEANS = 3;
  // A row that is lighter than this counts as this, lest its vector take huge steps.
  static final double SHORTEST_ROW = 0.5;

  // --- RootBound
  // The matrices over all pairs take 16 n² bytes, and the checker factors one in n³/6 steps.
  static final int MOST_ROOT_VERTICES = 5000;
  // About half the checker's measured speed, so that a last proof ends in time on a busy machine.
  static final double FACTOR_STEPS_PER_SECOND = 1.2e9;
  // With less time than so many proofs take, the relaxation does not get beyond the cycles.
  static final int LEAST_PROOFS = 6;
  // Large programs need more steps before their dual can be read off.
  static final int DUAL_EFFORT = 6;
  // It has converged once half of its rounds have gained less than this share of all.
  static final double PRECISION = 0.004;
  // The first rounds are too erratic to tell.
  static final int LEAST_ROUNDS = 30;
  // The work between two proofs grows by this factor.
  static final double PROOF_GROWTH = 3;

  // --- Separation
  // Smaller violations would fill the pool with inequalities that gain nothing.
  static final float LEAST_VIOLATION = 0.02f;
  // Tries to grow a set along the weights, per vertex and round.
  static final double HEAVY_TRIES_PER_VERTEX = 0.7;

  // --- SignedSet
  // An inequality in which so many vertices have merged says little.
  static final int MOST_COEFFICIENT = 8;

  // --- SphereDescent
  // More pairs of the past take fewer steps, but each costs four passes over the vectors.
  static final int HISTORY = 4;
  // A step that fails is cut to this share, at most so often. Then rounding has the upper hand.
  static final float RETREAT = 0.3f;
  static final int MOST_RETREATS = 4;

  // --- WarmStart
  // A proof needs the vectors to be near the optimum of the whole program, which low rank is not.
  static final int RANK = 64;
  // With more colors the optimum has nearly full rank, and with less the multipliers never settle.
  static final int RANK_WITH_MORE_COLORS = 128;
  // A large graph needs more, and a multiple of 32 for the sparse product.
  static final int LARGE_RANK = 96;
  // With two colors a small graph does with less, which saves time in proportion.
  static final double RANK_PER_VERTEX = 0.6;
}
