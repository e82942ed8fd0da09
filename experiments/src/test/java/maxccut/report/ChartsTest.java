package maxccut.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static maxccut.report.Rows.flip;
import static maxccut.report.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.plots.RunCharts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ChartsTest {
  private static final List<Row> ROWS =
      List.of(
          Rows.withPaperEngine(
              row("G11", 3, "100 102 9 204 100 153", flip(3, 1), flip(9, 2)), "101", 2, flip(3, 5)),
          Rows.withPaperEngine(row("G1", 2, "20 21 20 21 20 21", flip(2, 0)), "20", 3),
          Rows.withPaperEngine(row(Rows.AWKWARD, 3, "8 8 8 10 8 10"), "8", 1));

  @Test
  void eachTitleStatesWhatTheDataShow() {
    assertThat(RunCharts.of(ROWS, Conditions.PAPER))
        .map(Chart::title)
        .containsExactly(
            "The gap is smaller than the paper's on 1 of 2 instances, and larger on 1",
            "With flips of any size, LS improves 2 of 3 starts, and with the paper's engine 1",
            "The largest flip is larger than the first on 1 of the 2 improved starts",
            "LS proves a median radius of 4, and with the paper's engine 2");
    assertThat(RunCharts.of(Published.rows(), Conditions.PAPER).get(0).title())
        .isEqualTo("The gap is closed on 30 of 210 instances");
  }

  @Test
  void panelsAndChartsThatWouldShowNothingAreLeftOut() {
    Row unimproved = row("G12", 2, "20 20 20 21 20 21");

    assertThat(RunCharts.of(List.of(unimproved), Conditions.PAPER))
        .map(Chart::id)
        .containsExactly("gaps", "radii");
    assertThat(RunCharts.of(List.of(ROWS.get(0), unimproved), Conditions.PAPER).get(1).html())
        .contains("id=\"gains\"", "signed toroidal, c = 3")
        .doesNotContain("c = 2");
  }

  @Test
  void aMarkerLiesWhereItsAxisSays(@TempDir Path folder) throws Exception {
    RunCharts.of(ROWS.subList(2, 3), Conditions.PAPER).get(0).write(folder, Rows.AWKWARD);
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("charts/gaps.svg").toFile())
            .getDocumentElement();

    // The gap of 25% lies on a scale with lines at 0, 10, 20 and 30.
    NodeList lines = svg.getElementsByTagName("polyline");
    double[] heights =
        IntStream.of(0, 3)
            .mapToObj(i -> ((Element) lines.item(i)).getAttribute("points"))
            .mapToDouble(points -> Double.parseDouble(points.replaceAll(".*,", "")))
            .toArray();
    Element marker = (Element) svg.getElementsByTagName("circle").item(1);
    assertThat(svg.getTextContent()).contains("\n0\n", "\n30\n").doesNotContain("\n40\n");
    assertThat(marker.getTextContent()).isEqualTo(Rows.AWKWARD + ": 25");
    assertThat(Double.parseDouble(marker.getAttribute("cy")))
        .isCloseTo(heights[0] + (heights[1] - heights[0]) * 25 / 30, within(0.01));
  }

  @Property(seed = "1", tries = 300)
  void aScaleTakesInItsValuesWithAFewDistinctLabels(
      @ForAll @IntRange(min = -9999, max = 9999) int a,
      @ForAll @IntRange(min = 1, max = 9999) int b,
      @ForAll @IntRange(min = -5, max = 8) int power) {
    double unit = Math.pow(10, power);
    Axis linear = Axis.linear("", DoubleStream.of(a * unit, b * unit), 0.01);
    Axis logarithmic = Axis.logarithmic("", DoubleStream.of((Math.abs(a) + 1) * unit, b * unit));

    assertThat(List.of(0.0, a * unit, b * unit))
        .allMatch(
            value -> value >= linear.low() - 1e-9 * unit && value <= linear.high() + 1e-9 * unit);
    for (Axis axis : List.of(linear, logarithmic)) {
      assertThat(axis.ticks()).map(Axis.Tick::label).hasSizeBetween(1, 6).doesNotHaveDuplicates();
    }
  }

  @Test
  void thePdfHasTheTextAndGoesIntoLatex(@TempDir Path folder) throws Exception {
    Chart chart = RunCharts.of(ROWS, Conditions.PAPER).get(2);
    chart.write(folder, Rows.AWKWARD);
    byte[] bytes = Files.readAllBytes(folder.resolve("charts/sizes.pdf"));
    chart.write(folder, Rows.AWKWARD);

    assertThat(folder.resolve("charts/sizes.pdf")).hasBinaryContent(bytes);
    assertThat(new String(bytes, ISO_8859_1)).contains("/FontFile2").doesNotContain("FlateDecode");
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(chart.title(), "signed toroidal, c = 3");
    }
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{graphicx}\\begin{document}"
            + "\\includegraphics[width=\\textwidth]{charts/sizes}\\end{document}");
    assertThat(Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "paper.tex"))
        .contains("Output written on paper.pdf");
  }
}
