package maxccut.bound.internal.patches;

/** The constants that tune the search for patches, by the class that uses them. */
final class PatchTuning {
  private PatchTuning() {}

  // --- ActivityHeap
  // Each conflict counts this much more than the last: more stays local, less remembers longer.
  static final double GROWTH = 1.05;

  // --- BallCover
  // Larger balls see more, and on a graph that is no grid are only found too wide, slowly.
  static final int MAX_VERTICES = 250;
  // More tries find narrower orders, which pays only for windows that are solved often.
  static final int ORDERS_TRIED = 24;
  // Wider windows give stronger patches, and slow both the search and the checker.
  static final double MAX_WINDOW_STATES = 1 << 20;
  // A lower limit admits nearly acyclic balls, which cost time and seldom add to the cycles.
  static final double MIN_EDGES_PER_VERTEX = 1.2;

  // --- ClauseSolver
  // Conflicts in the shortest run: fewer leave a bad start sooner, and repeat more decisions.
  static final int RESTART_UNIT = 64;

  // --- Cores
  // Shrinking ends after this many undecided questions. More give smaller cores, much later.
  static final int MAX_UNDECIDED = 6;
  // The checker's work on one patch. More admits wider cores, and slows every later check.
  static final double MAX_CORE_STATES = 1 << 24;
  // Cores of cores have ever larger coefficients, which gain little and slow the projection.
  static final int MAX_COEFFICIENT = 100;

  // --- GapClosing
  // Rounds before the first patch. With fewer, patches do the work of long cycles, more slowly.
  static final int FIRST_ROUNDS = 12;
  // Rounds after a pass. Fewer leave errors in the amounts, more delay the next pass.
  static final int MIN_ROUNDS = 2;
  static final int MAX_ROUNDS = 30;
  // The program counts as solved once it moves by this share of the gap, with the same trade.
  static final double SETTLED = 0.03;
  // A round's work for each edge, in the clause solver's unit.
  static final long ROUND_WORK = 100;
  // Work for each edge before the first verdict. Less gives up sooner, also on a slow start.
  static final long FIRST_WORK = 3_000;
  // The same for a whole graph, as a small one may well have a hard place.
  static final long LEAST_FIRST_WORK = 5_000_000;
  // Twice the work must leave at most this share of the gap. More holds on longer in vain.
  static final double PACE = 0.7;
  // A gap is near its end below this share of the positive weight that the coloring loses.
  static final double NEAR_SHARE = 0.08;
  // Or below this many steps between values. Larger limits are patient with more graphs.
  static final double NEAR_STEPS = 3;
  // Near the end, the work may double this often off the pace, as the last places are hardest.
  static final int NEAR_PATIENCE = 3;
  // With more colors, clauses grow too many, and hardly a core is narrow enough to check.
  static final int MAX_COLORS = 32;

  // --- PatchBound
  // Smaller windows often gain nothing even where larger ones do.
  static final int TELLING_RADIUS = 5;
  // More rounds get more from a pass, and delay the larger windows.
  static final int MAX_WINDOW_ROUNDS = 16;
  // Rounds without new patches before a check. More bring the bound nearer the program's value.
  static final int CLOSING_ROUNDS = 4;
  // The share of the time for finding patches. More may leave the last ones unused.
  static final double WORKING_SHARE = 0.9;
  // A pass must gain this many mean weights. Less tries larger windows in vain more often.
  static final double MIN_GAIN = 0.05;

  // --- PatchSearch
  // A point this near counts as inside. Less finds shallower inequalities, with many more cuts.
  static final double MIN_DISTANCE = 0.02;
  // More cuts in a call decide more windows, and let one window hold up the rest.
  static final int MAX_CUTS_TRIED = 200;
  // The largest weight of a direction. More is more exact, but the sums must fit an int.
  static final int FINE = 1 << 16;
  // A finer rounding must be this much deeper. More favors small coefficients over depth.
  static final double COARSE_BONUS = 1.2;
  // The share of the distance that an inequality must cut off. More is deeper, and slower.
  static final double NEARLY_DEEPEST = 0.7;
  // In squared distances. Less gives a better mixture for each new cut, by more moves.
  static final double REMIX_TOLERANCE = 0.1;
  // Limits those moves, with the same trade.
  static final int MOVES_PER_CUT = 20;

  // --- SeedSearch
  // In vertices. Smaller balls are quicker to decide, and more often too small to tell.
  static final int FIRST_BALL = 64;
  // From one ball to the next. A smaller factor asks more often, a larger one strays farther.
  static final int BALL_GROWTH = 4;
  // The largest ball for cores, at first. A larger one finds more, and more of it far away.
  static final int FIRST_LARGEST_BALL = 1024;
  // Recoloring takes balls this much larger. More shifts larger domains, and fails more slowly.
  static final int RECOLORING_REACH = 4;
  // Conflicts for a question, at first. More go to hard places before easy cores have helped.
  static final int FIRST_CONFLICTS = 1000;
  // Recoloring gets that many for each this many vertices. With fewer, large changes fail.
  static final int VERTICES_PER_BUDGET = 256;
  // After a pass that falls short, balls and conflicts grow: slower questions, more answers.
  static final int CONFLICT_GROWTH = 2;
  // More decide harder questions, but learned clauses are never dropped, and fill the memory.
  static final int MAX_CONFLICTS = 200_000;
  // One in this many of a ball's demands share its answer. Fewer save more, and miss more.
  static final int CENTER = 8;
  // In mean weights. Demands with less are ignored at first, since a core gains only its least
  // amount. A higher start finds better cores, and asks in vain more often.
  static final double FIRST_THRESHOLD = 0.3;
  // From one threshold to the next, with the same trade.
  static final double THRESHOLD_FALL = 3;
  // In mean weights or gaps, whichever is less. Lower ones chase the projection's errors.
  static final double LAST_THRESHOLD = 0.003;
  // A pass ends with this share of the gap. Less takes more passes, more takes poorer cores.
  static final double ENOUGH = 0.25;
}
