package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.ReadFlag;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/**
 * Numbers the vertices of a file that does not say how many it has. While the file is read, each
 * name has a <em>code</em>: a small number stands for itself, and other texts count down from -1.
 */
public final class VertexTable {
  private static final Pattern LIKE_BAD_NUMBER =
      Pattern.compile("(?is).*\\p{Nd}.*|nan|n/?a|<na>|null|none|[-+]?inf(inity)?|[-?.]");

  private final TextIndex texts = new TextIndex();
  private long[] textNumbers = new long[16];
  private boolean allNumbers = true;
  private final Source source;
  private final boolean strings;
  private final boolean asWritten;

  /** With {@code strings}, the format has strings, in which 01 and 1 are two vertices. */
  public VertexTable(Source source, boolean strings) {
    this.source = source;
    this.asWritten = source.options().has(ReadFlag.NAMES, "text");
    this.strings = strings || asWritten;
  }

  public int code(String name) {
    int small = Numbers.small(name);
    if (small >= 0 && (name.charAt(0) != '0' || name.length() == 1)) {
      return small;
    }
    int seen = texts.indexOf(name);
    if (seen >= 0) {
      return -seen - 1;
    }
    String text = asWritten ? VertexNames.normalize(name) : VertexNames.withPlainSpaces(name);
    if (!text.equals(name)) {
      return code(text);
    }
    int known = texts.size();
    int index = texts.add(text);
    if (index == known) {
      parse(index, text);
    }
    return -index - 1;
  }

  /** Speeds up the coming calls of {@link #code} for the ends of these rows. */
  public void prefetch(List<TextRow> rows, Columns columns) {
    if (texts.size() > 0) {
      List<String> names = new ArrayList<>(2 * rows.size());
      for (TextRow row : rows) {
        names.add(row.get(columns.tail()));
        names.add(row.get(columns.head()));
      }
      texts.prefetch(names);
    }
  }

  /** Returns the whole number that a code's name stands for, or {@link Numbers#NONE}. */
  public long numberOf(int code) {
    return code >= 0 ? code : textNumbers[-code - 1];
  }

  public String nameOf(int code) {
    return code >= 0 ? Integer.toString(code) : texts.get(-code - 1);
  }

  /**
   * Replaces the codes in the edges by vertices: in ascending order if all names are whole numbers,
   * and otherwise in the order of first appearance, starting with the declared ones.
   */
  public VertexNames number(int[] declared, EdgeList edges) {
    List<String> twins = allNumbers ? twoSpellings(declared, edges) : List.of();
    // A column of floats spells 7 as 7.0, but a leading zero may be part of a code.
    if (!strings && !source.has(ReadFlag.NAMES) && twins.stream().anyMatch(VertexTable::isPadded)) {
      throw source
          .error(
              quote(twins.get(0)) + " and " + quote(twins.get(1)) + " may be two vertices or one")
          .or(ReadFlag.NAMES, "text", "numbers");
    }
    return allNumbers && (twins.isEmpty() || !strings)
        ? ascending(declared, edges)
        : byAppearance(declared.clone(), edges);
  }

  /** Returns two names in use that spell one number, with a leading zero if any such have one. */
  private List<String> twoSpellings(int[] declared, EdgeList edges) {
    Map<Long, Integer> codeOfNumber = new HashMap<>();
    for (int index = 0; index < texts.size(); index++) {
      if (isPadded(texts.get(index))) {
        codeOfNumber.put(textNumbers[index], -index - 1);
      } else if (!texts.get(index).equals(Long.toString(textNumbers[index]))) {
        codeOfNumber.putIfAbsent(textNumbers[index], -index - 1);
      }
    }
    return (codeOfNumber.isEmpty() ? IntStream.empty() : used(declared, edges))
        .filter(code -> codeOfNumber.getOrDefault(numberOf(code), code) != code)
        .mapToObj(
            code -> List.of(nameOf(codeOfNumber.getOrDefault(numberOf(code), code)), nameOf(code)))
        .max(Comparator.comparing(pair -> isPadded(pair.get(0))))
        .orElse(List.of());
  }

