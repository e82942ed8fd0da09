/** Sends runs to a Slurm cluster, where each task is a small {@code pool}. */
package maxccut.run.slurm;
