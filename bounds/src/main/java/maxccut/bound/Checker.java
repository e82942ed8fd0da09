package maxccut.bound;

import maxccut.bound.internal.check.PiecesCheck;
import maxccut.bound.internal.check.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;

/** Verifies certificates, with none of the code that finds them. */
public final class Checker {
  private Checker() {}

  /** Tells whether a certificate proves its upper bound for the c-colorings of a graph. */
  public static Verdict check(WeightedGraph graph, int c, Certificate certificate) {
    try {
      Refusal.unless(
          certificate.graphSha256().equals(Sha256.of(graph)),
          "the certificate belongs to another graph");
      Refusal.unless(
          certificate.colorCount() == c,
          "the certificate is for c = " + certificate.colorCount() + ", not c = " + c);
      Refusal.unless(
          PiecesCheck.provedBound(graph, c, certificate.pieces(), Deadline.never())
              <= certificate.upperBound(),
          "the certificate claims more than its data prove");
      return new Verdict(true, "");
    } catch (Refusal refusal) {
      return new Verdict(false, String.valueOf(refusal.getMessage()));
    }
  }
}
