/**
 * The report on a run folder, its status, and the collection of best colorings. Uses its
 * subpackages and {@code run.store}.
 */
package maxccut.report;
