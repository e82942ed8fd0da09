/** Charts in small panels, as SVG and PDF. Uses {@code data}. */
package maxccut.report.chart;
