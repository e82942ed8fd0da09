/** Charts in small panels, as SVG and PDF. Uses {@code data}. */
@NullMarked
package maxccut.report.chart;

import org.jspecify.annotations.NullMarked;
