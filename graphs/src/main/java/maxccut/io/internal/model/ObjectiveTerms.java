package maxccut.io.internal.model;

import java.math.BigDecimal;
import maxccut.io.Problem;

/**
 * How entries make an objective: {@code scale · (offset + the sum of the entries' terms)}.
 *
 * @param doubled whether an entry off the diagonal stands for its mirror image too
 */
public record ObjectiveTerms(
    Problem problem, boolean maximize, boolean doubled, BigDecimal offset, BigDecimal scale) {}
