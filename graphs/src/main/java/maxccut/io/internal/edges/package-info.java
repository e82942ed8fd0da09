/**
 * What every reader fills, and the rules that make a graph of it: names, repeats and scaling. Uses
 * {@code text}.
 */
package maxccut.io.internal.edges;
