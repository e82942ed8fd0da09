package maxccut.report.chart;

import java.util.List;

/** A part of a picture. Lengths are in points, from the top left corner. */
sealed interface Drawable {
  /** A place in a picture. */
  record Spot(double x, double y) {}

  /** Which end of a text lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /**
   * A line through some places, solid if the length of its dashes is 0. Colors are 0xRRGGBB, and a
   * hint shows under the pointer.
   */
  record Stroke(List<Spot> spots, int color, double width, int dash, String hint)
      implements Drawable {}

  /** A filled circle. */
  record Disc(Spot center, double radius, int color, String hint) implements Drawable {}

  /** A filled rectangle. */
  record Slab(Spot corner, double width, double height, int color, String hint)
      implements Drawable {}

  /** A line of text, which runs upwards if it is turned. */
  record Lettering(Spot base, String text, double size, int color, Anchor anchor, boolean turned)
      implements Drawable {}

  /** Shapes that count their places from an origin. */
  record Shifted(Spot origin, List<Drawable> shapes) implements Drawable {}
}
