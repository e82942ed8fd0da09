/**
 * Works through runs on this machine, each in a watched process. Uses {@code store}, {@code plan},
 * {@code program} and {@code worker}.
 */
package maxccut.run.pool;
