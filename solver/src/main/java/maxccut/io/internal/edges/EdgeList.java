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
import org.jspecify.annotations.Nullable;

/**
 * The edges as a file lists them, each with the weight {@code digits / 10^scale}, and the reader's
 * notes for the user.
 */
public final class EdgeList {
  private static final BigDecimal LARGEST_DIGITS = BigDecimal.valueOf(Long.MAX_VALUE);

  private static final MathContext FITS_LONG = new MathContext(18, RoundingMode.HALF_EVEN);
  private static final MathContext UPWARD = new MathContext(16, RoundingMode.UP);

  private final List<String> notes = new ArrayList<>();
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
        lostDigits = lostDigits.add(kept.subtract(weight).abs(), UPWARD);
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

  boolean weighTheSame(int edge, int other) {
    return digits[edge] == digits[other] && (scales[edge] == scales[other] || digits[edge] == 0);
  }

  public BigDecimal weight(int edge) {
    return BigDecimal.valueOf(digits[edge], scales[edge]);
  }

  /**
   * Returns whether two weights differ only as two printings of one real number do: past single
   * precision, or in the last digit of a number that has several.
   */
  boolean differByRounding(int edge, int other) {
    int fine = Math.max(scales[edge], scales[other]);
    int coarse = Math.min(scales[edge], scales[other]);
    double gap = weight(edge).subtract(weight(other)).abs().doubleValue();
    double share = gap / weight(edge).abs().max(weight(other).abs()).doubleValue();
    double inLastDigits = gap * Math.pow(10, fine);
    if (inLastDigits < 1.5) {
      return fine >= 3 || share <= (fine == 2 ? 0.05 : fine == 1 ? 0.01 : 0.001);
    }
    boolean cutShorter = coarse >= 1 && gap * Math.pow(10, coarse) < 1;
    return (fine >= 6 && share <= 3e-7)
        || (fine >= 1 && share <= 0.01 && (inLastDigits < 9.5 || cutShorter));
  }

  /** Gives an edge the other's weight if that is spelled with fewer digits. */
  void takeShorterWeight(int edge, int other) {
    if (scales[other] < scales[edge]) {
      put(edge, tail(edge), head(edge), digits[other], scales[other]);
    }
  }

  void clearWeight(int edge) {
    put(edge, tail(edge), head(edge), 0, 0);
  }

  /** Returns the sum of what was lost in cutting long weights down to 64 bits. */
  public BigDecimal lostDigits() {
    return lostDigits;
  }

  /** Returns both ends of each edge, in the order of the file. */
  public IntStream ends() {
    return Arrays.stream(ends, 0, 2 * size);
  }

  /** Replaces each end, in the order of the file. */
  public void mapEnds(IntUnaryOperator replacement) {
    for (int end = 0; end < 2 * size; end++) {
      ends[end] = replacement.applyAsInt(ends[end]);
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

  /** The graph passes a limit. {@link GraphFiles} adds the file's name to the message. */
  public static final class TooLargeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooLargeException(String message) {
      super(message);
    }
  }
}
