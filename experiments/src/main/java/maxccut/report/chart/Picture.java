package maxccut.report.chart;

import java.util.List;

/** Shapes on a white sheet. */
record Picture(double width, double height, List<Drawable> shapes) {
  static final int INK = 0x1c2128;
  static final int FAINT_INK = 0x57606a;

  /** The length of the gap between two dashes. */
  static final int DASH_GAP = 2;
}
