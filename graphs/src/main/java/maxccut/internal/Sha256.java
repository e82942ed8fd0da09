package maxccut.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import maxccut.graph.WeightedGraph;

/** SHA-256 checksums, in lowercase hex. */
public final class Sha256 {
  private Sha256() {}

  /** Returns the checksum of a text in UTF-8. */
  public static String of(String text) {
    return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
  }

  /**
   * Returns the checksum of a graph's canonical text: the line {@code n m}, then {@code u v w} for
   * each edge, with {@code 1 <= u < v}, sorted by u and then v. Every line ends in LF.
   */
  public static String of(WeightedGraph graph) {
    MessageDigest digest = newDigest();
    digest.update((graph.vertexCount() + " " + graph.edgeCount() + "\n").getBytes(UTF_8));
    graph.forEachEdge(
        (u, v, w) -> digest.update(((u + 1) + " " + (v + 1) + " " + w + "\n").getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
