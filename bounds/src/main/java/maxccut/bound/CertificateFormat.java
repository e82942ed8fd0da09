package maxccut.bound;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.proof.ProofEntry;

/**
 * Certificates as JSON, in which vertices and edges count from 1.
 *
 * <p>Both methods take {@code decimals}, the power of ten by which the user's weights were
 * multiplied to make them integers, so that {@code upperBound} stands in the user's units.
 */
public final class CertificateFormat {
  private CertificateFormat() {}

  /** Writes a certificate, and leaves the writer open. */
  public static void write(Certificate certificate, int decimals, Writer out) throws IOException {
    CertificateWriter.write(
        out,
        certificate.graphSha256(),
        certificate.colorCount(),
        BigDecimal.valueOf(certificate.upperBound(), decimals),
        certificate.entries());
  }

  /**
   * Reads a certificate into memory, without checking what it claims, and leaves the stream open.
   * For a large tree, see {@link Checker#check(maxccut.graph.WeightedGraph, InputStream, int)}.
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
        reader.graphSha256(), reader.colorCount(), reader.upperBound(decimals), entries);
  }
}
