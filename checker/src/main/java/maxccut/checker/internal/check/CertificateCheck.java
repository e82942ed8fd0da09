package maxccut.checker.internal.check;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalText;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole certificate, one entry at a time. It is one tree for the graph, or steps that lead
 * to blocks with a tree each. A block is forgotten once its tree is closed. After a refusal this
 * object is of no further use.
 */
public final class CertificateCheck {
  private record OpenBlock(TreeCheck tree, long unit) {}

  private final CanonicalGraph graph;
  private final int c;
  private final BooleanSupplier timeIsUp;
  private final Map<Integer, OpenBlock> openBlocks = new HashMap<>();
  private @Nullable TreeCheck wholeTree;
  private @Nullable PresolveCheck steps;
  private int blockCount;
  private long ofClosedBlocks;

  /** Begins with what the certificate says before its entries. */
  public CertificateCheck(CanonicalGraph graph, String graphSha256, int c, BooleanSupplier timeIsUp)
      throws Refusal {
    Refusal.unless(
        graphSha256.equals(CanonicalText.sha256(graph)),
        "the certificate belongs to another graph");
    Refusal.unless(c >= 2, "at least 2 colors are needed");
    this.graph = graph;
    this.c = c;
    this.timeIsUp = timeIsUp;
  }

  public void accept(ProofEntry entry) throws Refusal {
    Refusal.ifTimeIsUp(timeIsUp);
    try {
      if (entry instanceof TreeEntry ofWhole) {
        wholeTree().accept(ofWhole);
      } else if (entry instanceof CutOut block) {
        TreeCheck tree = new TreeCheck(steps().cutOut(block), c, timeIsUp);
        openBlocks.put(blockCount++, new OpenBlock(tree, block.unit()));
      } else if (entry instanceof InBlock ofBlock) {
        acceptInBlock(ofBlock);
      } else {
        steps().accept(entry);
      }
    } catch (ArithmeticException e) {
      throw Refusal.overflow();
    }
  }

  private void acceptInBlock(InBlock entry) throws Refusal {
    OpenBlock block = openBlocks.get(entry.block());
    if (block == null) {
      throw new Refusal("an entry names block " + (entry.block() + 1) + ", which is not open");
    }
    block.tree.accept(entry.entry());
    if (block.tree.isClosed()) {
      openBlocks.remove(entry.block());
      ofClosedBlocks =
          Math.addExact(ofClosedBlocks, Math.multiplyExact(block.unit, block.tree.finish()));
    }
  }

  /** Returns the bound that the entries prove. */
  public long finish() throws Refusal {
    Refusal.unless(
        openBlocks.isEmpty(),
        "a leaf is missing: " + openBlocks.size() + " of the blocks are left open");
    try {
      return steps == null
          ? wholeTree().finish()
          : PresolveCheck.bound(graph, c, steps.finish(), ofClosedBlocks);
    } catch (ArithmeticException e) {
      throw Refusal.overflow();
    }
  }

  /**
   * Reads and checks the rest of a certificate, and returns the bound that its entries prove.
   *
   * @param decimals the graph's weights are the original ones times 10 to this power
   * @param margin the most by which rounding them has changed a value, in their original units
   * @throws Refusal also if the claim is below that bound, for the original weights
   */
  public static long check(
      CanonicalGraph graph,
      CertificateReader reader,
      int decimals,
      BigDecimal margin,
      BooleanSupplier timeIsUp)
      throws IOException, Refusal {
    CertificateCheck check =
        new CertificateCheck(graph, reader.graphSha256(), reader.colorCount(), timeIsUp);
    for (ProofEntry entry = reader.next(); entry != null; entry = reader.next()) {
      check.accept(entry);
    }
    long proved = check.finish();
    if (reader.upperBound(decimals, margin) < proved) {
      boolean ifExact = reader.upperBound(decimals, BigDecimal.ZERO) >= proved;
      BigDecimal least = BigDecimal.valueOf(proved, decimals).add(margin).stripTrailingZeros();
      throw new Refusal(
          "the certificate claims more than its data prove"
              + (ifExact ? ", except for rounded weights; for those as written, they" : "; they")
              + " give the bound "
              + least.toPlainString());
    }
    return proved;
  }

  private TreeCheck wholeTree() throws Refusal {
    Refusal.unless(steps == null, "after a step, a node must belong to a block");
    wholeTree = wholeTree == null ? new TreeCheck(graph, c, timeIsUp) : wholeTree;
    return wholeTree;
  }

  private PresolveCheck steps() throws Refusal {
    Refusal.unless(wholeTree == null, "a step follows a node of the whole graph");
    steps = steps == null ? new PresolveCheck(graph, c) : steps;
    return steps;
  }
}
