/** The HTML report, with its charts and verdicts. Uses {@code data} and {@code tables}. */
@NullMarked
package maxccut.report.page;

import org.jspecify.annotations.NullMarked;
