/**
 * Shrinks a graph without changing its optimum, and cuts what is left into blocks. {@link
 * maxccut.internal.presolve.Presolve} applies the rules, each of which is a class. A rule changes
 * the {@code WorkingGraph} and leaves a {@link maxccut.internal.presolve.PresolveStep}, from which
 * a coloring is lifted back and a certificate's entry is written.
 */
package maxccut.internal.presolve;
