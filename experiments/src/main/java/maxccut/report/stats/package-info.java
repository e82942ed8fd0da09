/** Confidence intervals and tests of significance. Knows nothing of runs. */
@NullMarked
package maxccut.report.stats;

import org.jspecify.annotations.NullMarked;
