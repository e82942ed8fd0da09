/** The paper's tables and ours, and their LaTeX. Uses {@code data}. */
@NullMarked
package maxccut.report.tables;

import org.jspecify.annotations.NullMarked;
