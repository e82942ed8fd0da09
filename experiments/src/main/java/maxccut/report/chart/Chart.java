package maxccut.report.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import maxccut.internal.AtomicFile;
import maxccut.report.chart.Drawable.Anchor;
import maxccut.report.chart.Drawable.Lettering;
import maxccut.report.chart.Drawable.Shifted;
import maxccut.report.chart.Drawable.Slab;
import maxccut.report.chart.Drawable.Spot;
import maxccut.run.store.RunFolder;
import org.apache.commons.text.WordUtils;

/**
 * Small panels, or one wide one, under a title. We lay them out ourselves: chart libraries measure
 * text with the machine's fonts, and a report must come out byte for byte everywhere.
 *
 * @param id the name of its files
 * @param title states what the panels show to be so
 * @param note says how to read them
 * @param families a list of panels for each family
 */
public record Chart(
    String id, String title, String note, List<Series> legend, List<List<Panel>> families) {
  /** The folder of the charts' files, beside the page. */
  public static final String FOLDER = "charts";

  private static final int COLUMNS = 3;
  private static final double MARGIN = 4;
  private static final double TITLE_SIZE = 11.5;
  private static final double NOTE_SIZE = 8;
  private static final double LINE_SPACING = 1.3;

  /** A letter's mean width as a share of the font's size, with room for a viewer's wider font. */
  private static final double LETTER_WIDTH = 0.54;

  private static final double SAMPLE_WIDTH = 18;
  private static final double SAMPLE_HEIGHT = 10;

  /** How a series is drawn. */
  public enum Mark {
    POINTS,
    LINE,
    BARS
  }

  /** An entry of the legend. */
  public record Series(Pen pen, Mark mark, String label) {
    Picture sample() {
      double y = SAMPLE_HEIGHT / 2;
      Drawable shape =
          switch (mark) {
            case POINTS -> pen.marker(new Spot(SAMPLE_WIDTH / 2, y), "");
            case LINE -> pen.line(List.of(new Spot(1, y), new Spot(SAMPLE_WIDTH - 3, y)));
            case BARS -> new Slab(new Spot(SAMPLE_WIDTH / 2 - 4, y - 4), 8, 8, pen.color, "");
          };
      return new Picture(SAMPLE_WIDTH, SAMPLE_HEIGHT, List.of(shape));
    }
  }

  /** Returns it with a further sentence in its note, unless that is empty. */
  public Chart withNote(String sentence) {
    return new Chart(id, title, (note + " " + sentence).strip(), legend, families);
  }

  /** Writes the chart as SVG and as PDF, with the conditions of its results at the foot. */
  public void write(Path pageFolder, String provenance) throws IOException {
    Picture picture = picture(provenance);
    Path folder = pageFolder.resolve(FOLDER);
    RunFolder.write(folder.resolve(id + ".svg"), Svg.of(picture, title));
    byte[] pdf = Pdf.of(picture);
    AtomicFile.writeBytes(folder.resolve(id + ".pdf"), out -> out.write(pdf));
  }

  /** Removes the files of a chart, if there are any. */
  public static void delete(Path pageFolder, String id) throws IOException {
    Files.deleteIfExists(pageFolder.resolve(FOLDER).resolve(id + ".svg"));
    Files.deleteIfExists(pageFolder.resolve(FOLDER).resolve(id + ".pdf"));
  }

  /**
   * Returns the chart for a page, or nothing if it has no panel. Each panel is a picture of its
   * own, so that they can reflow.
   */
  public String html() {
    if (families.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder();
    html.append(
        "<figure class=\"%s\" id=\"%s\">\n<figcaption>%s</figcaption>\n"
            .formatted(isWide() ? "chart single" : "chart", id, Svg.escape(title)));
    html.append("<p class=\"legend\">");
    for (Series series : legend) {
      html.append("<span>").append(Svg.of(series.sample(), "").strip());
      html.append(Svg.escape(series.label())).append("</span> ");
    }
    html.append("</p>\n");
    for (List<Panel> line : lines()) {
      html.append("<div class=\"panels\">\n");
      line.forEach(panel -> html.append(Svg.of(panel.picture(), isWide() ? title : panel.title())));
      html.append("</div>\n");
    }
    html.append(
        "<p>%s As <a href=\"%2$s.pdf\">PDF</a>, <a href=\"%2$s.svg\">SVG</a>.</p>\n"
            .formatted(Svg.escape(note), FOLDER + "/" + id));
    return html.append("</figure>\n").toString();
  }

  private boolean isWide() {
    return !families.isEmpty() && families.get(0).get(0).title().isEmpty();
  }

  private double width() {
    return isWide() ? families.get(0).get(0).picture().width() : COLUMNS * Panel.SMALL_WIDTH;
  }

  /** Each family has its own lines, unless all have a single panel. */
  private List<List<Panel>> lines() {
    List<List<Panel>> groups =
        families.stream().allMatch(panels -> panels.size() == 1)
            ? List.of(families.stream().flatMap(List::stream).toList())
            : families;
    List<List<Panel>> lines = new ArrayList<>();
    for (List<Panel> panels : groups) {
      for (int from = 0; from < panels.size(); from += COLUMNS) {
        lines.add(panels.subList(from, Math.min(panels.size(), from + COLUMNS)));
      }
    }
    return lines;
  }

  private Picture picture(String provenance) {
    List<Drawable> shapes = new ArrayList<>();
    double y = paragraph(shapes, MARGIN, title, TITLE_SIZE, Picture.INK);
    y = paragraph(shapes, y + 2, note, NOTE_SIZE, Picture.FAINT_INK) + 6;
    double x = MARGIN;
    for (Series series : legend) {
      double length = (series.label().length() + 3) * LETTER_WIDTH * NOTE_SIZE;
      if (x > MARGIN && x + SAMPLE_WIDTH + length > width()) {
        x = MARGIN;
        y += SAMPLE_HEIGHT;
      }
      shapes.add(new Shifted(new Spot(x, y), series.sample().shapes()));
      x += SAMPLE_WIDTH;
      Spot base = new Spot(x, y + SAMPLE_HEIGHT - 2);
      shapes.add(new Lettering(base, series.label(), NOTE_SIZE, Picture.INK, Anchor.START, false));
      x += length;
    }
    y += SAMPLE_HEIGHT;
    for (List<Panel> line : lines()) {
      for (int i = 0; i < line.size(); i++) {
        shapes.add(new Shifted(new Spot(i * Panel.SMALL_WIDTH, y), line.get(i).picture().shapes()));
      }
      y += line.get(0).picture().height();
    }
    y = paragraph(shapes, y, provenance, NOTE_SIZE - 1, Picture.FAINT_INK);
    return new Picture(width(), Math.ceil(y + MARGIN), shapes);
  }

  /** Adds a text in as many lines as it needs, and returns where it ends. */
  private double paragraph(List<Drawable> shapes, double top, String text, double size, int color) {
    int letters = (int) ((width() - 2 * MARGIN) / (LETTER_WIDTH * size));
    double y = top;
    for (String line : WordUtils.wrap(text, letters, "\n", true).split("\n", -1)) {
      y += LINE_SPACING * size;
      shapes.add(new Lettering(new Spot(MARGIN, y), line, size, color, Anchor.START, false));
    }
    return y;
  }
}
