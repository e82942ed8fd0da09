package maxccut.io.internal.detect;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.GraphRules;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.LoadedGraph;
import maxccut.io.internal.edges.StatedCounts;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.formats.Syntax;
import maxccut.io.internal.literal.LiteralGraphs;
import maxccut.io.internal.model.CutForm;
import maxccut.io.internal.model.MarkedModels;
import maxccut.io.internal.model.Remarks;
import maxccut.io.internal.model.Statements;
import maxccut.io.internal.model.TermLiterals;
import maxccut.io.internal.model.Terms;
import maxccut.io.internal.model.TripletReader;
import maxccut.io.internal.table.AdjacencyReader;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Sends a file to the reader of its format, and what that finds to the rules for a graph or a
 * model.
 */
public final class Readers {
  private static final Set<GraphFormat> WITH_ATTRIBUTES =
      EnumSet.of(GraphFormat.GRAPHML, GraphFormat.GEXF, GraphFormat.GML, GraphFormat.DOT);

  /** The formats in which a model's linear term may be just {@code i q}. */
  private static final Set<GraphFormat> TRIPLETS =
      EnumSet.of(
          GraphFormat.AUTO,
          GraphFormat.EDGES,
          GraphFormat.CSV,
          GraphFormat.TSV,
          GraphFormat.MATRIX);

  /** A graph, with the model that it stands for if the file held one. */
  public record LoadedInput(LoadedGraph graph, @Nullable CutForm model) {}

  private Readers() {}

  /** Reads a graph, or a QUBO or Ising model if the file or the options say that it is one. */
  public static LoadedInput read(Source source) {
    try {
      return dispatch(source);
    } catch (EdgeList.TooLargeException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  private static LoadedInput dispatch(Source source) {
    Statements statements = new Statements(source);
    MarkedModels marks = new MarkedModels(source);
    Terms marked = marks.read(statements);
    if (marked != null) {
      return model(marked, source, statements);
    }
    boolean terms = source.isModel();
    GraphFormat format = formatOf(source);
    Source data = source;
    if (terms && format == GraphFormat.JSON) {
      Remarks.readComments(source, statements, Remarks.COMMENT);
    } else if (terms && !WITH_ATTRIBUTES.contains(format)) {
      data =
          Remarks.readAroundRows(
              source,
              statements,
              format == GraphFormat.DIMACS ? Remarks.C_COMMENT : Remarks.COMMENT);
      format = formatOf(data);
    } else if (!source.has(ReadFlag.PROBLEM)) {
      marks.refuseAsGraph();
    }
    Listing listing;
    if (format == GraphFormat.JSON) {
      Literal document = LiteralGraphs.parse(data);
      Terms literal = TermLiterals.read(document, data, statements);
      if (literal != null) {
        return model(literal, data, statements);
      }
      listing = LiteralGraphs.read(document, data);
    } else {
      listing =
          terms && TRIPLETS.contains(format) ? TripletReader.read(data) : listing(format, data);
    }
    if (listing.names().count() == 0) {
      throw source.error("the graph has no vertices");
    }
    return finish(listing, data, statements);
  }

  private static GraphFormat formatOf(Source source) {
    GraphFormat given = source.options().format();
    return switch (given) {
      case AUTO -> FormatDetection.byMarks(source);
      case MATRIX, EDGES, TRANSPOSED ->
          FormatDetection.isLiteral(source.sample()) ? GraphFormat.JSON : given;
      default -> given;
    };
  }

  private static Listing listing(GraphFormat format, Source source) {
    return switch (format) {
      case AUTO -> FormatDetection.readRows(source);
      case RUDY, EDGES, CSV, TSV -> EdgeTableReader.read(source);
      case MATRIX -> requireNonNull(TableChoice.otherThanEdges(source));
      case ADJLIST -> AdjacencyReader.read(source);
      case TRANSPOSED -> AdjacencyReader.readTransposed(source);
      case METIS -> MetisReader.read(source);
      default -> Syntax.of(format).orElseThrow().reader().apply(source);
    };
  }

  /** Makes a graph or a model of what a reader found, or of a program's rows. */
  public static LoadedInput finish(Listing listing, Source source) {
    return finish(listing, source, new Statements(source));
  }

  private static LoadedInput finish(Listing listing, Source source, Statements statements) {
    ReadOptions options = source.options();
    if (options.problem() != null) {
      return model(new Terms(listing, listing.format().title()), source, statements);
    }
    if (options.asksForModel()) {
      throw source
          .error("--convention, --maximize, --symmetric, --offset and --scale are for a model")
          .or(ReadFlag.PROBLEM, "qubo", "ising");
    }
    Listing split = options.has(ReadFlag.BIPARTITE, "yes") ? listing.asBipartite() : listing;
    StatedCounts.check(source, split);
    return new LoadedInput(GraphRules.apply(source, split), null);
  }

  private static LoadedInput model(Terms terms, Source source, Statements statements) {
    CutForm form = terms.toCutForm(source, statements);
    return new LoadedInput(form.graph(), form);
  }
}
