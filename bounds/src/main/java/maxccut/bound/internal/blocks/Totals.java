package maxccut.bound.internal.blocks;

import java.util.function.BiConsumer;

/**
 * The graph's value and bound, added up from those of its blocks. Safe for many threads, and a
 * change takes constant time.
 */
final class Totals {
  private final Decomposition whole;
  private final BiConsumer<Long, Long> listener;
  private final long[] values;
  private final long[] bounds;
  private long sumOfValues;
  private long sumOfBounds;
  private volatile long value;
  private volatile long bound;

  /** Starts from the blocks' values and their positive weights, and reports those. */
  Totals(Decomposition whole, long[] values, BiConsumer<Long, Long> listener) {
    this.whole = whole;
    this.listener = listener;
    this.values = values.clone();
    this.bounds = new long[values.length];
    for (int b = 0; b < values.length; b++) {
      bounds[b] = whole.blocks().get(b).graph().positiveWeight();
      sumOfValues += unit(b) * values[b];
      sumOfBounds += unit(b) * bounds[b];
    }
    value = whole.value(sumOfValues);
    bound = whole.bound(sumOfBounds);
    listener.accept(value, bound);
  }

  /** Returns a value that lifting the blocks' colorings reaches. */
  long value() {
    return value;
  }

  long bound() {
    return bound;
  }

  synchronized void found(int block, long ofBlock) {
    sumOfValues += unit(block) * Math.max(0, ofBlock - values[block]);
    values[block] = Math.max(values[block], ofBlock);
    narrow(whole.value(sumOfValues), bound);
  }

  synchronized void proved(int block, long ofBlock) {
    sumOfBounds -= unit(block) * (bounds[block] - Math.min(bounds[block], ofBlock));
    bounds[block] = Math.min(bounds[block], ofBlock);
    narrow(value, whole.bound(sumOfBounds));
  }

  /** Takes a value and a bound of the whole graph. */
  synchronized void narrow(long found, long proved) {
    if (found > value || proved < bound) {
      value = Math.max(value, found);
      bound = Math.min(bound, proved);
      if (value > bound) {
        throw new IllegalStateException("our value " + value + " is above our bound " + bound);
      }
      listener.accept(value, bound);
    }
  }

  private long unit(int block) {
    return whole.blocks().get(block).unit();
  }
}
