package maxccut.service.internal.lines;

import static maxccut.service.internal.lines.JsonFields.decimalOf;
import static maxccut.service.internal.lines.JsonFields.intOf;
import static maxccut.service.internal.lines.JsonFields.listOf;
import static maxccut.service.internal.lines.JsonFields.missing;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.gset.GSet;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.io.QuadraticModel.Coefficient;
import maxccut.io.ReadOptions;
import maxccut.service.CutProblem;
import maxccut.service.internal.ColorLists;
import org.jspecify.annotations.Nullable;

/**
 * The problem that a request's keys describe.
 *
 * @param fromFile whether it came from a file, so that the client does not know its names
 */
record InlineProblem(CutProblem problem, boolean fromFile) {
  static InlineProblem take(JsonFields request) {
    Optional<JsonFields> graph = request.object("graph");
    Optional<JsonFields> model = request.object("model");
    Optional<String> path = request.text("file");
    if (Stream.of(graph, model, path).filter(Optional::isPresent).count() != 1) {
      throw new InputException("a request needs exactly one of 'graph', 'model' and 'file'");
    }
    Optional<String> kind = request.text("problem");
    boolean clustering = kind.equals(Optional.of("clustering"));
    Problem modelKind = clustering ? null : kind.map(InlineProblem::modelKind).orElse(null);
    if (modelKind != null && path.isEmpty()) {
      throw new InputException("without a 'file', the only 'problem' is clustering");
    }
    GraphFile file =
        graph
            .map(InlineProblem::graphOf)
            .or(() -> model.map(InlineProblem::modelOf))
            .orElseGet(() -> read(path.orElseThrow(), modelKind));
    CutProblem plain = clustering ? CutProblem.clustering(file) : CutProblem.of(file);
    Optional<Integer> colors = request.small("colors");
    if (file.model().isPresent() && colors.orElse(2) != 2) {
      throw new InputException("the variables of a model have two values; leave out 'colors'");
    }
    CutProblem colored = colors.map(plain::withColors).orElse(plain);
    Optional<CutProblem> restricted =
        request.list("allowed").map(rows -> colored.withAllowed(allowedOf(rows)));
    return new InlineProblem(restricted.orElse(colored), path.isPresent());
  }

  /** Returns the coloring under a key: each vertex's color, or each variable's value. */
  Optional<Coloring> takeColoring(JsonFields request, String key) {
    return request.list(key).map(items -> coloringOf(items, key));
  }

  /** Returns the number of vertices or variables that the client knows of. */
  int size() {
    return problem.file().graph().vertexCount() - (problem.file().model().isPresent() ? 1 : 0);
  }

  private Coloring coloringOf(List<?> items, String key) {
    if (items.size() != size()) {
      throw new InputException("'" + key + "' has " + items.size() + " entries, not " + size());
    }
    QuadraticModel model = problem.file().model().orElse(null);
    int[] colors = new int[problem.file().graph().vertexCount()];
    for (int v = 0; v < size(); v++) {
      int entry = intOf(items.get(v), key);
      colors[v] = model == null ? entry : ColorLists.colorOf(model, entry);
    }
    int largest = Math.min(Arrays.stream(colors).max().orElse(0), Limits.MAX_VERTICES - 1);
    // Clusters are told apart by any numbers, and each vertex may have its own.
    int most = problem.isClustering() ? Math.max(size(), Limits.MAX_COLORS) : Limits.MAX_COLORS;
    return Coloring.of(problem.colors().orElse(Math.max(2, Math.min(largest + 1, most))), colors);
  }

  private static GraphFile graphOf(JsonFields graph) {
    DecimalGraphBuilder builder =
        new DecimalGraphBuilder(graph.small("vertices").orElseThrow(() -> missing("vertices")));
    for (Object item : graph.list("edges").orElseThrow(() -> missing("edges"))) {
      List<?> edge = listOf(item, "edges");
      if (edge.size() != 2 && edge.size() != 3) {
        throw new InputException("an edge must be [u, v] or [u, v, weight]");
      }
      BigDecimal weight = edge.size() == 2 ? BigDecimal.ONE : decimalOf(edge.get(2), "edges");
      builder.addEdge(intOf(edge.get(0), "edges"), intOf(edge.get(1), "edges"), weight);
    }
    graph.refuseRest("a graph");
    return builder.build();
  }

  private static GraphFile modelOf(JsonFields model) {
    Problem kind = modelKind(model.text("type").orElseThrow(() -> missing("type")));
    int count = model.small("variables").orElseThrow(() -> missing("variables"));
    if (count < 0 || count >= Limits.MAX_VERTICES) {
      throw new InputException("'variables' has " + count + ", which is out of range");
    }
    String[] names = new String[count];
    Arrays.setAll(names, Integer::toString);
    // A model numbers its variables in the order in which it meets them.
    List<Coefficient> entries = new ArrayList<>();
    for (String name : names) {
      entries.add(new Coefficient(name, name, BigDecimal.ZERO));
    }
    for (Object item : model.list("terms").orElseThrow(() -> missing("terms"))) {
      List<?> term = listOf(item, "terms");
      if (term.size() != 3) {
        throw new InputException("a term must be [i, j, coefficient]");
      }
      int i = intOf(term.get(0), "terms");
      int j = intOf(term.get(1), "terms");
      if (Math.min(i, j) < 0 || Math.max(i, j) >= count) {
        throw new InputException(
            "term " + i + "-" + j + " has a variable outside 0.." + (count - 1));
      }
      entries.add(new Coefficient(names[i], names[j], decimalOf(term.get(2), "terms")));
    }
    boolean maximize = model.truth("maximize").orElse(false);
    BigDecimal offset = model.decimal("offset").orElse(BigDecimal.ZERO);
    model.refuseRest("a model");
    return GraphFile.of(QuadraticModel.of(kind, maximize, offset, entries));
  }

  private static GraphFile read(String path, @Nullable Problem kind) {
    Optional<String> gset = GSet.canonicalName(path);
    if (gset.isPresent() && kind == null && !Files.isRegularFile(Path.of(path))) {
      return GraphFile.of(GSet.graph(gset.get()));
    }
    return GraphFiles.read(
        Path.of(path), ReadOptions.defaults(), new ModelOptions(kind, false, false));
  }

  private static Map<Integer, List<Integer>> allowedOf(List<?> rows) {
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    for (Object item : rows) {
      List<?> row = listOf(item, "allowed");
      if (row.size() != 2) {
        throw new InputException("an entry of 'allowed' must be [vertex, [color, ...]]");
      }
      int vertex = intOf(row.get(0), "allowed");
      List<Integer> colors =
          listOf(row.get(1), "allowed").stream().map(color -> intOf(color, "allowed")).toList();
      if (allowed.put(vertex, colors) != null) {
        throw new InputException("'allowed' lists vertex " + vertex + " twice");
      }
    }
    return allowed;
  }

  private static Problem modelKind(String name) {
    return switch (name) {
      case "qubo" -> Problem.QUBO;
      case "ising" -> Problem.ISING;
      default -> throw new InputException("no kind of problem is called '" + name + "'");
    };
  }
}
