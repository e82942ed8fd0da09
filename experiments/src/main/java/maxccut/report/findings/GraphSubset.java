package maxccut.report.findings;

import java.util.Locale;
import maxccut.report.data.Family;
import maxccut.report.data.Row;

/** The parts of the G-set on which each finding is judged. */
public enum GraphSubset {
  ALL,
  LARGE,
  SMALL,
  RANDOM,
  PLANAR,
  TOROIDAL;

  /** The fewest vertices of a large graph. We chose it after seeing our run with seed 1. */
  public static final int LARGE_FROM = 5000;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean contains(Row row) {
    Family family = row.family();
    return switch (this) {
      case ALL -> true;
      case LARGE -> row.vertexCount() >= LARGE_FROM;
      case SMALL -> row.vertexCount() < LARGE_FROM;
      case RANDOM -> family == Family.UNIT_RANDOM || family == Family.SIGNED_RANDOM;
      case PLANAR -> family == Family.UNIT_PLANAR || family == Family.SIGNED_PLANAR;
      case TOROIDAL -> family.isToroidal();
    };
  }
}
