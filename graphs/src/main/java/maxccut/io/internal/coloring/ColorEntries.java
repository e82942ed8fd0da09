package maxccut.io.internal.coloring;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import maxccut.graph.Coloring;
import maxccut.io.Limits;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.Wording;

/**
 * What a file says of each vertex, before it is known whether that counts from 0, from 1 or in
 * spins.
 */
public final class ColorEntries {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+\u2212]?(\\d{1,40}([.,]\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  /** Solvers of integer programs allow 1e-5 by default. */
  private static final double TOLERANCE = 1.0001e-4;

  record ColorEntry(String color, long line) {}

  private final Source source;
  private final ColorEntry[] entries;

  /** Whether the file groups the vertices, and does not say which group is which value. */
  private final boolean unnamedSides;

  ColorEntries(Source source, ColorEntry[] entries, boolean unnamedSides) {
    this.source = source;
    this.entries = entries;
    this.unnamedSides = unnamedSides;
  }

  public Coloring toColoring(OptionalInt colorCount) {
    int[] colors = toColors(colorCount);
    int used = Arrays.stream(colors).max().orElse(0) + 1;
    return Coloring.of(colorCount.orElse(Math.max(2, used)), colors);
  }

  boolean countsFromZero() {
    return Arrays.stream(entries).anyMatch(entry -> number(entry) == 0);
  }

  /** Returns the colors from 0. */
  int[] toColors(OptionalInt colorCount) {
    long[] numbers = Arrays.stream(entries).mapToLong(this::number).toArray();
    boolean spins = Arrays.stream(numbers).allMatch(number -> Math.abs(number) == 1);
    int first = countsFromZero() ? 0 : 1;
    boolean signed = spins && Arrays.stream(numbers).anyMatch(number -> number < 0);
    boolean clusters = source.options().isClustering() || source.options().isModularity();
    int allowed = colorCount.orElse(Math.max(Limits.MAX_COLORS, clusters ? entries.length : 0));
    int[] colors = new int[entries.length];
    for (int v = 0; v < colors.length; v++) {
      long color = signed ? (numbers[v] + 1) / 2 : numbers[v] - first;
      if (color < 0 || color >= allowed) {
        throw source.error(
            entries[v].line(),
            "the color %s is outside %s..%s, the range for %s colors"
                .formatted(numbers[v], first, first + allowed - 1, allowed));
      }
      colors[v] = (int) color;
    }
    return colors;
  }

  /** Returns the values of a model's variables, each of which must be {@code low} or 1. */
  public int[] toValues(int low) {
    if (unnamedSides) {
      throw source.error(
          "this lists sides, and does not say which has the value 1; give each variable's value");
    }
    int[] values = new int[entries.length];
    for (int v = 0; v < values.length; v++) {
      long value = number(entries[v]);
      if (value != low && value != 1) {
        throw source.error(
            entries[v].line(), "a variable of this model is " + low + " or 1, not " + value);
      }
      values[v] = (int) value;
    }
    return values;
  }

  /** Returns an entry that is whole only within a solver's tolerance, if there is one. */
  Optional<String> inexact() {
    return Arrays.stream(entries)
        .map(ColorEntry::color)
        .filter(color -> !Numbers.isWhole(color) && nearWhole(color) != Numbers.NONE)
        .findFirst();
  }

  private static long nearWhole(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return Numbers.NONE;
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
    return Math.abs(value) < 1e9 && Math.abs(value - Math.rint(value)) <= TOLERANCE
        ? Math.round(value)
        : Numbers.NONE;
  }

  static boolean isBoolean(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  private long number(ColorEntry entry) {
    String color = entry.color();
    if (isBoolean(color)) {
      return color.equalsIgnoreCase("true") ? 1 : 0;
    }
    long number = Numbers.whole(color.equals("+") || color.equals("-") ? color + "1" : color);
    if (number == Numbers.NONE) {
      number = nearWhole(color);
    }
    if (number == Numbers.NONE) {
      throw source.error(
          entry.line(),
          color.isEmpty()
              ? "a color is missing"
              : "the color " + Wording.quote(color) + " is no whole number");
    }
    return number;
  }
}
