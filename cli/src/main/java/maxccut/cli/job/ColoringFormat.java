package maxccut.cli.job;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.service.internal.JsonText;
import maxccut.service.internal.ResultSheet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.text.StringEscapeUtils;

/** The formats of {@code --output-format}. In all of them, colors count from 1. */
public enum ColoringFormat {
  TEXT,
  CSV,
  JSON,
  GRAPHML;

  private static final CSVFormat ROWS = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  String extension() {
    return this == TEXT ? "txt" : name().toLowerCase(Locale.ROOT);
  }

  void check(GraphFile file) {
    if (this == GRAPHML && file.model().isPresent()) {
      throw new InputException("GraphML is for graphs; write an assignment as text, csv or json");
    }
  }

  void write(GraphFile file, Coloring coloring, Writer out) throws IOException {
    switch (this) {
      case TEXT -> out.write(ColoringFiles.text(file, coloring));
      case CSV -> writeCsv(file, coloring, out);
      case JSON -> out.write(JsonText.of(ResultSheet.byName(file, coloring, 1)) + "\n");
      case GRAPHML -> writeGraphMl(file, coloring, out);
    }
  }

  private static void writeCsv(GraphFile file, Coloring coloring, Writer out) throws IOException {
    CSVPrinter rows = ROWS.print(out);
    out.write(file.model().isEmpty() ? "vertex,color\n" : "variable,value\n");
    for (Map.Entry<String, Integer> entry : ResultSheet.byName(file, coloring, 1).entrySet()) {
      rows.printRecord(asText(entry.getKey()), entry.getValue());
    }
  }

  /** Writes a row with the names of the vertices or variables, and then one for each coloring. */
  public static void writeRows(GraphFile file, List<Coloring> colorings, Writer out)
      throws IOException {
    CSVPrinter rows = ROWS.print(out);
    int count = file.graph().vertexCount() - (file.model().isPresent() ? 1 : 0);
    rows.printRecord(IntStream.range(0, count).mapToObj(v -> asText(file.vertexName(v))));
    for (Coloring coloring : colorings) {
      rows.printRecord(ResultSheet.byName(file, coloring, 1).values());
    }
  }

  /**
   * A spreadsheet would run such a name as a formula. A blank before it, which we trim, stops that.
   */
  private static String asText(String name) {
    return name.matches("(?s)[=@].*|[+-].*[^\\d.].*") ? " " + name : name;
  }

  private static void writeGraphMl(GraphFile file, Coloring coloring, Writer out)
      throws IOException {
    WeightedGraph graph = file.graph();
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="color" for="node" attr.name="color" attr.type="int"/>
          <key id="weight" for="edge" attr.name="weight" attr.type="%s"/>
          <graph edgedefault="undirected">
        """
            .formatted(file.decimals() == 0 ? "long" : "double"));
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = StringEscapeUtils.escapeXml10(file.vertexName(v));
      int color = coloring.colorOf(v) + 1;
      out.write(
          "    <node id=\"" + ids[v] + "\"><data key=\"color\">" + color + "</data></node>\n");
    }
    for (int u = 0; u < ids.length; u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (u < graph.head(arc)) {
          out.write("    <edge source=\"" + ids[u] + "\" target=\"" + ids[graph.head(arc)] + "\">");
          out.write("<data key=\"weight\">" + file.format(graph.weight(arc)) + "</data></edge>\n");
        }
      }
    }
    out.write("  </graph>\n</graphml>\n");
  }
}
