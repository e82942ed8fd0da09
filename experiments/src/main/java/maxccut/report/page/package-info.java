/** The HTML report, with its verdicts. Uses {@code data}, {@code tables} and {@code chart}. */
@NullMarked
package maxccut.report.page;

import org.jspecify.annotations.NullMarked;
