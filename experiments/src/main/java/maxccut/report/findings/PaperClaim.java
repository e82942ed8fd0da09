package maxccut.report.findings;

import java.util.Locale;
import maxccut.report.findings.Judgment.Standing;

/** The conclusions that the paper draws from its experiment. It gives no thresholds for them. */
public enum PaperClaim {
  LS_IMPROVES_STARTS(
      "Improves",
      "For c > 2, LS often improves the start",
      "It is reproduced if LS improves clearly more than a quarter of the starts. It is not"
          + " reproduced if, short of that, LS improves clearly fewer than in the paper."),
  LS_BEATS_ILP(
      "Ilp",
      "LS improves more starts than an integer program (ILP)",
      "It is reproduced if LS improves clearly more starts than Gurobi does in 30 minutes, and not"
          + " reproduced if clearly fewer."),
  FIRST_FLIP_ABOVE_TWO(
      "Size",
      "The first improving flip often has more than two vertices",
      "It is reproduced if that is so for clearly more than a quarter of the starts that LS"
          + " improves, and not reproduced if for clearly fewer."),
  FIRST_FLIP_WITHIN_A_MINUTE(
      "Time",
      "The paper's algorithm mostly finds that flip within a minute",
      "It is reproduced if it does for clearly more than half of the starts that have such a flip,"
          + " and not reproduced if for clearly fewer.");

  /** The end of the name of its table in LaTeX. */
  final String macro;

  private final String statement;
  private final String rule;

  PaperClaim(String macro, String statement, String rule) {
    this.macro = macro;
    this.statement = statement;
    this.rule = rule;
  }

  /** Returns its name in {@code findings.csv}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns it as a sentence, without the full stop. */
  public String statement() {
    return statement;
  }

  /** Returns how we judge it, in words. */
  public String rule() {
    return rule;
  }

  /** A weak start is easier to improve, by LS and by the ILP, and its first flip is smaller. */
  boolean isFavoredByWeakStarts(Standing verdict) {
    return switch (this) {
      case LS_IMPROVES_STARTS, FIRST_FLIP_WITHIN_A_MINUTE -> verdict == Standing.REPRODUCED;
      case FIRST_FLIP_ABOVE_TWO -> verdict == Standing.NOT_REPRODUCED;
      case LS_BEATS_ILP -> verdict != Standing.OPEN;
    };
  }
}
