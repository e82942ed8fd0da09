/**
 * The run folder and all that is stored in it: manifest, records and locks. Uses no other part of
 * {@code run}.
 */
@NullMarked
package maxccut.run.store;

import org.jspecify.annotations.NullMarked;
