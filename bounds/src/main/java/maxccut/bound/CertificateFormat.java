package maxccut.bound;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.json.CertificateWriter.Heading;
import maxccut.checker.internal.proof.CanonicalText;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;

/** Certificates as JSON, in which vertices and edges count from 1. */
public final class CertificateFormat {
  private CertificateFormat() {}

  /** Writes a certificate with its claim in the user's terms, and leaves the writer open. */
  public static void write(Certificate certificate, ClaimTerms terms, Writer out)
      throws IOException {
    CertificateWriter.write(
        out,
        new Heading(certificate.graphSha256(), certificate.colorCount(), terms.cutForm()),
        terms.claimOf(certificate.upperBound()),
        certificate.entries());
  }

  /** Writes the text of a graph that its certificates refer to, and leaves the writer open. */
  public static void writeCanonicalText(WeightedGraph graph, Writer out) throws IOException {
    CanonicalText.write(CheckerBridge.canonical(graph), out);
  }

  /**
   * Reads a certificate into memory, without checking what it claims, and leaves the stream open.
   * For a large tree, see {@link Checker#check(WeightedGraph, InputStream, ClaimTerms)}.
   *
   * @throws IllegalArgumentException if the text is no certificate, or too large for the heap
   */
  public static Certificate read(InputStream in, ClaimTerms terms) throws IOException {
    try {
      CertificateReader reader = new CertificateReader(in, () -> false);
      List<ProofEntry> entries = new ArrayList<>();
      for (ProofEntry entry = reader.next(); entry != null; entry = reader.next()) {
        entries.add(entry);
      }
      return new Certificate(
          reader.graphSha256(),
          reader.colorCount(),
          reader.upperBound(terms.decimals(), terms.margin()),
          entries);
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }
}
