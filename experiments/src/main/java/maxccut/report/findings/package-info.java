/** The verdicts on the paper's findings. Uses {@code data}, {@code stats} and {@code tables}. */
@NullMarked
package maxccut.report.findings;

import org.jspecify.annotations.NullMarked;
