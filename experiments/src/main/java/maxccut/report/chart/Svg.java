package maxccut.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import maxccut.report.chart.Drawable.Disc;
import maxccut.report.chart.Drawable.Lettering;
import maxccut.report.chart.Drawable.Shifted;
import maxccut.report.chart.Drawable.Slab;
import maxccut.report.chart.Drawable.Stroke;
import maxccut.report.data.Figures;

/** Writes a picture as SVG, which may stand in a file or in a page. */
public final class Svg {
  private Svg() {}

  /** Returns markup that shows a text as it is, in SVG or HTML. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\x{fffe}\\x{ffff}]", " ");
  }

  static String of(Picture picture, String description) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %2$s" width="%1$spt" height="%2$spt" \
        role="img" aria-label="%3$s" font-family="Liberation Sans,Arial,Helvetica,sans-serif">
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        %4$s</svg>
        """
        .formatted(
            number(picture.width()),
            number(picture.height()),
            escape(description),
            elements(picture.shapes()));
  }

  private static String elements(List<Drawable> shapes) {
    return shapes.stream().map(shape -> element(shape) + "\n").collect(Collectors.joining());
  }

  private static String element(Drawable shape) {
    if (shape instanceof Stroke stroke) {
      String points = stroke.spots().stream().map(Svg::pair).collect(Collectors.joining(" "));
      return hinted(
          "polyline",
          "points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-linejoin=\"round\"%s"
              .formatted(
                  points,
                  stroke.color(),
                  number(stroke.width()),
                  stroke.dash() > 0
                      ? " stroke-dasharray=\"" + stroke.dash() + " " + Picture.DASH_GAP + "\""
                      : ""),
          stroke.hint());
    }
    if (shape instanceof Disc disc) {
      return hinted(
          "circle",
          "cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#%06x\""
              .formatted(
                  number(disc.center().x()),
                  number(disc.center().y()),
                  number(disc.radius()),
                  disc.color()),
          disc.hint());
    }
    if (shape instanceof Slab slab) {
      return hinted(
          "rect",
          "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"#%06x\""
              .formatted(
                  number(slab.corner().x()),
                  number(slab.corner().y()),
                  number(slab.width()),
                  number(slab.height()),
                  slab.color()),
          slab.hint());
    }
    if (shape instanceof Lettering text) {
      return "<text transform=\"translate(%s)%s\" font-size=\"%s\" fill=\"#%06x\" text-anchor=\"%s\">%s</text>"
          .formatted(
              pair(text.base()),
              text.turned() ? " rotate(-90)" : "",
              number(text.size()),
              text.color(),
              text.anchor().name().toLowerCase(Locale.ROOT),
              escape(text.text()));
    }
    Shifted group = (Shifted) shape;
    return "<g transform=\"translate(%s)\">\n%s</g>"
        .formatted(pair(group.origin()), elements(group.shapes()));
  }

  private static String hinted(String name, String attributes, String hint) {
    return hint.isEmpty()
        ? "<%s %s/>".formatted(name, attributes)
        : "<%1$s %2$s><title>%3$s</title></%1$s>".formatted(name, attributes, escape(hint));
  }

  private static String pair(Drawable.Spot spot) {
    return number(spot.x()) + "," + number(spot.y());
  }

  private static String number(double length) {
    return Figures.plain(BigDecimal.valueOf(Math.round(length * 100), 2));
  }
}
