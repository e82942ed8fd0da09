/** Sends runs to a Slurm cluster, where each task is a small {@code pool}. */
@NullMarked
package maxccut.run.slurm;

import org.jspecify.annotations.NullMarked;
