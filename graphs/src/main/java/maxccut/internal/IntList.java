package maxccut.internal;

import java.util.Arrays;

/** A growing list of ints for hot loops, which also serves as a stack. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Removes and returns the last item. */
  public int pop() {
    return items[--size];
  }

  /** Keeps the first items only. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
