/**
 * Results as a row per instance, ours and the published ones, and counts over them. Uses {@code
 * run.store}.
 */
@NullMarked
package maxccut.report.data;

import org.jspecify.annotations.NullMarked;
