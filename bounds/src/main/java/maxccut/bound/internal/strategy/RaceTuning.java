package maxccut.bound.internal.strategy;

/** The constants that tune the race among a block's methods, by the class that uses them. */
final class RaceTuning {
  private RaceTuning() {}

  // --- ClosingTime
  // There may be thousands of blocks, so their sizes are added up no more often than this.
  static final long NANOS_BETWEEN_COUNTS = 20_000_000;

  // --- ColoringSearch
  // Its time as a share of the leading bound's, while it gains. A turn in vain halves that.
  static final double MOST_SHARE = 0.25;
  // A turn that closed only this part of the gap earns the whole share, and less earns less.
  static final double TELLING_GAIN = 0.3;
  // A relaxation that closes its root has colored the block too, so the first turn comes late.
  static final double FIRST_SHARE = 0.1;
  // Even after turns in vain it keeps this share, as a late gain may close the gap.
  static final double LEAST_COLORING_SHARE = 0.03;
  // On a small block with more than two colors, heavy cliques make gains rare. So the share stays
  // at its most for this long.
  static final double PATIENT_SECONDS = 1;
  // The first turn: a few hundred sweeps, but no long wait for a first bound.
  static final double COLORING_SECONDS_PER_EDGE = 5e-6;
  static final double LONGEST_FIRST_SECONDS = 1;
  // In a turn this short, on a graph this small, the tabu search is done before annealing begins.
  static final double TABU_SECONDS = 0.05;
  static final int TABU_VERTICES = 300;
  // A bound is within reach at this share of the positive weight that the coloring loses.
  static final double REACH = 0.03;
  // After so many turns in vain, the coloring is taken to be about as good as it will get.
  static final int SETTLING_TURNS = 2;

  // --- Density

  // Up to this share of the edges may attract, for cycles to go first on a complete graph.
  static final double FEW_BONDS = 0.2;

  // --- ExactMethod
  // It runs once it would take at most this many times as long as all work so far.
  static final double HEAD_START = 3;
  // It runs earlier if only so many times its time is left.
  static final double LAST_CHANCE = 2.5;
  // Even then, the other methods first get this share of it.
  static final double LEAST_HEAD_START = 0.15;
  // It may take this many times as long as was thought.
  static final double CAUTION = 1.3;
  // Setting up any other method takes about so long.
  static final double AT_ONCE_SECONDS_PER_EDGE = 1e-5;
  // The time for orders as a share of all, while the program is out of reach, and once it is not.
  static final double FAR_SHARE = 0.05;
  static final double NEAR_SHARE = 0.4;
  // Before so much work, a linear program may well be about to close the gap.
  static final double NEAR_SECONDS_PER_EDGE = 1e-4;
  // A round on the order may take this share of the work so far, and at least a moment.
  static final double ROUND_SHARE = 0.5;
  // On a million vertices the first order takes seconds, and must leave time for a coloring.
  static final double FIRST_ORDER_SHARE = 0.15;

  // --- HeldEntries
  // What a piece takes beyond its vertices, with the headers of its arrays.
  static final int BYTES_PER_PIECE = 100;
  static final int BYTES_PER_VERTEX = 8;

  // --- PatchMethod
  // Planar graphs and grids have at most so many edges, and cycles and patches can close them.
  static final int MOST_EDGES_PER_VERTEX = 3;
  // The first rounds of its linear program, and a pass.
  static final double PATCH_SECONDS_PER_EDGE = 2e-5;
  // With two colors it counts as this many times as dear, so that the cycle tree goes first.
  static final double DELAY_WITH_TWO_COLORS = 4;
  // With two colors cycles alone close a planar graph, and patches seldom add to them.
  static final double GAP_WITH_TWO_COLORS = 0.05;

  // --- Portfolio
  // Up to here a dense tree takes over once the semidefinite bound has converged.
  static final int MOST_VERTICES_TO_BRANCH = 1000;
  // On a larger block, a tree whose root was left with a gap seldom closes it.
  static final int MOST_VERTICES_TO_CLOSE = 600;
  // A block is dense if a vertex has so many neighbors that matter, and this share of all.
  static final double LEAST_DENSE_NEIGHBORS = 7;
  static final double LEAST_DENSE_SHARE = 0.07;
  // On a small dense block, cycles get a try only after the dense tree has done the work of this
  // many seconds. The clock would mislead: in a fresh JVM the first round alone takes that long,
  // and judged by that round the tree would lose the race.
  static final double DENSE_HEAD_START = 0.5;
  // With less time, a fresh JVM may not get through the first rounds of a dense block, so that gets
  // a quick bound first.
  static final double SHORT_LIMIT = 2;
  // From here on a first round takes seconds, so short cycles come first, within this share of the
  // time.
  static final int LEAST_SLOW_EDGES = 200_000;
  static final double SHORT_CYCLES_SHARE = 0.3;
  // A tree pauses with this share of the time left, to prove what its root has.
  static final double PROVING_SHARE = 0.1;
  // In a shorter turn, it does not pay to start other threads on colorings.
  static final double LEAST_SHARED_SECONDS = 0.05;
  // With nothing left to try, it looks this often whether it is to stop.
  static final long IDLE_NANOS = 5_000_000;

