/** Which bounds and searches run on a graph, in what order, and for how long. */
package maxccut.bound.internal.strategy;
