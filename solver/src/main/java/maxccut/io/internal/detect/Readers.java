package maxccut.io.internal.detect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import maxccut.io.GraphFormat;
import maxccut.io.ModelOptions;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.LoadedGraph;
import maxccut.io.internal.formats.DimacsReader;
import maxccut.io.internal.formats.DotReader;
import maxccut.io.internal.formats.GmlReader;
import maxccut.io.internal.formats.Graph6Lines;
import maxccut.io.internal.formats.MatrixMarketReader;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.formats.PajekReader;
import maxccut.io.internal.formats.XmlGraphReader;
import maxccut.io.internal.literal.Literal;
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
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Sends a file to the reader of its format. */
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

  private Readers() {}

  /** Reads a graph, or a QUBO or Ising model if the file or the options say that it is one. */
  public static LoadedInput read(Source source, ReadOptions options, ModelOptions model)
      throws IOException {
    try {
      return dispatch(source, options, model);
    } catch (EdgeList.TooLargeException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  /** A graph, with the model that it stands for if the file held one. */
  public record LoadedInput(LoadedGraph graph, @Nullable CutForm model) {}

  private static LoadedInput dispatch(Source source, ReadOptions options, ModelOptions model)
      throws IOException {
    Statements statements = new Statements(source, options, model);
    MarkedModels marks = new MarkedModels(source, options);
    Terms marked = marks.read(statements);
    if (marked != null) {
      return finish(marked, source, options, statements);
    }
    boolean terms = model.problem() != null;
    GraphFormat format = formatOf(source, options);
    Source data = source;
    if (terms && format == GraphFormat.JSON) {
      Remarks.readComments(source, statements, Remarks.COMMENT);
    } else if (terms && !WITH_ATTRIBUTES.contains(format)) {
      data =
          Remarks.readAroundRows(
              source,
              statements,
              format == GraphFormat.DIMACS ? Remarks.C_COMMENT : Remarks.COMMENT);
      format = formatOf(data, options);
    }
    Listing listing;
    if (format == GraphFormat.JSON) {
      Literal document = LiteralGraphs.parse(data);
      Terms literal = TermLiterals.read(document, data, options, statements);
      if (literal != null) {
        return finish(literal, data, options, statements);
      }
      listing = LiteralGraphs.read(document, data, options, terms);
    } else {
      listing =
          terms && TRIPLETS.contains(format)
              ? TripletReader.read(data, options)
              : listing(format, data, options);
    }
    if (terms) {
      return finish(termsOf(listing), data, options, statements);
    }
    marks.doubtAsGraph().ifPresent(listing.edges()::note);
    return finish(listing, data, options, model);
  }

  private static GraphFormat formatOf(Source source, ReadOptions options) throws IOException {
    return switch (options.format()) {
      case AUTO -> FormatDetection.byMarks(source);
      case MATRIX, EDGES ->
          FormatDetection.isLiteral(TextRows.sampleLines(source))
              ? GraphFormat.JSON
              : options.format();
      default -> options.format();
    };
  }

  private static Listing listing(GraphFormat format, Source source, ReadOptions options)
      throws IOException {
    return switch (format) {
      case AUTO -> FormatDetection.readRows(source, options);
      case RUDY, EDGES, CSV, TSV -> EdgeTableReader.read(source, options);
      case MATRIX -> requireNonNull(new TableChoice(source, options, false).otherThanEdges());
      case ADJLIST -> AdjacencyReader.read(source, options);
      case DIMACS -> DimacsReader.read(source, options);
      case METIS -> MetisReader.read(source, options);
      case MTX -> MatrixMarketReader.read(source, options);
      case GRAPHML, GEXF -> XmlGraphReader.read(source, options, format);
      case GML -> GmlReader.read(source, options);
      case DOT -> DotReader.read(source, options);
      case PAJEK -> PajekReader.read(source, options);
      case GRAPH6 -> Graph6Lines.readOnly(source);
      case JSON -> throw new IllegalStateException("literals are parsed before");
    };
  }

  /** Makes a graph or a model of what a reader found. */
  public static LoadedInput finish(
      Listing listing, Source source, ReadOptions options, ModelOptions model) {
    if (model.problem() != null) {
      return finish(termsOf(listing), source, options, new Statements(source, options, model));
    }
    if (!model.equals(ModelOptions.defaults())) {
      throw source.error(
          (model.maximize() || model.symmetric()
                  ? "--maximize and --symmetric"
                  : "--offset and --scale")
              + " are for a model; say which with --problem qubo or --problem ising");
    }
    return new LoadedInput(listing.load(source, options.repeats()), null);
  }

  private static LoadedInput finish(
      Terms terms, Source source, ReadOptions options, Statements statements) {
    CutForm form = terms.toCutForm(source, options, statements);
    return new LoadedInput(form.graph(), form);
  }

  private static Terms termsOf(Listing listing) {
    return new Terms(listing, Wording.title(listing.format()));
  }
}
