package maxccut.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import maxccut.graph.WeightedGraph;

/** Writes a graph in each format, with its edges shuffled and its weights divided by 10^scale. */
final class FormatWriter {
  private record Edge(int u, int v, BigDecimal weight) {}

  private final WeightedGraph graph;
  private final int scale;
  private final List<Edge> edges = new ArrayList<>();

  FormatWriter(WeightedGraph graph, int scale, Random random) {
    this.graph = graph;
    this.scale = scale;
    graph.forEachEdge(
        (u, v, w) -> {
          boolean turned = random.nextBoolean();
          edges.add(
              new Edge(1 + (turned ? v : u), 1 + (turned ? u : v), BigDecimal.valueOf(w, scale)));
        });
    Collections.shuffle(edges, random);
  }

  String text(GraphFormat format) {
    int n = graph.vertexCount();
    String counts = n + " " + edges.size() + "\n";
    return switch (format) {
      case AUTO, RUDY -> counts + edges("%s %s %s\n");
      case EDGES -> edges("%s %s %s\n");
      case CSV -> "source,target,weight\n" + edges("%s,%s,%s\n");
      case TSV -> "from\tto\tweight\n" + edges("%s\t%s\t%s\n");
      case DIMACS -> "c test\np edge " + counts + edges("e %s %s %s\n");
      case METIS -> counts.strip() + " 1\n" + adjacency();
      case MTX ->
          "%%MatrixMarket matrix coordinate real general\n"
              + n
              + " "
              + counts
              + edges("%s %s %s\n");
      case GRAPHML ->
          "<graphml>\n<key id='d' for='edge' attr.name='weight' attr.type='double'/>\n<graph>\n"
              + vertices("<node id='%s'/>\n")
              + edges("<edge source='%s' target='%s'><data key='d'>%s</data></edge>\n")
              + "</graph></graphml>\n";
      case GML ->
          "graph [\n"
              + vertices("node [ id %s ]\n")
              + edges("edge [ source %s target %s weight %s ]\n")
              + "]\n";
      case DOT -> "graph {\n" + vertices("%s;\n") + edges("%s -- %s [weight=%s];\n") + "}\n";
      case MATRIX -> Spellings.matrix(graph, scale, " ", "", "\n");
      case PAJEK -> "*Vertices " + n + "\n*Edges\n" + edges("%s %s %s\n");
      case GEXF ->
          "<gexf>\n<graph><nodes>\n"
              + vertices("<node id='%s'/>\n")
              + "</nodes><edges>\n"
              + edges("<edge source='%s' target='%s' weight='%s'/>\n")
              + "</edges></graph></gexf>\n";
      case JSON ->
          "{\"nodes\": [\n"
              + vertices("{\"id\": %s},\n")
              + "], \"links\": [\n"
              + edges("{\"source\": %s, \"target\": %s, \"weight\": %s},\n")
              + "]}\n";
      case TRANSPOSED -> edges("%1$s ") + "\n" + edges("%2$s ") + "\n" + edges("%3$s ") + "\n";
      case ADJLIST, GRAPH6 -> throw new IllegalArgumentException(format + " has no weights");
    };
  }

  String edges(String template) {
    StringBuilder text = new StringBuilder();
    edges.forEach(edge -> text.append(template.formatted(edge.u(), edge.v(), edge.weight())));
    return text.toString();
  }

  String vertices(String template) {
    StringBuilder text = new StringBuilder();
    for (int v = 1; v <= graph.vertexCount(); v++) {
      text.append(template.formatted(v));
    }
    return text.toString();
  }

  private String adjacency() {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        text.append(graph.head(arc) + 1).append(' ');
        text.append(BigDecimal.valueOf(graph.weight(arc), scale)).append(' ');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
