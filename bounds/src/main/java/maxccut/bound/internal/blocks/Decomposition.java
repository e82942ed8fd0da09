package maxccut.bound.internal.blocks;

import java.util.List;
import java.util.function.Consumer;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.PresolveCheck;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Block;
import maxccut.internal.presolve.Merging;
import maxccut.internal.presolve.Presolve;
import maxccut.internal.presolve.PresolveStep;
import maxccut.internal.presolve.Presolved;
import maxccut.internal.presolve.Splitting;
import maxccut.search.Deadline;

/**
 * A presolved graph whose steps the checker has followed, and found to lead to the same blocks and
 * the same constant. So bounds on the blocks give one on the graph.
 */
public final class Decomposition {
  /** The most of the time for presolve. Checking and writing its steps take about as long again. */
  private static final double PRESOLVE_SHARE = 0.2;

  private final WeightedGraph graph;
  private final CanonicalGraph canonical;
  private final int c;
  private final Presolved presolved;
  private final Consumer<ProofEntry> certificate;

  /** Checks the steps and the blocks, and hands their entries to the certificate. */
  public Decomposition(
      WeightedGraph graph, int c, Presolved presolved, Consumer<ProofEntry> certificate) {
    this.graph = graph;
    this.canonical = CheckerBridge.canonical(graph);
    this.c = c;
    this.presolved = presolved;
    this.certificate = certificate;
    try {
      if (!isOneTree(presolved)) {
        follow(new PresolveCheck(canonical, c));
      } else if (presolved.blocks().isEmpty()) {
        certificate.accept(new TreeEntry.Leaf(0, 0, Pieces.NONE));
      }
    } catch (Refusal refusal) {
      throw new IllegalStateException(
          "the checker refused our own presolve: " + refusal.getMessage(), refusal);
    }
  }

  /** Presolves within a share of the time. */
  public static Presolved presolve(WeightedGraph graph, int c, Deadline deadline) {
    return Presolve.run(graph, c, deadline.share(PRESOLVE_SHARE));
  }

  /** Tells whether presolve found nothing, so that the certificate is a tree for the graph. */
  private static boolean isOneTree(Presolved presolved) {
    return presolved.isUnchanged() || (presolved.steps().isEmpty() && presolved.blocks().isEmpty());
  }

  WeightedGraph graph() {
    return graph;
  }

  int colorCount() {
    return c;
  }

  Presolved presolved() {
    return presolved;
  }

  List<Block> blocks() {
    return presolved.blocks();
  }

  /** Hands an entry of a block's tree to the certificate. Safe for many threads. */
  synchronized void add(int block, TreeEntry entry) {
    certificate.accept(isOneTree(presolved) ? entry : new InBlock(block, entry));
  }

  /** Returns the bound on the graph, from the sum over the blocks of unit times bound. */
  long bound(long ofBlocks) {
    return PresolveCheck.bound(canonical, c, presolved.constant(), ofBlocks);
  }

  /** Returns the least that the blocks' colorings lift to, from the sum of unit times value. */
  long value(long ofBlocks) {
    return Math.floorDiv(presolved.constant() + ofBlocks + 1, 2);
  }

  private void follow(PresolveCheck check) throws Refusal {
    for (PresolveStep step : presolved.steps()) {
      ProofEntry entry = entryFor(step);
      check.accept(entry);
      certificate.accept(entry);
    }
    for (Block block : presolved.blocks()) {
      CutOut entry = new CutOut(block.vertices(), block.unit());
      Refusal.unless(isSame(check.cutOut(entry), block.graph()), "it finds another block");
      certificate.accept(entry);
    }
    Refusal.unless(check.finish() == presolved.constant(), "it finds another constant");
  }

  private static ProofEntry entryFor(PresolveStep step) {
    if (step instanceof Merging tie) {
      return new Dominate(tie.gone(), tie.kept(), tie.opposite(), tie.cases());
    }
    if (step instanceof Splitting split) {
      return new SplitOff(split.vertex(), split.neighbors());
    }
    PresolveStep.Part part = ((PresolveStep.Subtraction) step).part();
    return new Reduce(part.ends(), part.weights(), part.cap());
  }

  private static boolean isSame(CanonicalGraph checked, WeightedGraph ours) {
    boolean same =
        checked.vertexCount() == ours.vertexCount() && checked.edgeCount() == ours.edgeCount();
    for (int e = 0; same && e < checked.edgeCount(); e++) {
      same = checked.weight(e) == ours.weightBetween(checked.smallerEnd(e), checked.largerEnd(e));
    }
    return same;
  }
}
