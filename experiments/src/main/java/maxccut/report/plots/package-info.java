/**
 * What the charts of a run show. Uses {@code data}, {@code findings}, {@code methods} and {@code
 * chart}.
 */
package maxccut.report.plots;
