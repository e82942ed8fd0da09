package maxccut.checker.internal.check;

import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalText;
import maxccut.checker.internal.proof.TreeEntry;

/** Checks a whole certificate, one entry at a time. After a refusal it is of no further use. */
public final class CertificateCheck {
  private final TreeCheck tree;

  /** Begins with what the certificate says before its entries. */
  public CertificateCheck(CanonicalGraph graph, String graphSha256, int c) throws Refusal {
    Refusal.unless(
        graphSha256.equals(CanonicalText.sha256(graph)),
        "the certificate belongs to another graph");
    Refusal.unless(c >= 2, "at least 2 colors are needed");
    tree = new TreeCheck(graph, c);
  }

  public void accept(TreeEntry entry) throws Refusal {
    tree.accept(entry);
  }

  /** Returns the bound that the entries prove, which must not be above the claim. */
  public long finish(long claim) throws Refusal {
    long proved = tree.finish();
    Refusal.unless(proved <= claim, "the certificate claims more than its data prove");
    return proved;
  }
}
