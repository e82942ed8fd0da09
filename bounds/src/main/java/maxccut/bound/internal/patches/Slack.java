package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.relax.Inequality;

/**
 * By how much a coloring misses the cap of an inequality, as a tree of sums over edges. No node is
 * ever negative, so a solver that is given the tree need not prove the inequalities in it again.
 */
sealed interface Slack {
  Slack ZERO = new OfEdge(0, 0);

  /** The size of the coefficient if the edge goes against its sign, and otherwise 0. */
  record OfEdge(int edge, int coefficient) implements Slack {}

  /** Two slacks, less a number that their sum is known to reach. Equal only to itself. */
  final class OfBoth implements Slack {
    final Slack left;
    final Slack right;
    final int unavoidable;

    private OfBoth(Slack left, Slack right, int unavoidable) {
      this.left = left;
      this.right = right;
      this.unavoidable = unavoidable;
    }
  }

  /** Adds up one or more slacks, which no coloring brings below {@code unavoidable} in all. */
  static Slack sum(List<Slack> terms, int unavoidable) {
    if (terms.size() == 1) {
      return unavoidable == 0 ? terms.get(0) : new OfBoth(terms.get(0), ZERO, unavoidable);
    }
    int half = terms.size() / 2;
    return new OfBoth(
        sum(terms.subList(0, half), 0), sum(terms.subList(half, terms.size()), 0), unavoidable);
  }

  static Slack of(Inequality inequality) {
    List<Slack> terms = new ArrayList<>();
    int unavoidable = -inequality.cap();
    for (int i = 0; i < inequality.edges().length; i++) {
      terms.add(new OfEdge(inequality.edges()[i], inequality.coefficients()[i]));
      unavoidable += Math.max(0, inequality.coefficients()[i]);
    }
    return sum(terms, unavoidable);
  }
}
