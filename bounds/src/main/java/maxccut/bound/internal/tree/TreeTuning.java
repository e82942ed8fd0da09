package maxccut.bound.internal.tree;

/** The constants that tune branch and bound, by the class that uses them. */
final class TreeTuning {
  private TreeTuning() {}

  // --- BranchRule
  // A pair that is decided by this little is better joined, which at least makes the graph smaller.
  static final double LEAST_DOUBT = 0.02;
  // Two vertices that differ say little by themselves. So ends that must differ from others already
  // count more by this much for each, and the pairs close ranks into cliques.
  static final double PER_PAIR_APART = 0.5;

  // --- CycleRelaxation
  // The root's constraints serve all nodes, so it is this many times as patient.
  static final double CYCLE_ROOT_FACTOR = 4;
  // Beyond so many edges the patience grows in proportion, as a branch mends one place only.
  static final double EDGES_FOR_PATIENCE = 1500;
  // A root that will not branch ends once so many more rounds at its pace would not close its gap:
  // while that is wide, and once it is narrow.
  static final double WIDE_PATIENCE = 10;
  static final double NARROW_PATIENCE = 200;
  // While it is wide, that root gets this share of the time. More starves the matrix in a short
  // run.
  static final double WIDE_SHARE = 0.05;
  // A gap is narrow below this share of the positive weight that the coloring loses.
  static final double NARROW = 0.05;
  // The pace is the mean gain of so many rounds. Fewer are too erratic.
  static final int CYCLE_PACE_ROUNDS = 3;

  // --- DenseRelaxation
  // The root's inequalities serve all nodes, so it is this many times as patient.
  static final double DENSE_ROOT_FACTOR = 1.5;
  // The pace is the mean gain of so many rounds, or of this share of all. Fewer are too erratic.
  static final int DENSE_PACE_ROUNDS = 3;
  static final double DENSE_PACE_SHARE = 0.3;
  // The root's first rounds say nothing of its pace, as the small inequalities come first.
  static final int LEAST_ROOT_ROUNDS = 10;
  // With more than two colors a branch gains less, so a node waits this many times as long.
  static final int SLOWER_WITH_MORE_COLORS = 2;
  // After so many failed proofs the multipliers are not about to settle, and branching is quicker.
  static final int MOST_FAILURES = 10;
  // After a failed proof, the estimate must gain this share of the miss before the next is tried.
  static final double LOSS = 0.3;
  // That demand fades by this factor in each round, as the multipliers settle.
  static final double LOSS_FADING = 0.8;
  // A root proves what it has after this long or after so many rounds. Without a bound it would
  // lose the race, and a stop would leave only the trivial one.
  static final double SECONDS_BEFORE_PROOF = 0.1;
  static final int ROUNDS_BEFORE_PROOF = 8;
  // Roundings of the vectors, each a small part of a round's cost.
  static final int ROUNDINGS = 3;

  // --- ForcedEdges
  // An edge is heavy above this many times the lower quartile of the absolute weights.
  static final long HEAVY_FACTOR = 20;

  // --- OpenNodes
  // A stop has to write a leaf for each node that waits, which must be a small part of the work.
  static final int TAKEN_PER_WAITING = 10;
}
