package maxccut.io.internal.edges;

import java.util.Arrays;
import java.util.List;
import maxccut.io.Limits;

/**
 * Numbers texts from 0 as they come. A large file looks up a name twice for each edge, and a {@code
 * HashMap} would miss the cache five times in each look-up; these two flat arrays miss twice.
 */
final class TextIndex {
  /** An entry starts with its text's index and length, in two characters each. */
  private static final int HEAD = 4;

  private static final int MOST_CHARACTERS = 2_000_000_000;

  /** Open addressing. A slot packs a text's hash and its entry's position; 0 is free. */
  private long[] slots = new long[64];

  private char[] entries = new char[256];
  private int[] positions = new int[16];
  private int end = 1;
  private int size;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads in prefetch
  private int touched;

  int size() {
    return size;
  }

  /** Returns a text's index, which for a new text is the former {@link #size}. */
  int add(String text) {
    int hash = hash(text);
    int slot = slotOf(text, hash);
    if (slots[slot] != 0) {
      return intAt((int) slots[slot]);
    }
    slots[slot] = (long) hash << 32 | append(text);
    if (2 * size > slots.length) {
      rehash();
    }
    return size - 1;
  }

  /**
   * Brings the entries of texts into the cache. In these short loops the processor waits for many
   * misses at once, whereas between look-ups it would wait for each in turn.
   */
  void prefetch(List<String> texts) {
    int[] at = new int[texts.size()];
    for (int i = 0; i < at.length; i++) {
      at[i] = hash(texts.get(i)) & (slots.length - 1);
    }
    for (int i = 0; i < at.length; i++) {
      at[i] = (int) slots[at[i]];
    }
    for (int i = 0; i < at.length; i++) {
      int last = Math.min(at[i] + HEAD + Math.min(texts.get(i).length(), 28), end) - 1;
      touched += entries[at[i]] + entries[last];
    }
  }

  /** Returns a text's index, or -1. */
  int indexOf(String text) {
    long slot = slots[slotOf(text, hash(text))];
    return slot == 0 ? -1 : intAt((int) slot);
  }

  String get(int index) {
    return new String(entries, positions[index] + HEAD, intAt(positions[index] + 2));
  }

  /** FNV-1a. Similar names collide far more often under {@link String#hashCode}. */
  private static int hash(String text) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private int slotOf(String text, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && holds((int) slots[slot], text))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int position, String text) {
    boolean same = intAt(position + 2) == text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = entries[position + HEAD + i] == text.charAt(i);
    }
    return same;
  }

  private int append(String text) {
    long needed = (long) end + HEAD + text.length();
    if (needed > MOST_CHARACTERS || size > Limits.MAX_VERTICES) {
      throw new EdgeList.TooLargeException(
          "over the limit of "
              + Limits.MAX_VERTICES
              + " vertices, or of 2 billion characters in their names");
    }
    if (needed > entries.length) {
      entries = Arrays.copyOf(entries, (int) Math.min(needed + needed / 2, MOST_CHARACTERS));
    }
    if (size == positions.length) {
      positions = Arrays.copyOf(positions, 2 * size);
    }
    int position = end;
    putInt(position, size);
    putInt(position + 2, text.length());
    text.getChars(0, text.length(), entries, position + HEAD);
    end = (int) needed;
    positions[size++] = position;
    return position;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long packed : old) {
      if (packed != 0) {
        int slot = (int) (packed >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = packed;
      }
    }
  }

  private int intAt(int position) {
    return entries[position] << 16 | entries[position + 1];
  }

  private void putInt(int position, int value) {
    entries[position] = (char) (value >>> 16);
    entries[position + 1] = (char) value;
  }
}
