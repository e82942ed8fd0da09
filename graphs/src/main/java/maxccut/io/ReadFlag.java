package maxccut.io;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The options for reading, each declared once. The commands' flags, the keys of the line server and
 * Python's keyword arguments all follow from this table.
 */
public enum ReadFlag {
  FORMAT("FORMAT", "The graph's format: " + formats() + "."),
  HEADER("yes|no", "Whether a table's first row is a header."),
  COLUMNS(
      "U,V[,W[,S]]",
      "The columns or attributes with the ends, the weight and the sign, by name or from 1."),
  SIGNS("WORD=N,...", "What the words for signs mean, as in friend=1,enemy=-1,neutral=0."),
  MISSING("NUMBER", "The weight of an edge that lacks one."),
  REPEATS(
      "sum|once|shortest",
      "What a pair weighs that is listed more than once: the sum, its one weight, or the weight with the fewest decimals."),
  DECIMAL("point|comma", "The decimal mark in weights."),
  NAMES("numbers|text", "Whether 07 and 7 are one vertex, or names count exactly as written."),
  BIPARTITE(
      "yes|no",
      "Whether the two ends of an edge are vertices of different kinds, even where they have one name."),
  ENCODING("NAME", "The encoding of a file that is not in UTF-8, such as windows-1252."),
  IGNORE(
      "WHAT,...",
      "Read a file although something in it is not used: columns, comments, counts, keys, loops or value."),
  PROBLEM(
      "maxcut|clustering|modularity|qubo|ising",
      "A graph to cut, a graph whose positive edges attract and whose negative ones repel, a network to divide into communities, or a model over 0/1 or over -1/+1."),
  CONVENTION(
      "dimod|biqmac|orlib|mqlib",
      "A model's entries count once (dimod), or twice off the diagonal and are minimized (biqmac) or maximized (orlib, mqlib)."),
  MAXIMIZE("", "Maximize a model's objective (default: minimize)."),
  SYMMETRIC("", "A model's entry off the diagonal stands for its mirror too."),
  OFFSET("NUMBER", "The constant in a model's objective (default: the file's, or 0)."),
  SCALE(
      "NUMBER",
      "Multiply a model's entries and offset by this; -1 turns the sign convention (default: the file's, or 1)."),
  ORDER("file|sorted", "The order in which a bare list of colors takes named vertices."),
  CELLS("allowed|forbidden|ticks", "What the cells in the file of --allowed are."),
  FREE("MARK|none", "What stands for any color in the file of --allowed, such as 0.");

  private static final List<String> IGNORABLE =
      List.of("columns", "comments", "counts", "keys", "loops", "value");
  private static final int MOST_DIGITS = 1000;

  private final String label;
  private final String description;

  ReadFlag(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /**
   * Returns the flag with this {@link #key}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ReadFlag called(String key) {
    return Arrays.stream(values())
        .filter(flag -> flag.key().equals(key))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("no option for reading is called '" + key + "'"));
  }

  /** Returns its name, without dashes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the form of its value, which is empty for a switch. */
  public String label() {
    return label;
  }

  /** Returns a sentence on what it says. */
  public String description() {
    return description;
  }

  /** Returns whether it says how a model's entries make an objective. */
  public boolean isOfModels() {
    return compareTo(CONVENTION) >= 0 && compareTo(SCALE) <= 0;
  }

  /** Returns a value in its one spelling, which is empty if it leaves the matter to the file. */
  String checked(String value) {
    String word = value.strip().toLowerCase(Locale.ROOT);
    if (word.isEmpty() || (word.equals("auto") && this != FREE)) {
      return "";
    }
    try {
      return switch (this) {
        case FORMAT ->
            GraphFormat.valueOf(word.toUpperCase(Locale.ROOT)).name().toLowerCase(Locale.ROOT);
        case COLUMNS -> valid(value, areColumns(List.of(value.split(",", -1))));
        case SIGNS -> valid(value, word.matches("([^=,]+=\\s*([-+]?1|0)\\s*(,|$))+"));
        case MISSING, OFFSET, SCALE -> valid(word, isInRange(new BigDecimal(word)));
        case ENCODING -> Charset.forName(word).name().toLowerCase(Locale.ROOT);
        case IGNORE -> valid(word, IGNORABLE.containsAll(List.of(word.split(",", -1))));
        case MAXIMIZE, SYMMETRIC -> word.equals("false") ? "" : valid(word, word.equals("true"));
        case FREE -> word;
        default -> valid(word, List.of(label.split("\\|", -1)).contains(word));
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--%s takes %s, not '%.40s'".formatted(key(), expectation(), value), e);
    }
  }

  private String expectation() {
    return switch (this) {
      case FORMAT -> "one of " + formats();
      case COLUMNS -> "two to four different columns, " + label;
      case SIGNS -> "words with 1, -1 or 0, as in friend=1,enemy=-1";
      case MISSING, OFFSET -> "a number of at most " + MOST_DIGITS + " digits";
      case SCALE -> "a number other than 0, of at most " + MOST_DIGITS + " digits";
      case ENCODING -> "the name of an encoding";
      case IGNORE -> "some of " + String.join(",", IGNORABLE);
      case MAXIMIZE, SYMMETRIC -> "true or false";
      default -> label;
    };
  }

  private static String formats() {
    return Arrays.stream(GraphFormat.values())
        .skip(1)
        .map(format -> format.name().toLowerCase(Locale.ROOT))
        .collect(joining(", "));
  }

  private static String valid(String value, boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException(value);
    }
    return value;
  }

  private static boolean areColumns(List<String> columns) {
    return columns.size() >= 2
        && columns.size() <= 4
        && Set.copyOf(columns).size() == columns.size();
  }

  private boolean isInRange(BigDecimal number) {
    return Math.max(number.precision(), Math.abs((long) number.scale())) <= MOST_DIGITS
        && (this != SCALE || number.signum() != 0);
  }
}
