package maxccut.bound;

import java.io.IOException;
import java.io.InputStream;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.CertificateCheck;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** Verifies certificates, with none of the code that finds them. */
public final class Checker {
  private static final Verdict PROVED = new Verdict(true, "");

  private Checker() {}

  /** Tells whether a certificate proves its upper bound for the c-colorings of a graph. */
  public static Verdict check(WeightedGraph graph, int c, Certificate certificate) {
    try {
      CertificateCheck check =
          new CertificateCheck(
              CheckerBridge.canonical(graph), certificate.graphSha256(), c, () -> false);
      Refusal.unless(
          certificate.colorCount() == c,
          "the certificate is for c = " + certificate.colorCount() + ", not c = " + c);
      for (ProofEntry entry : certificate.entries()) {
        check.accept(entry);
      }
      Refusal.unless(
          check.finish() <= certificate.upperBound(),
          "the certificate claims more than its data prove");
      return PROVED;
    } catch (Refusal refusal) {
      return new Verdict(false, String.valueOf(refusal.getMessage()));
    }
  }

  /**
   * Checks a certificate while reading it, for the c that it names, in memory that does not grow
   * with its tree, and leaves the stream open. It refuses a claim that leaves no room for the
   * margin. The bounds that it returns are on the graph as given, without the margin.
   *
   * @throws IllegalArgumentException if the text is no certificate
   */
  public static CheckedClaim check(WeightedGraph graph, InputStream in, ClaimTerms terms)
      throws IOException {
    return check(graph, in, terms, Deadline.never());
  }

  /** Does the same until a deadline. A check that it ends has proved nothing. */
  public static CheckedClaim check(
      WeightedGraph graph, InputStream in, ClaimTerms terms, Deadline limit) throws IOException {
    Deadline deadline = limit.orInterrupt();
    int c = 0;
    try {
      CertificateReader reader = new CertificateReader(in, deadline::expired);
      c = reader.colorCount();
      long proved =
          CertificateCheck.check(
              CheckerBridge.canonical(graph),
              reader,
              terms.decimals(),
              terms.margin(),
              deadline::expired);
      return new CheckedClaim(
          PROVED, c, reader.upperBound(terms.decimals(), terms.margin()), proved);
    } catch (Refusal refusal) {
      return new CheckedClaim(
          new Verdict(false, String.valueOf(refusal.getMessage())),
          c,
          Long.MAX_VALUE,
          Long.MAX_VALUE);
    }
  }
}
