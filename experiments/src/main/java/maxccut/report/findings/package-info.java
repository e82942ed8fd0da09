/** The verdicts on the paper's findings. Uses {@code data}, {@code stats} and {@code tables}. */
package maxccut.report.findings;
