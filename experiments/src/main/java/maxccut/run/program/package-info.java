/** Runs a user's own program on an instance, and ends it. Uses no other part of {@code run}. */
@NullMarked
package maxccut.run.program;

import org.jspecify.annotations.NullMarked;
