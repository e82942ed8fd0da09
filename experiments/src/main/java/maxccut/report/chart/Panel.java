package maxccut.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import maxccut.report.chart.Drawable.Anchor;
import maxccut.report.chart.Drawable.Lettering;
import maxccut.report.chart.Drawable.Slab;
import maxccut.report.chart.Drawable.Spot;
import maxccut.report.chart.Drawable.Stroke;
import maxccut.report.data.Facet;

/** A small plot. Three fit across a page, and two across a phone. */
public final class Panel {
  static final double WIDTH = 156;
  static final double HEIGHT = 104;

  private static final double LEFT = 39;
  private static final double RIGHT = WIDTH - 5;
  private static final double TOP = 20;
  private static final double BOTTOM = HEIGHT - 25;
  private static final double TITLE_SIZE = 9;
  private static final double LABEL_SIZE = 8;
  private static final int GRID_COLOR = 0xd8dee4;

  /** The width of a bar, as a share of its category's. */
  private static final double BAR_SHARE = 0.38;

  private final String title;
  private final Axis across;
  private final Axis up;
  private final List<Drawable> shapes = new ArrayList<>();

  private Panel(String title, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
    shapes.add(
        new Lettering(
            new Spot(LEFT, TOP - 7), title, TITLE_SIZE, Picture.INK, Anchor.START, false));
    for (Axis.Tick tick : up.ticks()) {
      double y = spot(across.low(), tick.value()).y();
      rule(
          new Spot(LEFT, y),
          new Spot(RIGHT, y),
          tick.value() == 0 ? Picture.FAINT_INK : GRID_COLOR);
      label(new Spot(LEFT - 3, y + 0.35 * LABEL_SIZE), tick.label(), Anchor.END, false);
    }
    for (Axis.Tick tick : across.ticks()) {
      double x = spot(tick.value(), up.low()).x();
      rule(new Spot(x, BOTTOM), new Spot(x, BOTTOM + 2.5), Picture.FAINT_INK);
      label(new Spot(x, BOTTOM + 11), tick.label(), Anchor.MIDDLE, false);
    }
    label(new Spot((LEFT + RIGHT) / 2, BOTTOM + 20.5), across.title(), Anchor.MIDDLE, false);
    label(new Spot(7.5, (TOP + BOTTOM) / 2), up.title(), Anchor.MIDDLE, true);
  }

  /**
   * Returns a panel for each facet.
   *
   * @param up gives the scale that the panels of a family share
   */
  public static <T> List<List<Panel>> forEach(
      List<List<Facet<T>>> families,
      Axis across,
      Function<List<Facet<T>>, Axis> up,
      BiConsumer<Panel, Facet<T>> painter) {
    List<List<Panel>> all = new ArrayList<>();
    for (List<Facet<T>> family : families) {
      Axis shared = up.apply(family);
      List<Panel> panels = new ArrayList<>();
      for (Facet<T> facet : family) {
        Panel panel = new Panel(facet.title(), across, shared);
        painter.accept(panel, facet);
        panels.add(panel);
      }
      all.add(panels);
    }
    return all;
  }

  public void mark(Pen pen, double x, double y, String hint) {
    shapes.add(pen.marker(spot(x, y), hint));
  }

  public void line(Pen pen, double[] xs, double[] ys) {
    shapes.add(pen.line(IntStream.range(0, xs.length).mapToObj(i -> spot(xs[i], ys[i])).toList()));
  }

  /** Draws a bar from 0. Those of the two pens stand side by side. */
  public void bar(Pen pen, int category, double height, String hint) {
    double from = pen == Pen.BLUE ? category - BAR_SHARE : category;
    Spot corner = spot(from, height);
    Spot foot = spot(from + BAR_SHARE, 0);
    shapes.add(new Slab(corner, foot.x() - corner.x(), foot.y() - corner.y(), pen.color, hint));
  }

  String title() {
    return title;
  }

  Picture picture() {
    return new Picture(WIDTH, HEIGHT, List.copyOf(shapes));
  }

  private Spot spot(double x, double y) {
    return new Spot(LEFT + across.share(x) * (RIGHT - LEFT), BOTTOM - up.share(y) * (BOTTOM - TOP));
  }

  private void rule(Spot from, Spot to, int color) {
    shapes.add(new Stroke(List.of(from, to), color, 0.5, false, ""));
  }

  private void label(Spot at, String text, Anchor anchor, boolean turned) {
    shapes.add(new Lettering(at, text, LABEL_SIZE, Picture.FAINT_INK, anchor, turned));
  }
}
