/**
 * Inequalities from narrow subgraphs that are solved exactly. Uses {@code relax} and {@code
 * cycles}.
 */
@NullMarked
package maxccut.bound.internal.patches;

import org.jspecify.annotations.NullMarked;
