package maxccut.checker.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import maxccut.checker.internal.proof.ColorTree;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate of any version, one entry at a time. Version 1 is a tree of one leaf. All
 * methods throw {@link IllegalArgumentException} if the text is no certificate, and refuse only for
 * lack of time or memory.
 */
public final class CertificateReader {
  static final int VERSION = 4;
  private final JsonKeys top = new JsonKeys();
  private final JsonStream stream;
  private final int version;
  private boolean inTree;
  private @Nullable Leaf onlyLeaf;

  /** Reads as far as the tree. */
  public CertificateReader(InputStream in, BooleanSupplier timeIsUp) throws IOException, Refusal {
    try {
      stream = new JsonStream(in, timeIsUp);
      inTree = stream.readTop(top);
    } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
      throw invalid(e);
    }
    if (inTree && !Stream.of("formatVersion", "c", "graphSha256").allMatch(top::has)) {
      throw new IllegalArgumentException(
          "not a certificate: \"formatVersion\", \"c\" and \"graphSha256\" must come before \"nodes\"");
    }
    version = top.integer("formatVersion");
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException(
          "the certificate has format version "
              + version
              + "; only 1 to "
              + VERSION
              + " are known");
    }
    if (inTree != (version > 1)) {
      throw JsonKeys.malformed("nodes", version > 1 ? "a list" : "absent in version 1");
    }
    onlyLeaf = inTree ? null : new Leaf(0, 0, pieces(top));
  }

  public String graphSha256() {
    return top.text("graphSha256");
  }

  public int colorCount() {
    return top.integer("c");
  }

  /** Returns the next entry, or null after the last. */
  public @Nullable ProofEntry next() throws IOException, Refusal {
    if (!inTree) {
      Leaf leaf = onlyLeaf;
      onlyLeaf = null;
      return leaf;
    }
    try {
      JsonKeys entry = stream.nextEntry();
      if (entry != null) {
        return version == 2 ? treeEntry(entry) : anyEntry(entry);
      }
      inTree = stream.readTop(top);
      return null;
    } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
      throw invalid(e);
    }
  }

  /**
   * Returns the claim, after the last entry, as a bound on the graph of integers: less the margin
   * for rounded weights, scaled like them, and rounded down.
   */
  public long upperBound(int decimals, BigDecimal margin) {
    BigDecimal claim = claim();
    if (Math.abs((long) claim.scale()) <= JsonStream.MAX_DIGITS) {
      BigDecimal scaled =
          claim.subtract(margin).scaleByPowerOfTen(decimals).setScale(0, RoundingMode.FLOOR);
      if (scaled.toBigInteger().bitLength() < Long.SIZE) {
        return scaled.longValueExact();
      }
    }
    throw new IllegalArgumentException("not a certificate: \"upperBound\" is out of range");
  }

  /** Returns the claim as it is written, after the last entry. */
  public BigDecimal claim() {
    return top.decimal("upperBound");
  }

  private ProofEntry anyEntry(JsonKeys entry) {
    if (entry.has("reduce")) {
      return new Reduce(entry.indices("reduce"), entry.longs("weights"), entry.number("cap"));
    }
    if (entry.has("dominate")) {
      int[] pair = entry.pair("dominate");
      boolean opposite =
          entry.has("opposite") && entry.get("opposite", Boolean.class, "true or false");
      return new Dominate(
          pair[0], pair[1], opposite, entry.has("cases") ? entry.indices("cases") : new int[0]);
    }
    if (entry.has("split")) {
      return new SplitOff(entry.index("split"), entry.indices("neighbors"));
    }
    if (entry.has("cutOut")) {
      return new CutOut(entry.indices("cutOut"), entry.number("unit"));
    }
    return version == 3 || entry.has("block")
        ? new InBlock(entry.index("block"), treeEntry(entry))
        : treeEntry(entry);
  }

  private TreeEntry treeEntry(JsonKeys entry) {
    long node = entry.number("node");
    if (!entry.has("branch")) {
      return new Leaf(node, entry.integer("depth"), pieces(entry));
    }
    int[] pair = entry.pair("branch");
    return new Branch(node, pair[0], pair[1]);
  }

  private Pieces pieces(JsonKeys leaf) {
    boolean first = version == 1;
    List<Cycle> cycles =
        leaf.list(
            "cycles",
            first,
            cycle ->
                new Cycle(cycle.number("amount"), cycle.indices("vertices"), cycle.text("signs")));
    List<Patch> patches =
        leaf.list(
            "patches",
            first,
            patch ->
                new Patch(
                    patch.indices("vertices"), patch.indices("edges"), patch.longs("weights")));
    List<Hypermetric> inequalities =
        first ? List.of() : leaf.list("inequalities", false, CertificateReader::inequality);
    Matrix matrix = null;
    if (leaf.has("matrix")) {
      JsonKeys keys = leaf.get("matrix", JsonKeys.class, "an object");
      matrix =
          new Matrix(
              keys.longs("diagonal"),
              first || keys.has("offDiagonal") ? keys.longs("offDiagonal") : null,
              keys.indices("order"));
    }
    ColorTree search = null;
    if (version >= 4 && leaf.has("search")) {
      JsonKeys keys = leaf.get("search", JsonKeys.class, "an object");
      search =
          new ColorTree(
              keys.number("loss"), keys.ints("branches", 0, 1, "a list of numbers from 0"));
    }
    return new Pieces(leaf.integer("exponent"), cycles, patches, inequalities, matrix, search);
  }

  private static Hypermetric inequality(JsonKeys keys) {
    return new Hypermetric(
        keys.number("amount"),
        keys.indices("vertices"),
        keys.ints("coefficients", -Integer.MAX_VALUE, 0, "a list of 32-bit integers"));
  }

  private static IllegalArgumentException invalid(Exception cause) {
    String where =
        cause instanceof JsonProcessingException json && json.getLocation() != null
            ? " in line " + json.getLocation().getLineNr()
            : "";
    return new IllegalArgumentException("not a certificate: invalid JSON" + where, cause);
  }
}
