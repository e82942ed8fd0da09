/** A search over the colors, for blocks whose best colorings lose few edges. */
package maxccut.bound.internal.colors;
