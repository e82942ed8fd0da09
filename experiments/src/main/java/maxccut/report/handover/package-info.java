/** The table, chart and answer of a hand-over study. Uses the other parts of {@code report}. */
package maxccut.report.handover;
