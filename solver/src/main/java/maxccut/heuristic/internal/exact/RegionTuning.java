package maxccut.heuristic.internal.exact;

/** The constants that tune the search in exact regions, by the class that uses them. */
final class RegionTuning {
  private RegionTuning() {}

  // --- RegionPicker
  // The ball's adjacency matrix grows with the square of this, and should stay in the cache.
  static final int MAX_SIZE = 1024;

  // --- RegionSearch
  // Balls come in so many sizes, each twice the last. Larger ones lose too many of their vertices.
  static final int SIZES = 3;
  // The enclosure varies by about 0.02 from one sample to the next, and each costs a region.
  static final int ENCLOSURE_SAMPLES = 4;
  // Larger tables keep more vertices in a region, at a cost that grows faster than its reach.
  static final int TABLE_ENTRIES = 768;

  // --- RegionSolver
  // What finding a vertex's scope costs, per arc and in all, in the annealer's units of work. Only
  // a search that is limited by steps reads these: too low, and regions get more than their share
  // of it.
  static final long WORK_PER_ARC = 6;
  static final long WORK_PER_VERTEX = 60;
  // The tables' first size. They double as needed, so this only saves a few copies.
  static final int FIRST_TABLE_ENTRIES = 1 << 10;
}
