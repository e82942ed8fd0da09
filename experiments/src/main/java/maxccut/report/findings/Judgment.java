package maxccut.report.findings;

import java.util.Locale;

/**
 * A verdict on a finding, with its one reason.
 *
 * @param settledBy the run that would settle an open finding; empty for the others
 */
public record Judgment(Standing standing, String reason, String settledBy) {
  /** How a finding stands after a run. */
  public enum Standing {
    REPRODUCED,
    NOT_REPRODUCED,
    OPEN;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static Judgment reproduced(String reason) {
    return new Judgment(Standing.REPRODUCED, reason, "");
  }

  static Judgment notReproduced(String reason) {
    return new Judgment(Standing.NOT_REPRODUCED, reason, "");
  }

  static Judgment open(String reason, String settledBy) {
    return new Judgment(Standing.OPEN, reason, settledBy);
  }
}
