package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import maxccut.internal.Stopwatch;
import maxccut.kflip.internal.FlipSearch.Found;
import maxccut.kflip.internal.fast.RootLevels.Level;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One search of a list of roots for flips of up to k vertices, as the threads share it. Of several
 * flips, that of the earliest root counts, which is the one a single thread would find.
 */
final class Pass {
  /** What a pass may spend. It gives up as soon as it is clearly on course to spend more. */
  record Allowance(double work, double seconds) {}

  private final int k;
  private final Level roots;
  private final boolean peelsAll;
  private final Allowance allowance;
  private final Stopwatch clock = new Stopwatch();
  private final Deadline deadline;
  private final DoubleConsumer progress;
  private final AtomicInteger claimed = new AtomicInteger();
  private final BitSet exhausted = new BitSet();

  private volatile int foundAt;
  private volatile boolean gaveUp;
  private @Nullable Found found;
  private long work;

  Pass(
      int k,
      Level roots,
      boolean peelsAll,
      Allowance allowance,
      Deadline deadline,
      DoubleConsumer progress) {
    this.k = k;
    this.roots = roots;
    this.peelsAll = peelsAll;
    this.allowance = allowance;
    this.deadline = deadline;
    this.progress = progress;
    this.foundAt = roots.size();
  }

  int k() {
    return k;
  }

  Level roots() {
    return roots;
  }

  /** Returns whether the pass is long enough to pay for a look at every move of the graph first. */
  boolean peelsAll() {
    return peelsAll;
  }

  /** Returns the index of a root that no thread has taken yet. */
  int claim() {
    return claimed.getAndIncrement();
  }

  /** Returns whether the root of this index still matters. */
  boolean needs(int index) {
    return index < foundAt && !gaveUp;
  }

  /** Adds a thread's new work, reports progress, and returns whether to give up on this root. */
  synchronized boolean mustStop(int index, long newWork) {
    work += newWork;
    double share = Math.min(1, Math.max(0, claimed.get() - 1.0) / roots.size());
    progress.accept(share);
    double granted = Math.min(1, ADVANCE + share);
    if (deadline.expired()
        || work > granted * allowance.work()
        || seconds() > granted * allowance.seconds()) {
      gaveUp = true;
    }
    return !needs(index);
  }

  synchronized void offer(int index, Found flip) {
    if (index < foundAt) {
      foundAt = index;
      found = flip;
    }
  }

  /** Adds the rest of what one thread did. */
  synchronized void add(long threadWork, BitSet exhaustedRoots) {
    work += threadWork;
    exhausted.or(exhaustedRoots);
  }

  synchronized @Nullable Found found() {
    return found;
  }

  int foundAt() {
    return foundAt;
  }

  boolean gaveUp() {
    return gaveUp;
  }

  double seconds() {
    return clock.seconds();
  }

  synchronized long work() {
    return work;
  }

  synchronized BitSet exhausted() {
    return exhausted;
  }
}
