/**
 * The report on a run folder, its status, and the collection of best colorings. Uses its
 * subpackages and {@code run.store}.
 */
@NullMarked
package maxccut.report;

import org.jspecify.annotations.NullMarked;
