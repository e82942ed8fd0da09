package maxccut.io;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.LoadedGraph;
import maxccut.io.internal.edges.ScaledGraph;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.model.CutForm;
import maxccut.io.internal.model.ObjectiveTerms;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A graph or a model as it was read, in a form that no rule for reading files touches. A run folder
 * keeps one, so that its graph stays the same whatever a later release makes of the user's file.
 *
 * <p>The lines are {@value #MARK}; the numbers of names and edges, and how the names are used; the
 * names; any ids; the units or the objective; and a line {@code u v weight} for each edge or entry,
 * with vertices from 1.
 */
public final class GraphSnapshot {
  private static final String MARK = "maxccut snapshot 1";

  private GraphSnapshot() {}

  /** Writes a graph, and leaves the writer open. */
  public static void write(GraphFile file, Writer out) throws IOException {
    CutForm form = file.model().map(QuadraticModel::form).orElse(null);
    VertexNames names = form == null ? file.names() : form.variables();
    WeightedGraph graph = file.graph();
    out.write(
        "%s\n%s %s %s %s %s\n"
            .formatted(
                MARK,
                names.count(),
                form == null ? graph.edgeCount() : form.entries().size(),
                names.isNumbered(),
                names.hasOwnOrder(),
                names.ids() != null));
    for (VertexNames list : Stream.of(names, names.ids()).filter(Objects::nonNull).toList()) {
      for (int v = 0; v < names.count(); v++) {
        out.write(StringEscapeUtils.escapeJava(list.nameOf(v)) + "\n");
      }
    }
    if (form == null) {
      out.write(
          "GRAPH %s %s %s\n"
              .formatted(file.decimals(), file.roundingError(), file.conflictingWeight()));
      GraphFiles.writeEdges(graph, out);
      return;
    }
    ObjectiveTerms terms = form.terms();
    EdgeList entries = form.entries();
    out.write(
        "%s %s %s %s %s %s\n"
            .formatted(
                terms.problem(),
                terms.maximize(),
                terms.doubled(),
                terms.offset(),
                terms.scale(),
                entries.lostDigits()));
    for (int e = 0; e < entries.size(); e++) {
      out.write(
          (entries.tail(e) + 1) + " " + (entries.head(e) + 1) + " " + entries.weight(e) + "\n");
    }
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws InputException if the file is unreadable or damaged
   */
  public static GraphFile read(Path file) {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      if (!MARK.equals(in.readLine())) {
        throw new InputException(file + ": damaged, or from a newer maxccut");
      }
      String[] counts = fields(in);
      int n = Integer.parseInt(counts[0]);
      String[] texts = names(in, n);
      VertexNames plain =
          Boolean.parseBoolean(counts[2])
              ? VertexNames.numbers(
                  Arrays.stream(texts).mapToLong(Long::parseLong).toArray(), texts)
              : VertexNames.texts(texts);
      VertexNames names =
          Boolean.parseBoolean(counts[4])
              ? plain.withIds(names(in, n))
              : Boolean.parseBoolean(counts[3]) ? plain.declared() : plain;
      String[] terms = fields(in);
      int m = Integer.parseInt(counts[1]);
      return terms[0].equals("GRAPH") ? graph(in, names, m, terms) : model(in, names, m, terms);
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw e instanceof InputException ours ? ours : new InputException(file + ": damaged");
    }
  }

  private static GraphFile graph(BufferedReader in, VertexNames names, int m, String[] units)
      throws IOException {
    GraphBuilder builder = WeightedGraph.builder(names.count());
    for (int e = 0; e < m; e++) {
      String[] edge = fields(in);
      builder.addEdge(
          Integer.parseInt(edge[0]) - 1, Integer.parseInt(edge[1]) - 1, Long.parseLong(edge[2]));
    }
    ScaledGraph scaled =
        new ScaledGraph(builder.build(), Integer.parseInt(units[1]), new BigDecimal(units[2]));
    return new GraphFile(
        new LoadedGraph(scaled, names, new BigDecimal(units[3])), null, ReadOptions.defaults());
  }

  private static GraphFile model(BufferedReader in, VertexNames names, int m, String[] terms)
      throws IOException {
    EdgeList entries = new EdgeList();
    for (int e = 0; e < m; e++) {
      String[] entry = fields(in);
      entries.add(
          Integer.parseInt(entry[0]) - 1, Integer.parseInt(entry[1]) - 1, new BigDecimal(entry[2]));
    }
    entries.lose(new BigDecimal(terms[5]));
    ObjectiveTerms objective =
        new ObjectiveTerms(
            Problem.valueOf(terms[0]),
            Boolean.parseBoolean(terms[1]),
            Boolean.parseBoolean(terms[2]),
            new BigDecimal(terms[3]),
            new BigDecimal(terms[4]));
    return GraphFile.of(QuadraticModel.of(names, entries, objective));
  }

  private static String[] names(BufferedReader in, int n) throws IOException {
    List<String> names = new ArrayList<>();
    while (names.size() < n) {
      names.add(StringEscapeUtils.unescapeJava(line(in)));
    }
    return names.toArray(String[]::new);
  }

  private static String[] fields(BufferedReader in) throws IOException {
    return line(in).split(" ", -1);
  }

  private static String line(BufferedReader in) throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new EOFException("truncated");
    }
    return line;
  }
}
