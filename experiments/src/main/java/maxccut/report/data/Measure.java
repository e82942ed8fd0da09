package maxccut.report.data;

/** A figure that only instances with a recorded flip have. */
public enum Measure {
  FIRST_FLIP_SIZE,
  FIRST_FLIP_SECONDS,
  LARGEST_FLIP_SIZE;

  /** Returns NaN for a row without flips. */
  public double of(Row row) {
    if (row.flips().isEmpty()) {
      return Double.NaN;
    }
    return switch (this) {
      case FIRST_FLIP_SIZE -> row.flips().get(0).size();
      case FIRST_FLIP_SECONDS -> row.flips().get(0).seconds();
      case LARGEST_FLIP_SIZE ->
          row.flips().stream().mapToInt(RunResult.ReportedFlip::size).max().orElseThrow();
    };
  }
}
