/** What the charts of a run show. Uses {@code data} and {@code chart}. */
@NullMarked
package maxccut.report.plots;

import org.jspecify.annotations.NullMarked;
