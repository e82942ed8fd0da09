/**
 * The paper's search, with a class for each of its theorems and speed-ups. Does not use the fast
 * engine.
 */
package maxccut.kflip.internal.paper;
