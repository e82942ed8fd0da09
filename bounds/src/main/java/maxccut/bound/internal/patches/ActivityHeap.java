package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.Arrays;

/** Variables by their part in recent conflicts, the most active first. */
final class ActivityHeap {

  /** Activities are scaled down here, far from overflow and seldom. */
  private static final double RESCALE_AT = 1e100;

  private static final int ABSENT = -1;

  private final double[] activity;
  private final int[] heap;
  private final int[] position;
  private int size;
  private double increment = 1;

  /** Starts with all variables, the lower numbers first. */
  ActivityHeap(int count) {
    activity = new double[count];
    heap = new int[count];
    Arrays.setAll(activity, variable -> 1.0 / (variable + 2));
    Arrays.setAll(heap, variable -> variable);
    position = heap.clone();
    size = count;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int variable) {
    if (position[variable] == ABSENT) {
      rise(variable, size++);
    }
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (position[variable] != ABSENT) {
      rise(variable, position[variable]);
    }
  }

  void nextConflict() {
    increment *= GROWTH;
    if (increment > RESCALE_AT) {
      Arrays.setAll(activity, variable -> activity[variable] / RESCALE_AT);
      increment /= RESCALE_AT;
    }
  }

  int pop() {
    int top = heap[0];
    int last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
      if (activity[heap[child]] <= activity[last]) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(last, hole);
    position[top] = ABSENT;
    return top;
  }

  private void rise(int variable, int from) {
    int hole = from;
    while (hole > 0 && activity[heap[(hole - 1) / 2]] < activity[variable]) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    put(variable, hole);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    position[variable] = at;
  }
}
