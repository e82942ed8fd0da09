package maxccut.kflip.internal.fast;

/** The constants that tune the fast k-flip search, by the class that uses them. */
final class FlipTuning {
  private FlipTuning() {}

  // --- FastSearch
  // Threads share a pass after one of this much work. With less, waking them and building their
  // tables costs more than they save. With more, they idle through passes worth sharing.
  static final long PARALLEL_WORK = 100_000;
  // The largest k to leap to. More serves very sparse graphs, and wastes a try on all others.
  static final int LONGEST_LEAP = 24;
  // The work that a leap may take, for each arc and other color. More lets deeper proofs skip the
  // smaller k, and loses more where the leap fails.
  static final double LEAP_WORK = 256;

  // --- Interactions
  // Entries kept, of 12 bytes each. More take memory, and with fewer, lists are built again.
  static final int MAX_SIZE = 1 << 22;
  // Up to this length, insertion beats the library's sort. Beyond, its quadratic time tells.
  static final int SHORT_LIST = 32;

  // --- Pass
  // The allowance is handed out root by root, and this share of it in advance. More forgives costly
  // first roots, and less ends a hopeless pass sooner.
  static final double ADVANCE = 0.125;

  // --- RootLevels
  // A level is sorted once this share of it has changed. Sooner, and a climb of small flips spends
  // its time on sorting. Later, and more roots are searched out of order.
  static final double CHANGED_SHARE = 0.5;
  // So much work counts as one change. Less sorts more often, more leaves long passes unsorted.
  static final double WORK_PER_CHANGE = 128;

  // --- Strides
  // A stride should cost this many times the pass before it. More saves passes. Less wastes less on
  // a stride that overshoots a flip or is cancelled.
  static final double GROWTH = 50;
  // Assumed until two passes are known. More saves a pass, but rests on no measurement.
  static final int BLIND_STRIDE = 2;
  // Bounds the estimate from below. Less allows longer strides where the work hardly grows, and a
  // worse surprise where it then does.
  static final double LEAST_GROWTH = 1.01;
  // A stride is planned to take this share of the time left. More saves passes near the deadline,
  // and less leaves more room for a bad estimate.
  static final double PLANNED_SHARE = 0.4;
  // The growth per k rises with k, so against a deadline its logarithm counts this many times. More
  // takes more passes, and less gives up more strides.
  static final double CAUTION = 1.5;
  // A stride may take this share of the time left. More lets a slow stride finish, and less leaves
  // more time for the shorter ones that replace it.
  static final double ALLOWED_SHARE = 0.75;

  // --- SupportSearch
  // Telling the neighbors of a closed branch prunes later ones, but costs a sweep over the arcs. At
  // higher degrees that costs more than it saves.
  static final int MAX_DEGREE_TO_WITHDRAW = 6;
  // With fewer slots, the later branches are too small to pay for that sweep.
  static final int MIN_SLOTS_TO_WITHDRAW = 5;
}
