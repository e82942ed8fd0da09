/**
 * Works through runs on this machine, each in a watched process. Uses {@code store}, {@code plan},
 * {@code program} and {@code worker}.
 */
@NullMarked
package maxccut.run.pool;

import org.jspecify.annotations.NullMarked;
