package maxccut.io.internal.detect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumSet;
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
import maxccut.io.internal.model.TermFiles;
import maxccut.io.internal.model.TermLiterals;
import maxccut.io.internal.model.Terms;
import maxccut.io.internal.table.AdjacencyReader;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Sends a file to the reader of its format. */
public final class Readers {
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
    Terms terms = TermFiles.readIfMarked(source, options);
    GraphFormat format = options.format();
    if (terms == null) {
      format = format == GraphFormat.AUTO ? FormatDetection.byMarks(source) : format;
      boolean array = format == GraphFormat.MATRIX || format == GraphFormat.EDGES;
      if (format == GraphFormat.JSON
          || (array && FormatDetection.isLiteral(TextRows.sampleLines(source)))) {
        Literal document = LiteralGraphs.parse(source);
        terms = TermLiterals.read(document, source, options, model.problem() != null);
        if (terms == null) {
          return finish(
              LiteralGraphs.read(document, source, options, model.problem() != null),
              source,
              options,
              model);
        }
      }
    }
    if (terms != null) {
      return finish(terms, source, model);
    }
    boolean triplets =
        model.problem() != null
            && EnumSet.of(
                    GraphFormat.AUTO,
                    GraphFormat.EDGES,
                    GraphFormat.CSV,
                    GraphFormat.TSV,
                    GraphFormat.MATRIX)
                .contains(format);
    return finish(
        triplets ? TermFiles.readRows(source, options) : listing(format, source, options),
        source,
        options,
        model);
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
      return finish(
          new Terms(listing, Wording.title(listing.format()), null, BigDecimal.ZERO),
          source,
          model);
    }
    if (model.maximize() || model.symmetric()) {
      throw source.error(
          "--maximize and --symmetric are for a model; say which with --problem qubo or --problem ising");
    }
    return new LoadedInput(listing.load(source, options.repeats()), null);
  }

  private static LoadedInput finish(Terms terms, Source source, ModelOptions model) {
    CutForm form = terms.toCutForm(source, model);
    return new LoadedInput(form.graph(), form);
  }
}
