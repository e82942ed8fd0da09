/**
 * What the charts of a run show. Uses {@code data}, {@code findings}, {@code methods} and {@code
 * chart}.
 */
@NullMarked
package maxccut.report.plots;

import org.jspecify.annotations.NullMarked;
