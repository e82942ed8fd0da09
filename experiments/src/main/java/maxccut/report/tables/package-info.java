/** The paper's tables and ours, and their LaTeX. Uses {@code data}. */
package maxccut.report.tables;
