/** The linear relaxation by frustrated cycles and cliques. Uses {@code relax}. */
package maxccut.bound.internal.cycles;
