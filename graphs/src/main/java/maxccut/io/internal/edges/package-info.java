/**
 * What every reader fills, and the rules that make a graph of it: names, repeats and scaling. Uses
 * {@code text}.
 */
@NullMarked
package maxccut.io.internal.edges;

import org.jspecify.annotations.NullMarked;
