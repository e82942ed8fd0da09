package maxccut.io.internal.edges;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import maxccut.io.Limits;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * The edges as a file lists them, each with the weight {@code digits / 10^scale}, and the reader's
 * notes for the user.
 */
public final class EdgeList {
  private static final BigDecimal LARGEST_DIGITS = BigDecimal.valueOf(Long.MAX_VALUE);

  private static final MathContext FITS_LONG = new MathContext(18, RoundingMode.HALF_EVEN);
  private static final MathContext UPWARD = new MathContext(16, RoundingMode.UP);

  private static final long NOISY_DIGITS = 1_000_000_000_000L;
  private static final int MOST_REMARKS = 1000;

  private final List<String> notes = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private int[] ends = new int[32];
  private long[] digits = new long[16];
  private short[] scales = new short[16];
  private int size;
  private boolean weighted;
  private int unweighted;
  private BigDecimal lostDigits = BigDecimal.ZERO;

  /** Adds an edge for which the file gives no weight. It weighs 1. */
  public void add(int tail, int head) {
    unweighted++;
    append(tail, head, 1, 0);
  }

  /** Adds an edge that may have a weight. */
  public void addIfWeighed(int tail, int head, @Nullable BigDecimal weight) {
    if (weight == null) {
      add(tail, head);
    } else {
      add(tail, head, weight);
    }
  }

  /** Returns whether an edge was added without a weight. */
  public boolean lacksWeights() {
    return unweighted > 0;
  }

  /** Notes the edges without a weight, if others have one. */
  public void noteMissingWeights() {
    note(weighted ? unweighted : 0, "missing weight", "taken as 1");
  }

  public void add(int tail, int head, BigDecimal weight) {
    weighted = true;
    BigDecimal kept = weight;
    if (weight.precision() > FITS_LONG.getPrecision()) {
      kept = weight.stripTrailingZeros();
      if (kept.movePointRight(kept.scale()).abs().compareTo(LARGEST_DIGITS) > 0) {
        kept = weight.round(FITS_LONG);
        lose(kept.subtract(weight).abs());
      }
    }
    int scale = kept.scale();
    long number = kept.scaleByPowerOfTen(scale).longValueExact();
    while (number != 0 && number % 10 == 0) {
      number /= 10;
      scale--;
    }
    append(tail, head, number, scale);
  }

  public int size() {
    return size;
  }

  public int tail(int edge) {
    return ends[2 * edge];
  }

  public int head(int edge) {
    return ends[2 * edge + 1];
  }

  long digits(int edge) {
    return digits[edge];
  }

  int scale(int edge) {
    return scales[edge];
  }

  public boolean isWeighted() {
    return weighted;
  }

  public BigDecimal weight(int edge) {
    return BigDecimal.valueOf(digits[edge], scales[edge]);
  }

  /** Returns whether two weights are the same, but for printing noise past the twelfth digit. */
  boolean weighTheSame(int edge, int other) {
    if (digits[edge] == digits[other] && (scales[edge] == scales[other] || digits[edge] == 0)) {
      return true;
    }
    return Math.max(scales[edge], scales[other]) > 0
        && Math.max(Math.abs(digits[edge]), Math.abs(digits[other])) > NOISY_DIGITS
        && weight(edge)
                .subtract(weight(other))
                .abs()
                .scaleByPowerOfTen(12)
                .compareTo(weight(edge).abs())
            < 0;
  }

  /** Gives an edge the other's weight if that is spelled with fewer digits. */
  void takeShorterWeight(int edge, int other) {
    if (digits[other] == 0 || (scales[other] < scales[edge] && digits[edge] != 0)) {
      put(edge, tail(edge), head(edge), digits[other], scales[other]);
    }
  }

  /** Returns the sum of what was lost in cutting long weights down to 64 bits. */
  public BigDecimal lostDigits() {
    return lostDigits;
  }

  public void lose(BigDecimal amount) {
    lostDigits = lostDigits.add(amount, UPWARD);
  }

  /** Returns both ends of each edge, in the order of the file. */
  public IntStream ends() {
    return Arrays.stream(ends, 0, 2 * size);
  }

  /** Replaces each end, in the order of the file. */
  public void mapEnds(IntUnaryOperator replacement) {
    mapEnds(replacement, replacement);
  }

  public void mapEnds(IntUnaryOperator ofTails, IntUnaryOperator ofHeads) {
    for (int end = 0; end < 2 * size; end += 2) {
      ends[end] = ofTails.applyAsInt(ends[end]);
      ends[end + 1] = ofHeads.applyAsInt(ends[end + 1]);
    }
  }

  /** Removes the edges at the matching positions, and returns how many they were. */
  public int removeIf(IntPredicate unwanted) {
    int kept = 0;
    for (int edge = 0; edge < size; edge++) {
      if (!unwanted.test(edge)) {
        put(kept++, tail(edge), head(edge), digits[edge], scales[edge]);
      }
    }
    int removed = size - kept;
    size = kept;
    return removed;
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Notes a count with its noun, unless it is 0. */
  public void note(long count, String noun, String fate) {
    if (count > 0) {
      note(count + " " + noun + (count == 1 ? " " : "s ") + fate);
    }
  }

  public List<String> notes() {
    return notes;
  }

  /** Keeps text that stands around the edges, to be held against them once they are all read. */
  public void remark(Remark remark) {
    if (remarks.size() < MOST_REMARKS) {
      remarks.add(remark);
    }
  }

  /** Keeps the titles above a table, and notes that they are no data. */
  public void skipTitles(List<TextRow> titles) {
    titles.forEach(
        title -> remark(new Remark(String.join(" ", title.fields()), title.line(), false)));
    note(
        titles.size(),
        "title row",
        titles.isEmpty() ? "" : "skipped, from " + titles.get(0).quoted());
  }

  public List<Remark> remarks() {
    return remarks;
  }

  /** Returns how many edges have both ends at one vertex. */
  public int loopCount() {
    int loops = 0;
    for (int edge = 0; edge < size; edge++) {
      loops += tail(edge) == head(edge) ? 1 : 0;
    }
    return loops;
  }

  public boolean hasNegativeWeight() {
    for (int edge = 0; edge < size; edge++) {
      if (digits[edge] < 0) {
        return true;
      }
    }
    return false;
  }

  private void append(int tail, int head, long number, int scale) {
    if (size == digits.length) {
      if (size == Limits.MAX_EDGES) {
        throw new TooLargeException("over the limit of " + Limits.MAX_EDGES + " edges");
      }
      int capacity = Math.min(size + size / 2, Limits.MAX_EDGES);
      ends = Arrays.copyOf(ends, 2 * capacity);
      digits = Arrays.copyOf(digits, capacity);
      scales = Arrays.copyOf(scales, capacity);
    }
    put(size++, tail, head, number, scale);
  }

  private void put(int edge, int tail, int head, long number, int scale) {
    ends[2 * edge] = tail;
    ends[2 * edge + 1] = head;
    digits[edge] = number;
    scales[edge] = (short) scale;
  }

  /** The graph passes a limit. The caller adds the file's name to the message. */
  public static final class TooLargeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooLargeException(String message) {
      super(message);
    }
  }
}
