/** Confidence intervals and tests of significance. Knows nothing of runs. */
package maxccut.report.stats;
