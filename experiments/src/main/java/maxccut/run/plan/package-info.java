/**
 * Joins what a command asks for with what its folder holds. Uses {@code store}, {@code program} and
 * {@code worker}.
 */
package maxccut.run.plan;
