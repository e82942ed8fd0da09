/** The comparison of a run's methods. Uses {@code data}, {@code stats} and {@code tables}. */
package maxccut.report.methods;
