package maxccut.bound;

/**
 * The outcome of checking a certificate.
 *
 * @param proved whether its upper bound holds for the graph and c
 * @param reason one line that says why not; empty if it does
 */
public record Verdict(boolean proved, String reason) {}
