package maxccut.bound.internal.relax;

import java.util.Arrays;

/** A binary heap of integers without boxing. A node may be in it more than once. */
public final class NodeHeap {
  private int[] nodes = new int[64];
  private double[] keys = new double[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public double smallestKey() {
    return keys[0];
  }

  public void push(int node, double key) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] > key) {
      hole = fill(hole, (hole - 1) / 2);
    }
    nodes[hole] = node;
    keys[hole] = key;
  }

  public int pop() {
    int top = nodes[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int smaller = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
      if (keys[smaller] >= keys[size]) {
        break;
      }
      hole = fill(hole, smaller);
    }
    fill(hole, size);
    return top;
  }

  private int fill(int hole, int from) {
    nodes[hole] = nodes[from];
    keys[hole] = keys[from];
    return from;
  }
}
