/** The HTML report, and the choice of what it leads with. Uses the other parts of the report. */
package maxccut.report.page;
