package maxccut.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import maxccut.graph.Coloring;
import maxccut.internal.AtomicFile;
import maxccut.io.internal.coloring.AllowedReader;
import maxccut.io.internal.coloring.CostsReader;
import maxccut.io.internal.coloring.SolutionFile;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Offers;
import maxccut.io.internal.text.Source;

/**
 * Reads and writes coloring files. A file may hold colors from 0 or from 1, or spins ±1: one to a
 * line, all on one line, as a string of digits, or as {@code vertex color} pairs; or the vertices
 * of each side. For a QUBO or Ising model, the file holds the variables' values.
 */
public final class ColoringFiles {
  private ColoringFiles() {}

  /**
   * Reads a coloring of a graph with at most so many colors.
   *
   * @throws InputException if the file is unreadable, malformed, or fits another graph
   */
  public static Coloring read(Path file, GraphFile graph, int colorCount) {
    return read(file, graph, OptionalInt.of(colorCount), note -> {});
  }

  /**
   * Like {@link #read(Path, GraphFile, int)}, and says what it read.
   *
   * @param colorCount c, or empty to take it from the largest color in the file
   * @param notes receives a phrase for each thing of note, such as a title that was skipped
   */
  public static Coloring read(
      Path file, GraphFile graph, OptionalInt colorCount, Consumer<String> notes) {
    return read(Source.of(file, graph.options()), graph, colorCount, notes);
  }

  /** Like {@link #read(Path, GraphFile, OptionalInt, Consumer)}, from a stream with a name. */
  public static Coloring read(
      InputStream in,
      String name,
      GraphFile graph,
      OptionalInt colorCount,
      Consumer<String> notes) {
    return read(Source.of(in, name, graph.options()), graph, colorCount, notes);
  }

  /**
   * Reads rows of a vertex and the colors that it may have, or of a model's variable and its value.
   *
   * @param colorCount c, or empty to allow any
   * @param notes receives a phrase for each thing of note
   * @return for each vertex that the file names, its colors from 0; for a model, the variable's
   *     values, which are 0 and 1 or else −1 and +1
   * @throws InputException if the file is unreadable, malformed, or fits another graph
   */
  public static Map<Integer, Set<Integer>> readAllowed(
      Path file, GraphFile graph, OptionalInt colorCount, Consumer<String> notes) {
    colorCount.ifPresent(Limits::checkColors);
    QuadraticModel model = graph.model().orElse(null);
    return read(
        Source.of(file, graph.options()),
        notes,
        (source, said) ->
            model == null
                ? new AllowedReader(source, graph.names(), colorCount, said).colors()
                : new AllowedReader(source, model.form().variables(), OptionalInt.empty(), said)
                    .values(model.low()));
  }

  /**
   * Reads rows of a vertex, a color and a cost. The arguments are those of {@link #readAllowed}.
   *
   * @return for each vertex that the file names, its costs by color, from 0
   */
  public static Map<Integer, Map<Integer, BigDecimal>> readCosts(
      Path file, GraphFile graph, OptionalInt colorCount, Consumer<String> notes) {
    return read(
        Source.of(file, graph.options()),
        notes,
        (source, said) -> new CostsReader(source, graph.names(), said).costs(colorCount));
  }

  /** Writes {@link #text} in UTF-8. The file appears whole or not at all. */
  public static void write(Path file, GraphFile graph, Coloring coloring) throws IOException {
    AtomicFile.write(file, text(graph, coloring));
  }

  /**
   * Returns a line for each vertex with its color from 1. Unless the graph's file numbers the
   * vertices 1 to n, the vertex's name comes first.
   *
   * @throws IllegalArgumentException if the coloring has another number of vertices
   */
  public static String text(GraphFile graph, Coloring coloring) {
    StringBuilder text = new StringBuilder();
    if (graph.model().isPresent()) {
      Map<String, Integer> values = graph.model().get().assignment(coloring);
      values.forEach((name, value) -> text.append(Fields.quoteIfNeeded(name) + " " + value + "\n"));
      return text.toString();
    }
    VertexNames names = graph.names();
    if (coloring.vertexCount() != names.count()) {
      throw new IllegalArgumentException(
          "the coloring has " + coloring.vertexCount() + " vertices, the graph " + names.count());
    }
    for (int v = 0; v < names.count(); v++) {
      if (!names.isRangeFrom(1)) {
        text.append(Fields.quoteIfNeeded(names.nameOf(v))).append(' ');
      }
      text.append(coloring.colorOf(v) + 1).append('\n');
    }
    return text.toString();
  }

  private static Coloring read(
      Source source, GraphFile graph, OptionalInt colorCount, Consumer<String> notes) {
    colorCount.ifPresent(Limits::checkColors);
    QuadraticModel model = graph.model().orElse(null);
    SolutionFile.ColoredGraph subject =
        model == null
            ? new SolutionFile.ColoredGraph(
                graph.names(),
                colorCount,
                entries -> entries.toColoring(colorCount),
                coloring -> graph.toUserUnits(graph.graph().value(coloring)))
            : new SolutionFile.ColoredGraph(
                model.form().variables(),
                OptionalInt.of(2),
                entries -> model.coloring(entries.toValues(model.low())),
                model::objective);
    return read(source, notes, (text, said) -> new SolutionFile(text, subject).read(said));
  }

  /**
   * We write UTF-8 whatever the graph's encoding is, so that applies only to a file in no UTF-8.
   */
  private static <T> T read(
      Source source, Consumer<String> notes, BiFunction<Source, Consumer<String>, T> reader) {
    List<String> said = new ArrayList<>();
    T found =
        Offers.read(
            source,
            given -> {
              Source plain = given.with(ReadFlag.ENCODING, "");
              return reader.apply(
                  given.has(ReadFlag.ENCODING) && plain.isText() ? plain : given, said::add);
            });
    said.forEach(notes);
    return found;
  }
}
