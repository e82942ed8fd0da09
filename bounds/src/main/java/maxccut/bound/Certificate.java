package maxccut.bound;

import java.util.List;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.TreeEntry;

/**
 * A claim that no c-coloring of a graph is worth more than some bound, with the data that prove it.
 * Only {@link Checker} tells whether they do.
 */
public final class Certificate {
  private final String graphSha256;
  private final int colorCount;
  private final long upperBound;
  private final List<ProofEntry> entries;

  Certificate(String graphSha256, int colorCount, long upperBound, List<ProofEntry> entries) {
    this.graphSha256 = graphSha256;
    this.colorCount = colorCount;
    this.upperBound = upperBound;
    this.entries = List.copyOf(entries);
  }

  /** Takes a tree of one leaf. */
  Certificate(String graphSha256, int colorCount, long upperBound, Pieces pieces) {
    this(graphSha256, colorCount, upperBound, List.of(new TreeEntry.Leaf(0, 0, pieces)));
  }

  /** Returns the c that the claim is about. */
  public int colorCount() {
    return colorCount;
  }

  /** Returns the bound that is claimed. */
  public long upperBound() {
    return upperBound;
  }

  String graphSha256() {
    return graphSha256;
  }

  List<ProofEntry> entries() {
    return entries;
  }
}