  private void parse(int index, String text) {
    if (index == textNumbers.length) {
      textNumbers = Arrays.copyOf(textNumbers, 2 * index);
    }
    textNumbers[index] = Numbers.whole(text);
    allNumbers &= textNumbers[index] != Numbers.NONE;
  }

  private Stream<String> texts() {
    return IntStream.range(0, texts.size()).mapToObj(texts::get);
  }

  private VertexNames ascending(int[] declared, EdgeList edges) {
    int largest = used(declared, edges).max().orElse(0);
    if (texts.size() == 0 && largest / 4 <= edges.size() + declared.length) {
      int[] vertexOf = new int[largest + 1];
      used(declared, edges).forEach(code -> vertexOf[code] = 1);
      long[] numbers =
          IntStream.rangeClosed(0, largest).filter(i -> vertexOf[i] == 1).asLongStream().toArray();
      for (int v = 0; v < numbers.length; v++) {
        vertexOf[(int) numbers[v]] = v;
      }
      edges.mapEnds(code -> vertexOf[code]);
      return VertexNames.numbers(numbers, null);
    }
    long[] numbers = sortedDistinct(used(declared, edges).mapToLong(this::numberOf).toArray());
    edges.mapEnds(code -> Arrays.binarySearch(numbers, numberOf(code)));
    if (texts().noneMatch(VertexTable::isPadded)) {
      return VertexNames.numbers(numbers, null);
    }
    String[] spellings = Arrays.stream(numbers).mapToObj(Long::toString).toArray(String[]::new);
    for (String text : texts().toList()) {
      int vertex = Arrays.binarySearch(numbers, Numbers.whole(text));
      if (isPadded(text) && vertex >= 0) {
        spellings[vertex] = text;
      }
    }
    return VertexNames.numbers(numbers, spellings);
  }

  private VertexNames byAppearance(int[] declared, EdgeList edges) {
    List<String> names = new ArrayList<>();
    Map<Integer, Integer> vertexOfNumber = new HashMap<>();
    int[] vertexOfText = new int[texts.size()];
    Arrays.fill(vertexOfText, -1);
    IntUnaryOperator vertexOf =
        code -> {
          int next = names.size();
          if (code < 0 && vertexOfText[-code - 1] < 0) {
            vertexOfText[-code - 1] = next;
          }
          int vertex =
              code < 0 ? vertexOfText[-code - 1] : vertexOfNumber.computeIfAbsent(code, c -> next);
          if (vertex == next) {
            names.add(nameOf(code));
          }
          return vertex;
        };
    Arrays.setAll(declared, i -> vertexOf.applyAsInt(declared[i]));
    edges.mapEnds(vertexOf);

    if (!strings && 4 * texts.size() <= names.size()) {
      texts()
          .filter(text -> !Numbers.isWhole(text) && LIKE_BAD_NUMBER.matcher(text).matches())
          .findFirst()
          .ifPresent(
              text -> {
                throw source
                    .error(
                        "the vertices are numbers, but "
                            + quote(text)
                            + " is none; mend it, unless it is a name")
                    .or(ReadFlag.NAMES, "text");
              });
    }
    return VertexNames.texts(names.toArray(String[]::new));
  }

  private static IntStream used(int[] declared, EdgeList edges) {
    return IntStream.concat(Arrays.stream(declared), edges.ends());
  }

  private static boolean isPadded(String text) {
    return text.length() > 1 && text.startsWith("0") && text.chars().allMatch(Character::isDigit);
  }

  private static long[] sortedDistinct(long[] numbers) {
    Arrays.sort(numbers);
    int kept = 0;
    for (long number : numbers) {
      if (kept == 0 || numbers[kept - 1] != number) {
        numbers[kept++] = number;
      }
    }
    return Arrays.copyOf(numbers, kept);
  }
}
