package maxccut.bound.internal.cycles;

/** The constants that tune the cycle bound, by the class that uses them. */
final class CycleTuning {
  private CycleTuning() {}

  // --- CliqueSearch
  // The checker tries all colorings of a clique, and for c = 2 cliques are cycles.
  static final int MAX_COLORS = 4;
  // Nearer 1 gives a tighter bound in the end, and many cliques that gain next to nothing.
  static final double MAX_UNCUT = 0.98;
  // More finds more cliques in a dense graph, and leaves time for fewer rounds.
  static final int WORK_PER_EDGE = 200;

  // --- CyclePacking
  // Steps in a round. More solve the program better, fewer bring new cycles sooner.
  static final int STEPS = 20;
  // Sweeps in a projection. More make a step more exact, and leave time for fewer steps.
  static final int SWEEPS = 3;
  // How far a step moves an edge. Longer steps need fewer of them, but more sweeps to settle.
  static final double STRIDE = 0.5;
  // Arcs that a round's search looks at. More find more cycles, but for a cut that is older.
  static final long SEARCH_PER_EDGE = 150;
  // A higher toll keeps the first cycles short and their search quick, and finds fewer.
  static final double FIRST_TOLL = 0.1;
  // A lower toll finds longer cycles in the end, by searches that cover more of the graph.
  static final double LAST_TOLL = 1e-3;
  // The toll falls once a round adds at most one in this many inequalities. A smaller number turns
  // to long cycles sooner, while short ones would still do.
  static final int FEW_ADDED = 15;
  // What is then left of the toll. Less saves rounds, and fills the program with long cycles.
  static final double TOLL_AFTER_FEW = 0.7;
  // The same after a round that adds nothing, where little is lost by haste.
  static final double TOLL_AFTER_NONE = 0.25;
  // The share of the value that is worth more rounds. Less gives late, small gains.
  static final double PRECISION = 1e-5;
  // The share of the time for settling. More gives more rounds, and the check may run out.
  static final double SETTLING_SHARE = 0.7;

  // --- CycleSearch
  // Less gives a tighter bound in the end, and many cycles that gain next to nothing.
  static final double MIN_VIOLATION = 0.01;

  // --- ShortCycles
  // Grids have cycles of this length, and a search for longer ones takes many times as long.
  static final int LONGEST_SHORT_CYCLE = 4;
  // The most arcs that it looks at from one vertex, lest hubs take all the time.
  static final int SHORT_CYCLE_STEPS = 500;
}
