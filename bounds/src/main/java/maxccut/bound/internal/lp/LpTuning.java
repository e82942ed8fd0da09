package maxccut.bound.internal.lp;

/**
 * The constants that tune the linear program over cycles and cliques, by the class that uses them.
 */
final class LpTuning {
  private LpTuning() {}

  // --- CliqueSeparation
  // A constraint's length is quadratic in its vertices.
  static final int MOST_VERTICES = 9;
  // Less gives a tighter bound in the end, and many cliques that gain next to nothing.
  static final double LEAST_VIOLATION = 0.05;
  // Breaks ties, so that each try finds another clique.
  static final double NOISE = 0.2;

  // --- ConstraintPool
  // A constraint leaves after so many rounds without an amount.
  static final int PATIENCE = 2;

  // --- CutProgram
  // Steps in a round. More solve the program better, fewer bring new constraints sooner.
  static final int STEPS = 20;
  // How far a step moves a pair. Longer steps need fewer of them, but more sweeps to settle.
  static final double STRIDE = 3;
  // New cycles in a round, per pair. More need fewer rounds, each of them dearer.
  static final double CYCLES_PER_PAIR = 0.5;
  // The same for cliques.
  static final double CLIQUES_PER_PAIR = 0.5;
  // Arcs that a search looks at in a round, per pair.
  static final long SEARCH_PER_PAIR = 50;
  // The same for cliques, where a look is cheaper.
  static final long CLIQUE_SEARCH_PER_PAIR = 300;
  // Arcs that the search from one source looks at, at first. It grows while cycles are few.
  static final long FIRST_REACH = 1500;
  // Cycles are few if a round finds less than one for so many sources.
  static final int SOURCES_PER_CYCLE = 2;
  // A weight counts at most this many times the mean, in the mean that scales the strides.
  static final double HEAVY = 8;
  // The cut creeps along a slight slope if a round moves the bound by less than this share of its
  // distance from the cut's value, and adds few cycles. Then the strides grow for a while.
  static final double CREEPING = 0.2;
  static final double FEW = 0.05;
  // They grow by this factor in a round, up to a limit that keeps them finite.
  static final int HASTE_GROWTH = 4;
  static final int MOST_HASTE = 1048576;
  // A pair counts as decided this near to 0 or 1.
  static final double DECIDED = 0.01;
  // A round adds at most one constraint of a kind for so many bytes of the heap.
  static final long HEAP_PER_CONSTRAINT = 8000;

  // --- CycleSeparation
  // Extra parts per step, so that of two paths that cost about the same the shorter wins.
  static final int TOLL = 2;
  // The cycles from one source overlap, so more add little.
  static final int CYCLES_PER_SOURCE = 5;
  // With enough cycles closed, a search goes on to this multiple of its work, for better ones.
  static final double FURTHER = 2;

  // --- PairChoice
  // The power of the doubt around a pair's ends in its score. Joining them settles that too.
  static final double ENDS_POWER = 0.5;
  // Lets a pair with no doubt or no load still be ranked by the rest.
  static final double TINY = 1e-6;

  // --- ProximalSteps
  // Sweeps in a projection. More make a step more exact, and leave time for fewer steps.
  static final int SWEEPS = 2;
  // Most pairs of a constraint rest at 0 or 1 and do not give way, so a longer move is better.
  static final double OVER_RELAXATION = 1.5;
  // Constraints are sorted by length up to this, so that the processor predicts their loops.
  static final int LONGEST_SORTED = 63;

  // --- TriangleSeparation
  // A graph is dense if a vertex has so many pairs on average, and this share of all.
  static final double LEAST_TRIANGLE_DEGREE = 30;
  static final double LEAST_TRIANGLE_SHARE = 0.3;
}
