package maxccut.kflip.internal;

/** Sums the largest few of a stream of numbers. Once full, it turns most away in one comparison. */
public final class LargestSum {
  /** Falling. */
  private long[] kept = new long[16];

  private int size;
  private int capacity;
  private long sum;

  public void reset(int count) {
    if (count > kept.length) {
      kept = new long[2 * count];
    }
    capacity = count;
    size = 0;
    sum = 0;
  }

  public void offer(long number) {
    if (size == capacity) {
      if (size == 0 || number <= kept[size - 1]) {
        return;
      }
      sum -= kept[--size];
    }
    int place = size++;
    for (; place > 0 && kept[place - 1] < number; place--) {
      kept[place] = kept[place - 1];
    }
    kept[place] = number;
    sum += number;
  }

  public long sum() {
    return sum;
  }
}
