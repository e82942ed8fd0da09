package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;

/**
 * The entries of a model as a file lists them, with the linear ones as loops.
 *
 * @param title what the file was taken for
 */
public record Terms(Listing listing, String title) {
  private static final Predicate<String> LINEAR =
      Columns.named("(linear)?bias|h|(local|external)?field|linear");

  /** Makes a model of the entries, by what the file and the user say of them. */
  public CutForm toCutForm(Source source, ReadOptions options, Statements statements) {
    EdgeList entries = listing.edges();
    if (listing.names().count() == 0) {
      throw source.error("the model has no variables");
    }
    if (entries.lacksWeights()) {
      throw source.error("the entries of a model need values, as in 'i j q'");
    }
    addSideValues(source, options, statements);
    ObjectiveTerms objective = statements.join(listing);
    VariableChecks.check(source, listing);
    if (objective.doubled()) {
      dropMirrorImages(source);
    }
    return new CutForm(listing, title, objective, statements.reading(objective.doubled()));
  }

  /** A model that was saved as a graph has its linear terms on the vertices. */
  private void addSideValues(Source source, ReadOptions options, Statements statements) {
    if (listing.sideValues().isEmpty()) {
      return;
    }
    ToIntFunction<String> variableNamed = listing.names().lookup();
    WeightParser numbers = new WeightParser(source, options, false);
    String linear = null;
    for (Listing.SideValue side : listing.sideValues()) {
      if (side.vertex() == null) {
        statements.attribute(side.name(), side.value(), 1);
      } else if (linear == null ? LINEAR.test(side.name()) : linear.equals(side.name())) {
        linear = side.name();
        int variable = variableNamed.applyAsInt(VertexNames.normalize(side.vertex()));
        listing.edges().add(variable, variable, numbers.parse(side.value(), 1));
      } else {
        statements.unused(side.name());
      }
    }
    numbers.finish();
    if (linear != null) {
      statements.note("linear terms from the vertices' attribute " + quote(linear));
    }
  }

  /** Where both halves of a symmetric matrix are written out, each stands for the other. */
  private void dropMirrorImages(Source source) {
    EdgeList entries = listing.edges();
    RepeatedEdges repeated = new RepeatedEdges(entries, listing.names().count());
    if (repeated.count() > 0) {
      long loops =
          IntStream.range(0, entries.size())
              .filter(e -> entries.tail(e) == entries.head(e))
              .count();
      if (repeated.unmirrored() >= 0 || 2L * repeated.count() + loops != entries.size()) {
        throw source.error(
            "with --symmetric, list each pair of variables once, or all of them in both orders with one value");
      }
      repeated.removeFrom(entries);
    }
  }
}
