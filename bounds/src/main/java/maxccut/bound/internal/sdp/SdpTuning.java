package maxccut.bound.internal.sdp;

/** The constants that tune the semidefinite bound on edges, by the class that uses them. */
final class SdpTuning {
  private SdpTuning() {}

  // --- DualMatrix
  // Fewer steps guess the shift too low, and each wrong guess costs a factorization.
  static final int LANCZOS_STEPS = 150;

  // --- EliminationOrder
  // The checker's speed on sparse columns. A higher guess lets checks overrun their time.
  static final double SPARSE_STEPS_PER_SECOND = 5e8;
  // The same on the dense rest, where its loops are vector code.
  static final double DENSE_STEPS_PER_SECOND = 4e9;

  // --- QuickBound
  // More dimensions and sweeps gain little, as the plain relaxation is weak anyway.
  static final int QUICK_RANK = 12;
  static final int QUICK_SWEEPS = 10;
  // There is one try, so the shift has ample room.
  static final double QUICK_MARGIN = 1.3;

  // --- SemidefiniteBound
  // Progress below this share of the value ends the search. Less costs many rounds for a unit.
  static final double PRECISION = 2e-4;
  // An estimate costs about a round. Rarer ones miss the best states.
  static final int ROUNDS_PER_ESTIMATE = 3;
  // Even an exact solution needs this much room for the rounding of its entries.
  static final double MIN_SHIFT = 1e-6;

  // --- SemidefiniteRelaxation
  // A step costs time in proportion to the rank, so it starts low and grows once it is used up.
  static final int FIRST_RANK = 32;
  // Smaller steps of the rank save memory, but each needs rounds to settle.
  static final int RANK_STEP = 16;
  // Beyond this, a higher rank gains next to nothing.
  static final int MAX_RANK = 256;
  // Steps between updates of the amounts. More make the updates surer, and rarer.
  static final int STEPS = 20;
  // Each edge adds this to a cycle's length, which prefers short cycles to barely violated long
  // ones.
  static final double TOLL = 0.005;
  // The work of a round's search for cycles. More finds more, and slows every round.
  static final long SEARCH_PER_EDGE = 100;
  // How hard the two cuts are pulled together. Stiffer agrees sooner, but slows the vectors.
  static final double STIFFNESS = 0.8;
  // The vectors get just one sweep per step, so a full update of the shares would overshoot.
  static final double DAMPING = 0.7;

  // --- UnitVectors
  // Going past each vertex's best position speeds up convergence; much further, it oscillates.
  static final double OVERSHOOT = 1.15;
  // A direction with this share of the mean spread counts as unused.
  static final double THIN = 0.02;
}
