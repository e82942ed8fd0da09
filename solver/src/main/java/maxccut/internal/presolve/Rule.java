package maxccut.internal.presolve;

import org.jspecify.annotations.Nullable;

/** A way to shrink the working graph near a vertex. */
interface Rule {
  /** Returns a step that is still to be applied, or null. The vertex has at least one edge. */
  @Nullable PresolveStep find(VertexStar star);
}
