package maxccut.report.chart;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import maxccut.report.chart.Drawable.Disc;
import maxccut.report.chart.Drawable.Lettering;
import maxccut.report.chart.Drawable.Shifted;
import maxccut.report.chart.Drawable.Slab;
import maxccut.report.chart.Drawable.Spot;
import maxccut.report.chart.Drawable.Stroke;
import maxccut.report.data.Bundled;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Writes a picture as a PDF of one page, with its font inside. It has no date and no compression,
 * whose bytes would depend on the machine's zlib.
 */
final class Pdf {
  /** PDFBox brings this font, which has the widths of Helvetica. */
  private static final byte[] FONT =
      Bundled.bytes("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

  private static final int ROUND = 1;

  private final PDPageContentStream out;
  private final PDType0Font font;

  private Pdf(PDPageContentStream out, PDType0Font font) {
    this.out = out;
    this.font = font;
  }

  static byte[] of(Picture picture) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle((float) picture.width(), (float) picture.height()));
      document.addPage(page);
      PDType0Font font = PDType0Font.load(document, new ByteArrayInputStream(FONT));
      try (PDPageContentStream out =
          new PDPageContentStream(
              document, page, PDPageContentStream.AppendMode.OVERWRITE, false)) {
        out.setLineJoinStyle(ROUND);
        // From here on y grows downwards, as in the picture.
        out.transform(new Matrix(1, 0, 0, -1, 0, (float) picture.height()));
        new Pdf(out, font).draw(picture.shapes());
      }
      // Only saving reduces the font to the letters in use.
      return uncompressed(save(document));
    }
  }

  private static byte[] uncompressed(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (COSObjectKey key : List.copyOf(document.getDocument().getXrefTable().keySet())) {
        if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
          byte[] plain;
          try (InputStream in = stream.createInputStream()) {
            plain = in.readAllBytes();
          }
          stream.removeItem(COSName.FILTER);
          try (OutputStream raw = stream.createRawOutputStream()) {
            raw.write(plain);
          }
        }
      }
      return save(document);
    }
  }

  private static byte[] save(PDDocument document) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Otherwise the id comes from the clock.
    document.setDocumentId(0L);
    document.save(bytes, CompressParameters.NO_COMPRESSION);
    return bytes.toByteArray();
  }

  private void draw(List<Drawable> shapes) throws IOException {
    for (Drawable shape : shapes) {
      out.saveGraphicsState();
      if (shape instanceof Stroke stroke) {
        stroke(stroke.spots(), stroke.color(), stroke.width(), stroke.dash());
      } else if (shape instanceof Disc disc) {
        // A line of no length with round ends is a disc.
        out.setLineCapStyle(ROUND);
        stroke(List.of(disc.center(), disc.center()), disc.color(), 2 * disc.radius(), 0);
      } else if (shape instanceof Slab slab) {
        fill(slab.color());
        out.addRect(
            length(slab.corner().x()),
            length(slab.corner().y()),
            length(slab.width()),
            length(slab.height()));
        out.fill();
      } else if (shape instanceof Lettering lettering) {
        write(lettering);
      } else if (shape instanceof Shifted group) {
        out.transform(
            Matrix.getTranslateInstance(length(group.origin().x()), length(group.origin().y())));
        draw(group.shapes());
      }
      out.restoreGraphicsState();
    }
  }

  private void stroke(List<Spot> spots, int color, double width, int dash) throws IOException {
    out.setStrokingColor(channel(color, 16), channel(color, 8), channel(color, 0));
    out.setLineWidth(length(width));
    if (dash > 0) {
      out.setLineDashPattern(new float[] {dash, Picture.DASH_GAP}, 0);
    }
    out.moveTo(length(spots.get(0).x()), length(spots.get(0).y()));
    for (Spot spot : spots.subList(1, spots.size())) {
      out.lineTo(length(spot.x()), length(spot.y()));
    }
    out.stroke();
  }

  private void write(Lettering lettering) throws IOException {
    // Of other scripts, the font lacks letters or PDFBox does not set them.
    String text = lettering.text().replaceAll("[^ -~\u00c0-\u017f\u2013\u2212]", "?");
    double width = font.getStringWidth(text) * lettering.size() / 1000;
    double back =
        switch (lettering.anchor()) {
          case START -> 0;
          case MIDDLE -> width / 2;
          case END -> width;
        };
    Spot base = lettering.base();
    fill(lettering.color());
    out.beginText();
    out.setFont(font, length(lettering.size()));
    out.setTextMatrix(
        lettering.turned()
            ? new Matrix(0, -1, -1, 0, length(base.x()), length(base.y() + back))
            : new Matrix(1, 0, 0, -1, length(base.x() - back), length(base.y())));
    out.showText(text);
    out.endText();
  }

  private void fill(int color) throws IOException {
    out.setNonStrokingColor(channel(color, 16), channel(color, 8), channel(color, 0));
  }

  private static float channel(int color, int shift) {
    return ((color >> shift) & 0xff) / 255f;
  }

  /** Rounds to a binary fraction, which prints exactly. */
  private static float length(double points) {
    return Math.round(points * 16) / 16f;
  }
}
