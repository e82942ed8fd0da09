/**
 * Results as a row per instance, ours and the published ones, and counts over them. Uses {@code
 * run.store}.
 */
package maxccut.report.data;
