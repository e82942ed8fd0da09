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

/** A plot. Three small ones fit across a page, and two across a phone. A wide one stands alone. */
public final class Panel {
  static final double SMALL_WIDTH = 156;
  private static final double SMALL_HEIGHT = 104;
  private static final double WIDE_WIDTH = 270;
  private static final double WIDE_HEIGHT = 150;

  private static final double LEFT = 39;
  private static final double LINE_HEIGHT = 9.5;
  private static final double TITLE_SIZE = 9;
  private static final double LABEL_SIZE = 8;
  private static final int GRID_COLOR = 0xd8dee4;

  /** The width of a bar, as a share of its category's. */
  private static final double BAR_SHARE = 0.38;

  private final String title;
  private final double width;
  private final double height;
  private final double right;
  private final double top;
  private final double bottom;
  private final Axis across;
  private final Axis up;
  private final List<Drawable> shapes = new ArrayList<>();

  private Panel(String title, double width, double height, Axis across, Axis up) {
    long labelLines =
        across.ticks().stream().mapToLong(t -> t.label().lines().count()).reduce(1, Math::max);
    this.title = title;
    this.width = width;
    this.height = height;
    this.right = width - 5;
    this.top = title.isEmpty() ? 7 : 20;
    this.bottom = height - 15.5 - labelLines * LINE_HEIGHT;
    this.across = across;
    this.up = up;
    if (!title.isEmpty()) {
      shapes.add(
          new Lettering(
              new Spot(LEFT, top - 7), title, TITLE_SIZE, Picture.INK, Anchor.START, false));
    }
    for (Axis.Tick tick : up.ticks()) {
      double y = spot(across.low(), tick.value()).y();
      rule(
          new Spot(LEFT, y),
          new Spot(right, y),
          tick.value() == 0 ? Picture.FAINT_INK : GRID_COLOR);
      label(new Spot(LEFT - 3, y + 0.35 * LABEL_SIZE), tick.label(), Anchor.END, false);
    }
    for (Axis.Tick tick : across.ticks()) {
      double x = spot(tick.value(), up.low()).x();
      rule(new Spot(x, bottom), new Spot(x, bottom + 2.5), Picture.FAINT_INK);
      double y = bottom + 11;
      for (String line : tick.label().lines().toList()) {
        label(new Spot(x, y), line, Anchor.MIDDLE, false);
        y += LINE_HEIGHT;
      }
    }
    label(new Spot((LEFT + right) / 2, height - 4.5), across.title(), Anchor.MIDDLE, false);
    label(new Spot(7.5, (top + bottom) / 2), up.title(), Anchor.MIDDLE, true);
  }

  /** Returns an empty panel that is a chart by itself, and so has no title. */
  public static Panel wide(Axis across, Axis up) {
    return new Panel("", WIDE_WIDTH, WIDE_HEIGHT, across, up);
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
        Panel panel = new Panel(facet.title(), SMALL_WIDTH, SMALL_HEIGHT, across, shared);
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
  public void bar(Pen pen, int category, double value, String hint) {
    double from = barStart(pen, category);
    Spot corner = spot(from, value);
    Spot foot = spot(from + BAR_SHARE, 0);
    shapes.add(new Slab(corner, foot.x() - corner.x(), foot.y() - corner.y(), pen.color, hint));
  }

  /** Draws an interval through the middle of a bar. */
  public void whisker(Pen pen, int category, double low, double high) {
    double x = barStart(pen, category) + BAR_SHARE / 2;
    shapes.add(new Stroke(List.of(spot(x, low), spot(x, high)), Picture.INK, 0.9, 0, ""));
  }

  private static double barStart(Pen pen, int category) {
    return pen == Pen.BLUE ? category - BAR_SHARE : category;
  }

  String title() {
    return title;
  }

  Picture picture() {
    return new Picture(width, height, List.copyOf(shapes));
  }

  private Spot spot(double x, double y) {
    return new Spot(LEFT + across.share(x) * (right - LEFT), bottom - up.share(y) * (bottom - top));
  }

  private void rule(Spot from, Spot to, int color) {
    shapes.add(new Stroke(List.of(from, to), color, 0.5, 0, ""));
  }

  private void label(Spot at, String text, Anchor anchor, boolean turned) {
    shapes.add(new Lettering(at, text, LABEL_SIZE, Picture.FAINT_INK, anchor, turned));
  }
}
