package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import maxccut.io.Problem;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions.Repeats;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.edges.StatedCounts;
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
  public CutForm toCutForm(Source source, Statements statements) {
    EdgeList entries = listing.edges();
    if (listing.names().count() == 0) {
      throw source.error("the model has no variables");
    }
    if (entries.lacksWeights()) {
      throw source.error("the entries of a model need values, as in 'i j q'");
    }
    addSideValues(source, statements);
    ObjectiveTerms objective = statements.join(listing);
    VariableChecks.check(source, listing, statements.isCountingKnown());
    StatedCounts.check(source, listing);
    return new CutForm(
        listing, title, withCounting(source, objective, statements.isCountingKnown()));
  }

  /**
   * Settles what the two entries of a pair mean. A QUBO is xᵀQx, in which both count. But Ising
   * energies are summed over i &lt; j about as often as over all i and j.
   */
  private ObjectiveTerms withCounting(Source source, ObjectiveTerms terms, boolean known) {
    Repeats rule = source.options().repeats();
    boolean half = listing.multiplicity() == Multiplicity.HALF_MATRIX;
    boolean once = rule == Repeats.ONCE || rule == Repeats.SHORTEST;
    if (!once
        && !terms.doubled()
        && !half
        && (terms.problem() == Problem.QUBO || known || rule == Repeats.SUM)) {
      return terms;
    }
    EdgeList entries = listing.edges();
    RepeatedEdges repeated = new RepeatedEdges(entries, listing.names().count());
    if (terms.problem() == Problem.ISING
        && !known
        && rule == Repeats.AUTO
        && (half || repeated.opposed() >= 0)) {
      throw source
          .error("the couplings stand in both triangles, so each pair may count once or twice")
          .or(ReadFlag.REPEATS, "once", "sum");
    }
    if (once && rule != Repeats.SHORTEST && repeated.conflict() >= 0) {
      throw source.error(
          "the entries of "
              + listing.pair(repeated.conflict())
              + " differ, so they cannot count as one");
    }
    boolean doubled = terms.doubled() || (half && !once);
    if (doubled
        && !once
        && repeated.count() > 0
        && (repeated.unmirrored() >= 0
            || 2L * repeated.count() + entries.loopCount() != entries.size())) {
      throw source.error(
          "where an entry stands for its mirror too, list each pair of variables once, or all of them in both orders with one value");
    }
    if (doubled || once) {
      entries.note(repeated.remove(), "repeat", "counted once");
    }
    return new ObjectiveTerms(
        terms.problem(), terms.maximize(), doubled, terms.offset(), terms.scale());
  }

  /** A model that was saved as a graph has its linear terms on the vertices. */
  private void addSideValues(Source source, Statements statements) {
    if (listing.sideValues().isEmpty()) {
      return;
    }
    ToIntFunction<String> variableNamed = listing.names().lookup();
    WeightParser numbers = new WeightParser(source);
    String linear = null;
    for (Listing.SideValue side : listing.sideValues()) {
      if (side.vertex() == null) {
        statements.attribute(side.name(), side.value(), 0);
      } else if (linear == null ? LINEAR.test(side.name()) : linear.equals(side.name())) {
        linear = side.name();
        int variable = variableNamed.applyAsInt(side.vertex());
        listing.edges().add(variable, variable, numbers.parse(side.value(), 1));
      } else {
        statements.unused(side.name(), "");
      }
    }
    numbers.finish();
    if (linear != null) {
      listing.edges().note("linear terms from the vertices' attribute " + quote(linear));
    }
  }
}
