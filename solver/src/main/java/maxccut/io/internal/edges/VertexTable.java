package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the vertices of a file that does not say how many it has. While the file is read, each
 * name has a <em>code</em>: a small number stands for itself, and other texts count down from -1.
 */
public final class VertexTable {
  private final TextIndex texts = new TextIndex();
  private long[] textNumbers = new long[16];
  private boolean allNumbers = true;
  private boolean strings;

  /** Returns a table for a format that has strings, in which 01 and 1 are two vertices. */
  public static VertexTable ofStrings() {
    VertexTable table = new VertexTable();
    table.strings = true;
    return table;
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
    String text = VertexNames.normalize(name);
    if (text.length() != name.length()) {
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
    String twins = allNumbers ? twoSpellings(declared, edges) : null;
    if (twins != null) {
      edges.note(twins + (strings ? " are two vertices" : " taken as one vertex"));
    }
    return allNumbers && (twins == null || !strings)
        ? ascending(declared, edges)
        : byAppearance(declared.clone(), edges);
  }

  /** Returns two names in use that spell one number, for a message. */
  private @Nullable String twoSpellings(int[] declared, EdgeList edges) {
    Map<Long, Integer> codeOfNumber = new HashMap<>();
    for (int index = 0; index < texts.size(); index++) {
      if (!texts.get(index).equals(Long.toString(textNumbers[index]))) {
        codeOfNumber.putIfAbsent(textNumbers[index], -index - 1);
      }
    }
    if (codeOfNumber.isEmpty()) {
      return null;
    }
    return used(declared, edges)
        .filter(code -> codeOfNumber.getOrDefault(numberOf(code), code) != code)
        .mapToObj(
            code ->
                quote(nameOf(codeOfNumber.getOrDefault(numberOf(code), code)))
                    + " and "
                    + quote(nameOf(code)))
        .findFirst()
        .orElse(null);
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
    if (!vertexOfNumber.isEmpty() && !allNumbers) {
      String example = texts().filter(t -> !Numbers.isWhole(t)).findFirst().orElseThrow();
      edges.note("some names are numbers, but not " + Wording.quote(example));
    }
    noteLookalikes(names, edges);
    return VertexNames.texts(names.toArray(String[]::new));
  }

  /** Such names stay two vertices, but one of them is often a typing error. */
  private void noteLookalikes(List<String> names, EdgeList edges) {
    Map<String, String> byLowercase = new HashMap<>();
    for (String name : names) {
      String lowercase = name.toLowerCase(Locale.ROOT);
      if (!lowercase.equals(name)) {
        String other = texts.indexOf(lowercase) >= 0 ? lowercase : byLowercase.put(lowercase, name);
        if (other != null) {
          edges.note(Wording.quote(other) + " and " + Wording.quote(name) + " are two vertices");
          return;
        }
      }
    }
  }

  private static IntStream used(int[] declared, EdgeList edges) {
    return IntStream.concat(Arrays.stream(declared), edges.ends());
  }

  private static boolean isPadded(String text) {
    return text.startsWith("0") && text.chars().allMatch(Character::isDigit);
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
