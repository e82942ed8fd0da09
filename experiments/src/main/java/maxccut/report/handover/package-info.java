/** The table, chart and answer of a hand-over study. Uses the other parts of {@code report}. */
@NullMarked
package maxccut.report.handover;

import org.jspecify.annotations.NullMarked;
