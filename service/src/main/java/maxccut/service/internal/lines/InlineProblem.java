package maxccut.service.internal.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static maxccut.service.internal.lines.JsonFields.decimalOf;
import static maxccut.service.internal.lines.JsonFields.intOf;
import static maxccut.service.internal.lines.JsonFields.listOf;
import static maxccut.service.internal.lines.JsonFields.missing;

import java.io.ByteArrayInputStream;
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
import maxccut.internal.FileGuard;
import maxccut.io.EdgeRows;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.io.QuadraticModel.Coefficient;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.service.CutProblem;
import maxccut.service.internal.ColorLists;
import org.jspecify.annotations.Nullable;

/**
 * The problem that a request's keys describe.
 *
 * @param fromFile whether it came from a file or its text, so that the client does not know its
 *     names
 */
record InlineProblem(CutProblem problem, boolean fromFile) {
  static InlineProblem take(JsonFields request, FileGuard guard) {
    Optional<JsonFields> graph = request.object("graph");
    Optional<JsonFields> model = request.object("model");
    Optional<String> path = request.text("file");
    Optional<String> text = request.text("text");
    if (Stream.of(graph, model, path, text).filter(Optional::isPresent).count() != 1) {
      throw new InputException(
          "a request needs exactly one of 'graph', 'model', 'file' and 'text'");
    }
    ReadOptions options = takeOptions(request);
    if (model.isPresent() && !options.equals(ReadOptions.defaults())) {
      throw new InputException(
          "a 'model' says all of itself, and takes no '"
              + options.flags().keySet().iterator().next().key()
              + "'");
    }
    path.ifPresent(name -> guard.reads(Path.of(name), "the graph", ""));
    GraphFile file =
        graph
            .map(rows -> rowsOf(rows).read(options))
            .or(() -> model.map(InlineProblem::modelOf))
            .or(
                () ->
                    text.map(
                        content ->
                            GraphFiles.read(
                                new ByteArrayInputStream(content.getBytes(UTF_8)),
                                "the text",
                                options,
                                ModelOptions.defaults())))
            .orElseGet(() -> read(path.orElseThrow(), options));
    CutProblem plain = CutProblem.asRead(file);
    Optional<Integer> colors = request.small("colors");
    if (file.model().isPresent() && colors.orElse(2) != 2) {
      throw new InputException("the variables of a model have two values; leave out 'colors'");
    }
    CutProblem colored = colors.map(plain::withColors).orElse(plain);
    return new InlineProblem(withQuestion(colored, request), path.isPresent() || text.isPresent());
  }

  private static CutProblem withQuestion(CutProblem plain, JsonFields request) {
    CutProblem problem =
        request.list("allowed").map(InlineProblem::allowedOf).map(plain::withAllowed).orElse(plain);
    problem =
        request.list("costs").map(InlineProblem::costsOf).map(problem::withCosts).orElse(problem);
    problem = request.small("maxSize").map(problem::withMaxSize).orElse(problem);
    problem = request.decimal("resolution").map(problem::withResolution).orElse(problem);
    problem = request.truth("equalSizes").orElse(false) ? problem.withEqualSizes() : problem;
    return request.truth("minimize").orElse(false) ? problem.minimizing() : problem;
  }

  /**
   * Takes the key of each {@link ReadFlag}. A list stands for its items with commas between them.
   */
  private static ReadOptions takeOptions(JsonFields request) {
    ReadOptions options = ReadOptions.defaults();
    for (ReadFlag flag : ReadFlag.values()) {
      Object value = request.any(flag.key()).orElse("");
      if (value instanceof Boolean yes && flag.label().equals("yes|no")) {
        value = yes ? "yes" : "no";
      }
      options =
          options.with(
              flag,
              value instanceof List<?> items
                  ? items.stream().map(String::valueOf).collect(joining(","))
                  : value.toString());
    }
    return options;
  }

  /** Returns the coloring under a key: each vertex's color, or each variable's value. */
  Optional<Coloring> takeColoring(JsonFields request, String key) {
    return request.list(key).map(items -> coloringOf(items, key));
  }

  /** Returns the number of vertices or variables that the client knows of. */
  int size() {
    return problem.file().graph().vertexCount() - (problem.file().model().isPresent() ? 1 : 0);
  }

  /** Returns each vertex's color, or each variable's value. */
  Object listed(Coloring coloring) {
    return problem
        .file()
        .model()
        .<Object>map(model -> List.copyOf(model.assignment(coloring).values()))
        .orElseGet(coloring::toArray);
  }

  Coloring coloringOf(List<?> items, String key) {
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

  private static EdgeRows rowsOf(JsonFields graph) {
    String kind = graph.text("kind").orElse("list");
    Optional<List<String>> attributes = graph.list("attributes").map(InlineProblem::texts);
    EdgeRows rows =
        new EdgeRows(
            graph.small("vertices").orElseThrow(() -> missing("vertices")),
            Arrays.stream(EdgeRows.Kind.values())
                .filter(known -> known.name().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(
                    () -> new InputException("no 'kind' of graph is called '" + kind + "'")),
            attributes.orElse(List.of("weight")));
    graph.list("names").map(InlineProblem::texts).ifPresent(rows::name);
    for (Object item : graph.list("edges").orElseThrow(() -> missing("edges"))) {
      List<?> edge = listOf(item, "edges");
      if (edge.size() < 2 || (attributes.isEmpty() && edge.size() > 3)) {
        throw new InputException("an edge must be [u, v] or [u, v, weight]");
      }
      List<@Nullable Object> values = new ArrayList<>(edge.subList(2, edge.size()));
      values.replaceAll(
          value ->
              attributes.isEmpty()
                  ? decimalOf(requireNonNull(value), "edges")
                  : JsonFields.NULL.equals(value) ? null : value);
      rows.add(intOf(edge.get(0), "edges"), intOf(edge.get(1), "edges"), values);
    }
    graph.refuseRest("a graph");
    return rows;
  }

  private static List<String> texts(List<?> items) {
    return items.stream().map(String::valueOf).toList();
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

  private static GraphFile read(String path, ReadOptions options) {
    Optional<String> gset = GSet.canonicalName(path);
    if (gset.isPresent() && !options.asksForModel() && !Files.isRegularFile(Path.of(path))) {
      return GraphFile.of(GSet.graph(gset.get())).withOptions(options);
    }
    return GraphFiles.read(Path.of(path), options, ModelOptions.defaults());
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

  private static Map<Integer, Map<Integer, BigDecimal>> costsOf(List<?> rows) {
    Map<Integer, Map<Integer, BigDecimal>> costs = new HashMap<>();
    for (Object item : rows) {
      List<?> row = listOf(item, "costs");
      if (row.size() != 3) {
        throw new InputException("an entry of 'costs' must be [vertex, color, cost]");
      }
      if (costs
              .computeIfAbsent(intOf(row.get(0), "costs"), v -> new HashMap<>())
              .put(intOf(row.get(1), "costs"), decimalOf(row.get(2), "costs"))
          != null) {
        throw new InputException(
            "'costs' has vertex " + row.get(0) + " with color " + row.get(1) + " twice");
      }
    }
    return costs;
  }

  private static Problem modelKind(String name) {
    return switch (name) {
      case "qubo" -> Problem.QUBO;
      case "ising" -> Problem.ISING;
      default -> throw new InputException("no kind of problem is called '" + name + "'");
    };
  }
}
