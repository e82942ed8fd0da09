package maxccut.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;

/** The graphs of a graph6 or sparse6 file, which has one on each line. */
public final class Graph6Lines {
  public static final Syntax GRAPH6 =
      new Syntax(MarkPlace.ANYWHERE, file -> areCodes(file.sample()), Graph6Lines::readOnly);

  /** A graph's line, and the way to parse it. */
  public record CodedGraph(long line, Supplier<Listing> listing) {}

  /** Comments, and what nauty's generators report before and after their graphs. */
  private static final Pattern NO_GRAPH = Pattern.compile("|[#%].*|>[A-Z] .*");

  private final Source source;
  private final Lines lines;
  private boolean broken;

  private Graph6Lines(Source source) {
    this.source = source;
    this.lines = source.lines();
  }

  /**
   * Returns whether at least half of a file's first lines are codes, so that some may be damaged.
   */
  private static boolean areCodes(List<String> sample) {
    List<String> filled =
        sample.stream().filter(line -> !NO_GRAPH.matcher(line.strip()).matches()).toList();
    long codes = filled.stream().filter(Graph6Reader::isCode).count();
    // The rows of a table have several fields, and a word in its title may pass for a code.
    long rows = filled.stream().filter(line -> line.matches(".*\\S[\\s,;]+\\S.*")).count();
    return codes > rows && 2 * codes >= filled.size();
  }

  /** Returns whether a file is in this format, and has more than one graph. */
  public static boolean areSeveral(Source source, GraphFormat format) {
    boolean coded =
        format == GraphFormat.AUTO
            ? source.extension().matches("[gs]6") || areCodes(source.sample())
            : format == GraphFormat.GRAPH6;
    if (!coded) {
      return false;
    }
    try (Stream<CodedGraph> graphs = stream(source)) {
      return graphs.limit(2).count() == 2;
    }
  }

  /** Returns the graphs as the file is read. The stream must be closed. */
  public static Stream<CodedGraph> stream(Source source) {
    Graph6Lines graphs = new Graph6Lines(source);
    return Stream.iterate(graphs.next(), Optional::isPresent, last -> graphs.next())
        .map(Optional::orElseThrow)
        .onClose(graphs.lines::close);
  }

  private Optional<CodedGraph> next() {
    try {
      for (String line = broken ? null : lines.next(); line != null; line = lines.next()) {
        String code = line.strip();
        long number = lines.number();
        if (!NO_GRAPH.matcher(code).matches()) {
          return Optional.of(new CodedGraph(number, () -> Graph6Reader.read(source, code, number)));
        }
      }
      return Optional.empty();
    } catch (InputException e) {
      // No flag could take back the graphs that came before.
      broken = true;
      Supplier<Listing> failure =
          () -> {
            throw new InputException(e.reason());
          };
      return Optional.of(new CodedGraph(lines.number() + 1, failure));
    }
  }

  /** Reads a file that must hold one graph. */
  private static Listing readOnly(Source source) {
    List<CodedGraph> first;
    try (Stream<CodedGraph> graphs = stream(source)) {
      first = graphs.limit(2).toList();
    }
    if (first.isEmpty()) {
      throw source.error("the file has no graph in it");
    }
    Listing listing = first.get(0).listing().get();
    if (first.size() > 1) {
      throw source.error(
          "a graph6 or sparse6 file has a graph on each line; give one graph to a file");
    }
    return listing;
  }
}
