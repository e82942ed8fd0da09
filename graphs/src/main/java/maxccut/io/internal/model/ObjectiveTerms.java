package maxccut.io.internal.model;

import static maxccut.io.internal.edges.ScaledGraph.plain;

import java.math.BigDecimal;
import maxccut.io.Problem;

/**
 * How entries make an objective: {@code scale · (offset + the sum of the entries' terms)}.
 *
 * @param doubled whether an entry off the diagonal stands for its mirror image too
 */
public record ObjectiveTerms(
    Problem problem, boolean maximize, boolean doubled, BigDecimal offset, BigDecimal scale) {
  String describe() {
    return (maximize ? "maximizing" : "minimizing")
        + (problem == Problem.QUBO ? " over 0/1, " : " over -1/+1, ")
        + (doubled
            ? "each entry off the diagonal stands for its mirror too"
            : "each entry counts once")
        + (offset.signum() == 0 ? "" : ", offset " + plain(offset).toPlainString())
        + (scale.compareTo(BigDecimal.ONE) == 0
            ? ""
            : ", all times " + plain(scale).toPlainString());
  }
}
