package maxccut.bound.internal.wide;

/**
 * The constants that tune the search for the dynamic program's order, by the class that uses them.
 */
final class WideTuning {
  private WideTuning() {}

  // --- FrontierAnnealing
  // The first and last temperatures, on the sum of the frontiers' sizes.
  static final double HOT = 0.35;
  static final double COLD = 0.1;
  // The odds of a move that changes nothing. If they were 1, each sweep would undo the last.
  static final double NEUTRAL_ODDS = 0.7;
  // A move that widens a frontier by more is not made.
  static final int MOST_GROWTH = 4;
  // The odds are worked out anew after so many sweeps. More is quicker, and coarser.
  static final int SWEEPS_PER_TEMPERATURE = 8;

  // --- PlannedOrder
  // The checker's speeds. Guesses that are too low start a program that cannot end in time.
  static final double SECONDS_PER_TABLE = 1e-6;
  static final double SECONDS_TO_MOVE_AN_ENTRY = 3e-9;
  static final double SECONDS_TO_ADD_A_BYTE = 0.08e-9;
  // The system must hand over and clear memory that the heap has not used yet.
  static final double SECONDS_TO_CLAIM_A_BYTE = 0.7e-9;

  // The most entries that are counted for a page of a table.
  static final double MOST_PAGE_ENTRIES = 2048;

  // --- RotationAnnealing
  // The vertices that may change places. More reach deeper, and make each move dearer.
  static final int MOST_IN_KERNEL = 320;
  // A scope's energy grows by this factor with each vertex. With c itself, the top would freeze.
  static final double ENERGY_GROWTH = 1.25;
  // A move that widens the widest scope of the start has the chance e to the minus these.
  static final double FIRST_COLDNESS = 0.5;
  static final double LAST_COLDNESS = 2.2;
  // The largest table decides whether an order fits in memory, so it counts this many times more.
  static final double WEIGHT_OF_LARGEST = 10;

  // --- WideProgram
  // Each round works so many times as long as the one before.
  static final int GROWTH = 4;
  // The search for orders ends after so many, as each takes longer than all before it.
  static final int MOST_ROUNDS = 7;
  // Steps towards the Fiedler vector, at first and at most. Fewer give a crooked sweep.
  static final int FIRST_SPECTRAL_STEPS = 40;
  static final int MOST_SPECTRAL_STEPS = 2000;
  // The first round's sweeps over the order: few, as most graphs need no better one.
  static final int FIRST_SWEEPS = 16;
  // What those steps and sweeps take, to tell whether a round is worth its time.
  static final double SECONDS_PER_ARC_AND_SWEEP = 15e-9;
  // Annealing hardly ever narrows a spectral order by more than this factor.
  static final double MOST_NARROWING = 1.7;
  // Sweeps over the tree at first, and in one anneal. More go into further anneals.
  static final int FIRST_TREE_SWEEPS = 64;
  static final int MOST_TREE_SWEEPS = 8192;
  // What a move in the tree takes, to tell whether a round is worth its time.
  static final double SECONDS_PER_ROTATION = 80e-9;
  // The same for a greedy elimination order.
  static final double MOST_TREE_NARROWING = 1.3;
  // A tree whose cost is within this factor of the memory is worth more patience.
  static final double NEARLY = 100;
  // Counting the fill is slow at hubs, and is of no use unless it runs to its end.
  static final int MOST_DEGREE_FOR_FILL = 300;
  static final int FIRST_VERTICES_FOR_FILL = 6000;
  static final int MOST_VERTICES_FOR_FILL = 30_000;
}
