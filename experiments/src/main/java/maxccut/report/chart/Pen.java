package maxccut.report.chart;

import java.util.List;
import maxccut.report.chart.Drawable.Disc;
import maxccut.report.chart.Drawable.Spot;
import maxccut.report.chart.Drawable.Stroke;

/**
 * The look of a series. The colors are from Okabe and Ito's palette for color-blind readers, and
 * each has its own dashes, through which a line beneath it shows. The first two differ in lightness
 * and marker too.
 */
public enum Pen {
  BLUE(0x0072b2, 0),
  ORANGE(0xe69f00, 3),
  GREEN(0x009e73, 6),
  VERMILION(0xd55e00, 1),
  PURPLE(0xcc79a7, 9),
  BLACK(0x000000, 4),
  SKY_BLUE(0x56b4e9, 2),
  GRAY(0x808080, 7);

  private static final double DISC_RADIUS = 1.6;

  /** Large enough to show around a disc at the same place. */
  private static final double DIAMOND_RADIUS = 3.2;

  final int color;
  private final int dash;

  Pen(int color, int dash) {
    this.color = color;
    this.dash = dash;
  }

  Drawable marker(Spot at, String hint) {
    if (this == BLUE) {
      return new Disc(at, DISC_RADIUS, color, hint);
    }
    Spot left = new Spot(at.x() - DIAMOND_RADIUS, at.y());
    Spot top = new Spot(at.x(), at.y() - DIAMOND_RADIUS);
    Spot right = new Spot(at.x() + DIAMOND_RADIUS, at.y());
    Spot bottom = new Spot(at.x(), at.y() + DIAMOND_RADIUS);
    return new Stroke(List.of(left, top, right, bottom, left), color, 0.9, 0, hint);
  }

  Drawable line(List<Spot> spots) {
    return new Stroke(spots, color, 1.4, dash, "");
  }
}
