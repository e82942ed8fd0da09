package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a model as a file lists them, with the linear ones as loops.
 *
 * @param title what the file was taken for
 * @param problem what the file says that it is, if it does
 */
public record Terms(Listing listing, String title, @Nullable Problem problem, BigDecimal offset) {
  /** Joins what the file and the user say, and refuses if they disagree. */
  public CutForm toCutForm(Source source, ModelOptions options) {
    Problem kind = problem != null ? problem : requireNonNull(options.problem());
    if (options.problem() != null && options.problem() != kind) {
      throw source.error(
          "the file says that it is %s model; leave out --problem"
              .formatted(kind == Problem.QUBO ? "a QUBO" : "an Ising"));
    }
    if (options.symmetric() && problem != null) {
      throw source.error("in this format each entry counts once; leave out --symmetric");
    }
    EdgeList entries = listing.edges();
    if (listing.names().count() == 0) {
      throw source.error("the model has no variables");
    }
    if (entries.size() > 0 && !entries.isWeighted()) {
      throw source.error("the entries of a model need values, as in 'i j q'");
    }
    boolean doubled = options.symmetric() || listing.half();
    if (doubled) {
      dropMirrorImages(source);
    }
    String reading =
        doubled
            ? "each entry off the diagonal stands for its mirror too"
            : "each entry counts once (see --symmetric)";
    return new CutForm(this, kind, options.maximize(), doubled, reading);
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
