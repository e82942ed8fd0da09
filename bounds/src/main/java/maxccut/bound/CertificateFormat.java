package maxccut.bound;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.json.CertificateWriter.Heading;
import maxccut.checker.internal.proof.CanonicalText;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.graph.WeightedGraph;

/**
 * Certificates as JSON, in which vertices and edges count from 1.
 *
 * <p>Its methods take {@code decimals}, the power of ten by which the user's weights were
 * multiplied to make them integers, so that {@code upperBound} stands in the user's units.
 */
public final class CertificateFormat {
  private CertificateFormat() {}

  /** Writes a certificate, and leaves the writer open. */
  public static void write(Certificate certificate, int decimals, Writer out) throws IOException {
    write(certificate, ClaimTerms.exact(decimals), out);
  }

  /** Does the same, and adds the margin of the terms to the claim. */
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
   * For a large tree, see {@link Checker#check(WeightedGraph, InputStream, int)}.
   *
   * @throws IllegalArgumentException if the text is no certificate
   */
  public static Certificate read(InputStream in, int decimals) throws IOException {
    CertificateReader reader = new CertificateReader(in);
    List<ProofEntry> entries = new ArrayList<>();
    for (ProofEntry entry = reader.next(); entry != null; entry = reader.next()) {
      entries.add(entry);
    }
    return new Certificate(
        reader.graphSha256(),
        reader.colorCount(),
        reader.upperBound(decimals, BigDecimal.ZERO),
        entries);
  }
}
