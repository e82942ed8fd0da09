package maxccut.internal.searching;

import java.util.Arrays;
import maxccut.internal.IntList;

/** Vertices that wait to be looked at, first in, first out, each at most once. */
public final class VertexQueue {
  private IntList leaving = new IntList();
  private IntList arriving = new IntList();
  private int next;
  private boolean[] waits;

  public VertexQueue(int vertexCount) {
    waits = new boolean[vertexCount];
  }

  public void add(int v) {
    if (v >= waits.length) {
      waits = Arrays.copyOf(waits, 2 * v + 1);
    }
    if (!waits[v]) {
      waits[v] = true;
      arriving.add(v);
    }
  }

  public boolean isEmpty() {
    return next == leaving.size() && arriving.isEmpty();
  }

  public int remove() {
    if (next == leaving.size()) {
      IntList spent = leaving;
      spent.truncate(0);
      leaving = arriving;
      arriving = spent;
      next = 0;
    }
    int v = leaving.get(next++);
    waits[v] = false;
    return v;
  }
}
