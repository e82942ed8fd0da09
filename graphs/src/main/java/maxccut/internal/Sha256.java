package maxccut.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import maxccut.graph.WeightedGraph;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** SHA-256 checksums, in lowercase hex. */
public final class Sha256 {
  private Sha256() {}

  /** Returns the checksum of a text in UTF-8. */
  public static String of(String text) {
    return DigestUtils.sha256Hex(text);
  }

  /**
   * Returns the checksum of a graph's canonical text: the line {@code n m}, then {@code u v w} for
   * each edge, with {@code 1 <= u < v}, sorted by u and then v. Every line ends in LF.
   */
  public static String of(WeightedGraph graph) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    DigestUtils.updateDigest(digest, graph.vertexCount() + " " + graph.edgeCount() + "\n");
    graph.forEachEdge(
        (u, v, w) -> DigestUtils.updateDigest(digest, (u + 1) + " " + (v + 1) + " " + w + "\n"));
    return HexFormat.of().formatHex(digest.digest());
  }

  /**
   * Returns the checksum of a file, which may be larger than the heap, or null if it cannot be
   * read.
   */
  public static @Nullable String of(Path file) {
    try {
      return Files.isRegularFile(file) ? new DigestUtils("SHA-256").digestAsHex(file) : null;
    } catch (IOException e) {
      return null;
    }
  }
}
