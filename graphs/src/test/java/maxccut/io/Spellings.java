package maxccut.io;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;

/** The ways in which people and programs write a graph down. */
final class Spellings {
  /**
   * A file.
   *
   * @param first the number of its first vertex, after any letter
   * @param largestInDoubt up to how many vertices it may be refused as ambiguous
   */
  record Spelling(GraphFormat format, String text, int first, int largestInDoubt) {
    /** Returns the edges that were read, with the vertices counted from 1. */
    String edgesOf(GraphFile file) {
      IntUnaryOperator number =
          v -> Integer.parseInt(file.vertexName(v).replaceAll("^\\(7, |\\D", "")) - first;
      // The matrix of one edge of weight 1 is also that edge in both directions, counted from 0.
      int shift = format == GraphFormat.MATRIX && file.vertexName(0).equals("0") ? first : 0;
      GraphBuilder builder = WeightedGraph.builder(100);
      file.graph()
          .forEachEdge(
              (u, v, w) ->
                  builder.addEdge(
                      number.applyAsInt(u) + shift,
                      number.applyAsInt(v) + shift,
                      file.toUserUnits(w).longValueExact()));
      return Samples.edges(GraphFile.of(builder.build()));
    }
  }

  private static final int ANY = 9;

  private Spellings() {}

  static List<Spelling> all(WeightedGraph graph, Random random) {
    List<Spelling> all = new ArrayList<>();
    FormatWriter writer = new FormatWriter(graph, 0, random);
    for (GraphFormat format : GraphFormat.values()) {
      boolean needsEdges =
          Set.of(GraphFormat.EDGES, GraphFormat.CSV, GraphFormat.TSV).contains(format);
      if (format != GraphFormat.ADJLIST
          && format != GraphFormat.GRAPH6
          && format != GraphFormat.TRANSPOSED
          && (graph.edgeCount() > 0 || !needsEdges)) {
        all.add(
            new Spelling(format, writer.text(format), 1, format == GraphFormat.EDGES ? ANY : 3));
      }
    }
    addMatrices(graph, all);
    if (graph.edgeCount() > 0) {
      String tuples = writer.edges("(%s, %s, %s), ");
      all.add(new Spelling(GraphFormat.JSON, "edges = [" + tuples + "]", 1, 0));
      all.add(new Spelling(GraphFormat.JSON, "[" + writer.edges("[%s, %s, %s],\n") + "]", 1, ANY));
      all.add(
          new Spelling(
              GraphFormat.JSON,
              "[" + writer.edges("('v%s', 'v%s', {'weight': np.int64(%s)}), ") + "]",
              1,
              0));
      all.add(new Spelling(GraphFormat.JSON, "{" + writer.edges("(%s, %s): %s, ") + "}", 1, 0));
      all.add(
          new Spelling(GraphFormat.JSON, writer.edges("(7, %s) (7, %s) {'weight': %s}\n"), 1, 0));
      all.add(new Spelling(GraphFormat.JSON, writer.edges("  (%s, %s)\t%s\n"), 1, 0));
      all.add(
          new Spelling(
              GraphFormat.EDGES, graph.vertexCount() + "\n" + writer.edges("%s %s %s\n"), 1, ANY));
      all.add(new Spelling(GraphFormat.EDGES, writer.edges("%s -> %s %s\n"), 1, 0));
      all.add(
          new Spelling(
              GraphFormat.CSV,
              "Here it is:\n```\n| from | to | weight |\n|---|---|--:|\n"
                  + writer.edges("| %s | %s | %s |\n")
                  + "```\nEnjoy.\n",
              1,
              0));
      all.add(
          new Spelling(
              GraphFormat.CSV,
              "from;to;weight\n(id);(id);[km]\n"
                  + writer.edges("%s;%s;%s\n").replaceAll("-(\\d+)", "($1)")
                  + "Total;;"
                  + (2 * graph.positiveWeight() - graph.totalAbsWeight())
                  + "\n",
              1,
              0));
    }
    all.add(
        new Spelling(
            GraphFormat.JSON,
            "{"
                + rows(
                    graph,
                    v ->
                        v
                            + ": {"
                            + arcs(
                                graph,
                                v,
                                ", ",
                                arc -> graph.head(arc) + ": {'weight': " + graph.weight(arc) + "}")
                            + "},\n")
                + "}",
            0,
            0));
    all.add(
        new Spelling(
            GraphFormat.ADJLIST,
            rows(
                graph,
                v ->
                    v
                        + " "
                        + graph.degree(v)
                        + "\n"
                        + arcs(
                            graph,
                            v,
                            "",
                            arc -> graph.head(arc) + " {'weight': " + graph.weight(arc) + "}\n")),
            0,
            ANY));
    all.removeIf(spelling -> spelling.format == GraphFormat.ADJLIST && graph.edgeCount() == 0);
    if (graph.positiveWeight() == graph.edgeCount()
        && graph.totalAbsWeight() == graph.edgeCount()
        && graph.edgeCount() > 0) {
      addUnweighted(graph, all);
    }
    return all;
  }

