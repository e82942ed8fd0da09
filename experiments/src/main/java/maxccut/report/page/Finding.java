package maxccut.report.page;

import maxccut.report.data.Truth;

/**
 * One of the paper's conclusions, and whether a run bears it out.
 *
 * @param rule the test that we apply; the paper states its conclusions without thresholds
 * @param reason why it cannot be judged; empty if it can
 */
public record Finding(
    String claim, String rule, String paper, String ours, Truth holds, String reason) {}
