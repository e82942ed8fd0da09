package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import maxccut.checker.internal.proof.ColorTree;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Leaf;

/**
 * Keeps a tree's entries from the certificate for as long as another method may win. The
 * certificate is a stream, and can have only one tree for a block.
 */
final class HeldEntries implements Consumer<TreeEntry> {

  private final Consumer<TreeEntry> certificate;
  private final long mostBytes;
  private final List<TreeEntry> held = new ArrayList<>();
  private volatile long bytes;
  private boolean released;

  HeldEntries(Consumer<TreeEntry> certificate, long mostBytes) {
    this.certificate = certificate;
    this.mostBytes = mostBytes;
  }

  @Override
  public synchronized void accept(TreeEntry entry) {
    if (released) {
      certificate.accept(entry);
    } else {
      held.add(entry);
      bytes += sizeOf(entry);
    }
  }

  long bytes() {
    return bytes;
  }

  boolean isFull() {
    return bytes > mostBytes;
  }

  /** Passes on what is held, and all that is to come. */
  synchronized void release() {
    held.forEach(certificate);
    held.clear();
    bytes = 0;
    released = true;
  }

  static long sizeOf(TreeEntry entry) {
    long size = BYTES_PER_PIECE;
    if (entry instanceof Leaf leaf) {
      ColorTree search = leaf.pieces().search();
      size += search == null ? 0 : (long) Integer.BYTES * search.branches().length;
      for (Cycle cycle : leaf.pieces().cycles()) {
        size += BYTES_PER_PIECE + (long) BYTES_PER_VERTEX * cycle.vertices().length;
      }
      for (Hypermetric inequality : leaf.pieces().inequalities()) {
        size += BYTES_PER_PIECE + (long) BYTES_PER_VERTEX * inequality.vertices().length;
      }
    }
    return size;
  }
}
