/** The comparison of a run's methods. Uses {@code data}, {@code stats} and {@code tables}. */
@NullMarked
package maxccut.report.methods;

import org.jspecify.annotations.NullMarked;
