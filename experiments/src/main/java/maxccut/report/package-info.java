/** From run records to {@code results.csv}, and from there to LaTeX and HTML. Not API. */
@NullMarked
package maxccut.report;

import org.jspecify.annotations.NullMarked;