  // --- ProofSearch
  // A tree holds back its entries up to this size, and at most this share of the heap.
  static final long HELD_BYTES = 16_000_000;
  static final int HEAP_PARTS = 32;
  // A tree that must commit gives way to a program that takes at most this many times as long.
  static final double EXACT_BEFORE_COMMIT = 30;
  // With more than two colors, colorings have had this share of its time before it starts.
  static final double SHARE_BEFORE_EXACT = 0.25;
  // With the optimum known, the heuristic gets this share of the program's time to meet it.
  static final double HEURISTIC_SHARE = 0.25;

  // --- Race
  // A turn is this many times as long as all of its method's earlier ones together.
  static final double GROWTH = 2;
  // The time of a method with as good an outlook as the leader's, as a share of the leader's.
  static final double RIVAL_SHARE = 0.25;
  // The share falls with the square of the outlook, but not below this.
  static final double LEAST_SHARE = 0.02;
  // However well a turn went, the outlook keeps this share of the gap.
  static final double LEAST_OUTLOOK = 0.25;

  // A method that would close within so many times the others' time and this credit gets as much
  // time as they do, and one that is nearer gets more, up to a limit.
  static final double CLOSING_TRUST = 20;
  static final double CLOSING_CREDIT = 0.05;
  static final double MOST_CLOSING_SHARE = 20;

  // --- SearchMethod

  // A node takes time linear in the edges, and beyond these the search gets nowhere.
  static final int MOST_SEARCH_EDGES = 20_000;

  // A search of so many nodes takes about ten minutes, and 60 MB of the certificate.
  static final int MOST_SEARCH_NODES = 1 << 24;

  // Some hundred nodes, which are enough for a first forecast.
  static final double SEARCH_SECONDS_PER_EDGE = 2e-5;
  static final double LONGEST_FIRST_SEARCH = 0.03;

  // If its first turn has proved nothing, it yields to any method that has, but not to hopeless
  // ones.
  static final double GAP_WITHOUT_PROOF = 0.9;

  // The first search is for this share of the best coloring's loss.
  static final double FIRST_LOSS_STEP = 0.05;

  // Each search should have this many times the nodes of the last. Less repeats more work, and more
  // leaves the bound standing for longer.
  static final double SEARCH_GROWTH = 5;

  // Small searches say little, so the nodes are thought to grow at least at this share of their
  // mean rate.
  static final double LEAST_STEEPNESS = 0.6;

  // Within so many such steps of the best coloring's loss, it goes there at once.
  static final double STEPS_TO_LEAP = 2;

  // --- SemidefiniteMethod
  // An order, a few rounds and a proof, on a graph that factors easily.
  static final double MATRIX_SECONDS_PER_EDGE = 3e-5;
  static final double LEAST_SECONDS = 0.1;
  // What it leaves on the random graphs of the G-set.
  static final double EXPECTED_GAP = 0.05;

  // --- TreeMethod
  // A dense round takes time cubic in the vertices. Beyond these, its tree seldom gets far.
  static final int MOST_DENSE_VERTICES = 256;
  // About so many rounds of the linear program. Beside a search over the colors, which may be done
  // sooner, it asks for all its first rounds.
  static final double CYCLE_SECONDS_PER_EDGE = 3e-6;
  static final double FIRST_CYCLE_ROUNDS = 5;
  // The first turn lasts so many rounds whatever the clock says, unless the root ends sooner. In a
  // fresh JVM or on a busy machine it would else be judged by one round, and lose the race.
  static final int MOST_FIRST_ROUNDS = 80;
  static final int FIRST_ROUNDS_TIMES_EDGES = 300_000;
  // A tree that has not left the trivial bound after so many rounds is not about to.
  static final int HOPEFUL_ROUNDS = 30;

  // With a short limit, those rounds get at most this share of it.
  static final double FIRST_ROUNDS_SHARE = 0.15;
  // The dense tree asks for a first turn of so many rounds, enough for a first proof.
  static final int FIRST_DENSE_ROUNDS = 12;
  // What a dense round takes in compiled code: for each triple of vertices, and on top.
  static final double ROUND_SECONDS_PER_TRIPLE = 3.3e-9;
  static final double LEAST_ROUND_SECONDS = 2.5e-4;
  // What the dense relaxation leaves on a random graph of 100 vertices, with room to spare.
  static final double DENSE_GAP = 0.02;
  // What a waiting node holds in either tree. Too little lets the tree fill the heap.
  static final double CYCLE_NODE_BYTES_PER_EDGE = 250;
  static final double DENSE_NODE_BYTES_PER_VERTEX = 2000;

  // --- Turns
  // One long anneal is better than several short ones. So where no proof is in sight, this last
  // share of the time goes to a single search for a coloring.
  static final double COLORING_SHARE = 0.37;
  // That search gets this on top, for its own presolve and for a last bound that ends late.
  static final double SET_UP_SECONDS_PER_EDGE = 1.5e-5;
}
