package maxccut.internal.presolve;

import java.util.Arrays;
import maxccut.internal.IntList;

/** Vertices that wait to be looked at, first in, first out, each at most once. */
final class VertexQueue {
  private IntList leaving = new IntList();
  private IntList arriving = new IntList();
  private int next;
  private boolean[] waits;

  VertexQueue(int vertexCount) {
    waits = new boolean[vertexCount];
  }

  void add(int v) {
    if (v >= waits.length) {
      waits = Arrays.copyOf(waits, 2 * v + 1);
    }
    if (!waits[v]) {
      waits[v] = true;
      arriving.add(v);
    }
  }

  boolean isEmpty() {
    return next == leaving.size() && arriving.isEmpty();
  }

  int remove() {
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
