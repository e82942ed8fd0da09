package maxccut.service.internal;

/**
 * Keeps the process small over a long series of graphs. Left alone, the JVM answers a steady stream
 * of garbage by growing its heap, though nothing more is alive. A full collection shrinks it again.
 */
public final class HeapTrimmer {
  private static final long SMALL_HEAP = 64 << 20;

  /** The least time between two collections, as a multiple of what the last one took. */
  private static final int PAUSE = 10;

  private long largestHeap = SMALL_HEAP;
  private long notBefore = System.nanoTime();

  /** Collects if the heap has grown. Call this between two graphs, from any thread. */
  public synchronized void trim() {
    Runtime runtime = Runtime.getRuntime();
    long start = System.nanoTime();
    if (runtime.totalMemory() > largestHeap && start - notBefore >= 0) {
      System.gc();
      long end = System.nanoTime();
      notBefore = end + PAUSE * (end - start);
      largestHeap = Math.max(SMALL_HEAP, runtime.totalMemory() * 3 / 2);
    }
  }
}
