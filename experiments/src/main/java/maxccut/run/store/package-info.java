/**
 * The run folder and all that is stored in it: manifest, records and locks. Uses no other part of
 * {@code run}.
 */
package maxccut.run.store;
