package maxccut.checker.internal.check;

import maxccut.checker.internal.proof.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The decisions on the way from a tree's root to a node. Each says that two vertices have the same
 * color, or different ones. The list is immutable, and shares its beginning with the parent's.
 */
public final class Decisions {
  public static final Decisions NONE = new Decisions(null, -1, -1, true);

  private final @Nullable Decisions before;
  private final int depth;
  final int u;
  final int v;
  final boolean same;

  private Decisions(@Nullable Decisions before, int u, int v, boolean same) {
    this.before = before;
    this.depth = before == null ? 0 : before.depth + 1;
    this.u = u;
    this.v = v;
    this.same = same;
  }

  /** Returns these decisions and one more. */
  public Decisions then(int u, int v, boolean same) {
    return new Decisions(this, u, v, same);
  }

  public int depth() {
    return depth;
  }

  /** Returns the first few decisions: the very object that an ancestor of that depth has. */
  public Decisions first(int count) throws Refusal {
    Refusal.unless(0 <= count && count <= depth, "a leaf uses more decisions than lead to it");
    Decisions at = this;
    while (at.depth > count && at.before != null) {
      at = at.before;
    }
    return at;
  }

  /** Returns the list's nonempty beginnings, shortest first. Each holds its last decision. */
  Decisions[] inOrder() {
    Decisions[] all = new Decisions[depth];
    for (Decisions at = this; at.before != null; at = at.before) {
      all[at.depth - 1] = at;
    }
    return all;
  }
}
