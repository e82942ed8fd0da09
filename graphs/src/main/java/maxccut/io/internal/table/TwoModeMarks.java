package maxccut.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds the signs that the two ends in an edge list are vertices of different kinds, such as users
 * and films. That matters only where both kinds are numbered alike.
 */
final class TwoModeMarks {
  /** KONECT's first line. Its second may count the edges. */
  private static final Pattern KONECT = Pattern.compile("(?i)%\\h*+(bip|a?sym)\\h++\\w++\\h*+");

  private static final Pattern WORDS =
      Pattern.compile("(?is).*(bipartite|(two|2).?mode|affiliation).*");
  private static final Predicate<String> KIND =
      Columns.named(
          "(user|item|movie|film|product|customer|author|paper|actor|person|group|event|student|course|job|worker|document|doc|word|term|tag|left|right)s?(id|no|nr)?");

  private TwoModeMarks() {}

  static Listing apply(Source source, Listing listing, @Nullable TextRow header, Columns ends) {
    List<Remark> remarks = listing.edges().remarks();
    boolean konect = !remarks.isEmpty() && KONECT.matcher(remarks.get(0).text()).matches();
    if (konect && remarks.size() > 1 && remarks.get(1).text().matches("%(\\h++\\d++){3}\\h*+")) {
      remarks.set(
          1,
          new Remark(
              remarks.get(1).text().split("\\h+", -1)[1] + " edges", remarks.get(1).line(), true));
    }
    if (source.has(ReadFlag.BIPARTITE)) {
      return listing;
    }
    if (konect) {
      return remarks.get(0).text().matches("(?i).*bip.*") ? listing.asBipartite() : listing;
    }
    boolean marked =
        remarks.stream().anyMatch(remark -> WORDS.matcher(remark.text()).matches())
            || (header != null
                && KIND.test(header.get(ends.tail()))
                && KIND.test(header.get(ends.head()))
                && !header.get(ends.tail()).equalsIgnoreCase(header.get(ends.head())));
    if (marked && listing.sharesNamesBetweenEnds()) {
      throw source
          .error(
              "the two ends of an edge may be of different kinds, so that a name in both columns is two vertices, or one")
          .or(ReadFlag.BIPARTITE, "yes", "no");
    }
    return listing;
  }
}
