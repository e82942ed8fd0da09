/**
 * The study of when a method should hand over to LS, as a plan of ordinary runs and a view of their
 * records. Uses {@code plan}, {@code store} and {@code worker}.
 */
package maxccut.run.handover;
