/** The HTML report, and the choice of what it leads with. Uses the other parts of the report. */
@NullMarked
package maxccut.report.page;

import org.jspecify.annotations.NullMarked;