  /** Returns files that say that they are models, with a graph's edges as entries. */
  static List<Spelling> models(WeightedGraph graph, Random random) {
    FormatWriter writer = new FormatWriter(graph, 1, random);
    String triplets = writer.edges("%s %s %s\n");
    return Stream.of(
            "# vartype=SPIN\n" + triplets,
            "c a model\np qubo 0 99 0 " + graph.edgeCount() + "\n" + triplets,
            "BinaryQuadraticModel({1: 2.0}, {"
                + writer.edges("(%s, %s): %s, ")
                + "}, 1.5, 'BINARY')",
            "{\"variable_type\": \"SPIN\", \"variable_labels\": [\"a\", [1, 2]], \"offset\": 1, \"linear_biases\": [1, 2],"
                + " \"quadratic_biases\": [3], \"quadratic_head\": [0], \"quadratic_tail\": [1]}")
        .map(text -> new Spelling(GraphFormat.AUTO, text, 0, 0))
        .toList();
  }

  static String matrix(
      WeightedGraph graph, int scale, String delimiter, String before, String after) {
    return rows(
        graph,
        u ->
            before.formatted(u)
                + cells(graph, delimiter, v -> BigDecimal.valueOf(graph.weightBetween(u, v), scale))
                + after);
  }

  private static void addMatrices(WeightedGraph graph, List<Spelling> all) {
    int n = graph.vertexCount();
    Map<String, Integer> firstByText = new LinkedHashMap<>();
    firstByText.put(n + "\n" + matrix(graph, 0, " ", "", "\n"), 1);
    firstByText.put(n + " " + graph.edgeCount() + "\n" + matrix(graph, 0, " ", "", "\n"), 1);
    firstByText.put(matrix(graph, 0, ",", "", "\n"), 1);
    firstByText.put("[" + matrix(graph, 0, ". ", "[", ".]\n") + "]", 1);
    firstByText.put("array([" + matrix(graph, 0, ", ", "[", "],\n") + "], dtype=int32)", 1);
    firstByText.put("A = [" + matrix(graph, 0, " ", "", "; ") + "];", 1);
    firstByText.put(
        rows(graph, u -> cells(graph, " ", v -> v > u ? graph.weightBetween(u, v) : 0) + "\n"), 1);
    firstByText.put(
        rows(graph, u -> cells(graph, " ", v -> v <= u ? graph.weightBetween(u, v) : "") + "\n"),
        1);
    firstByText.put("," + cells(graph, ",", v -> v) + "\n" + matrix(graph, 0, ",", "%s,", "\n"), 0);
    firstByText.put(
        "   " + cells(graph, "  ", v -> v) + "\n" + matrix(graph, 0, "  ", "%s  ", "\n"), 0);
    firstByText.put(cells(graph, "\t", v -> "v" + v) + "\n" + matrix(graph, 0, "\t", "", "\n"), 0);
    firstByText.put(
        ";"
            + cells(graph, ";", v -> "v" + v)
            + "\n"
            + matrix(graph, 0, ";", "v%s;", "\n").replaceAll("(?<=;)0(?=[;\n])", ""),
        0);
    firstByText.put(
        cells(graph, " ", v -> "[," + (v + 1) + "]")
            + "\n"
            + rows(
                graph,
                u ->
                    "["
                        + (u + 1)
                        + ",] "
                        + cells(graph, " ", v -> graph.weightBetween(u, v))
                        + "\n"),
        1);
    firstByText.forEach((text, first) -> all.add(new Spelling(GraphFormat.MATRIX, text, first, 3)));
    all.removeIf(
        spelling -> spelling.format == GraphFormat.MATRIX && graph.edgeCount() == 0 && n < 3);
  }

  private static void addUnweighted(WeightedGraph graph, List<Spelling> all) {
    IntFunction<String> later =
        v -> arcs(graph, v, "", arc -> graph.head(arc) > v ? " " + graph.head(arc) : "");
    all.add(new Spelling(GraphFormat.ADJLIST, rows(graph, v -> v + later.apply(v) + "\n"), 0, 0));
    all.add(
        new Spelling(
            GraphFormat.ADJLIST,
            rows(graph, v -> v + " " + arcs(graph, v, " ", graph::head) + "\n"),
            0,
            ANY));
    all.add(
        new Spelling(
            GraphFormat.ADJLIST,
            rows(
                graph,
                v -> "v" + v + ": " + arcs(graph, v, ", ", arc -> "v" + graph.head(arc)) + "\n"),
            0,
            0));
    all.add(
        new Spelling(
            GraphFormat.JSON,
            "{"
                + rows(graph, v -> "\"" + v + "\": [" + arcs(graph, v, ", ", graph::head) + "],")
                + "}",
            0,
            0));
    SimpleGraph<Integer, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(plain::addVertex);
    graph.forEachEdge((u, v, w) -> plain.addEdge(u, v));
    for (Graph6Sparse6Exporter.Format format : Graph6Sparse6Exporter.Format.values()) {
      StringWriter code = new StringWriter();
      new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(plain, code);
      all.add(new Spelling(GraphFormat.GRAPH6, code + "\n", 0, 0));
    }
  }

  private static String rows(WeightedGraph graph, IntFunction<String> row) {
    return cells(graph, "", row::apply);
  }

  private static String cells(WeightedGraph graph, String delimiter, IntFunction<Object> cell) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> cell.apply(v).toString())
        .collect(Collectors.joining(delimiter));
  }

  private static String arcs(
      WeightedGraph graph, int v, String delimiter, IntFunction<Object> text) {
    return IntStream.range(graph.firstArc(v), graph.endArc(v))
        .mapToObj(arc -> text.apply(arc).toString())
        .collect(Collectors.joining(delimiter));
  }
}
