package maxccut.io.internal.edges;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What a file calls the vertices 0 to n - 1: a range of numbers, ascending numbers, or texts. */
public final class VertexNames {
  private static final Pattern LINE_BREAKS = Pattern.compile("[\\r\\n\\t]+");

  private static final Pattern WIDE_SPACE = Pattern.compile("\\h");

  private final int count;
  private final long first;
  private final long @Nullable [] numbers;
  private final String @Nullable [] texts;
  private final boolean numbered;
  private @Nullable VertexNames ids;
  private boolean declared;

  private VertexNames(
      int count,
      long first,
      long @Nullable [] numbers,
      String @Nullable [] texts,
      boolean numbered) {
    this.count = count;
    this.first = first;
    this.numbers = numbers;
    this.texts = texts;
    this.numbered = numbered;
  }

  public static VertexNames range(long first, int count) {
    return new VertexNames(count, first, null, null, true);
  }

  /** Takes ascending numbers, and their spellings if some have leading zeros. */
  public static VertexNames numbers(long[] numbers, String @Nullable [] spellings) {
    int count = numbers.length;
    long first = count == 0 ? 1 : numbers[0];
    boolean gaps = count > 0 && numbers[count - 1] - first != count - 1;
    return new VertexNames(count, first, gaps ? numbers : null, spellings, true);
  }

  public static VertexNames texts(String[] texts) {
    return new VertexNames(texts.length, 0, null, texts, false);
  }

  /** Returns these names, which are labels, together with the ids that the vertices also have. */
  public VertexNames withIds(String[] idOfVertex) {
    VertexNames both = new VertexNames(count, first, numbers, texts, numbered);
    both.ids = texts(idOfVertex);
    return both.declared();
  }

  /** Marks the order as one that the file has set, by a list of its vertices or by a matrix. */
  public VertexNames declared() {
    declared = true;
    return this;
  }

  /** Returns whether the order is any other than that in which edges happen to mention them. */
  public boolean hasOwnOrder() {
    return numbered || declared;
  }

  /** Returns the vertices' ids, if the file has them beside the labels that name the vertices. */
  public @Nullable VertexNames ids() {
    return ids;
  }

  /** Returns a name on one line, trimmed, with accents composed. */
  public static String normalize(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < ' ' || name.charAt(i) > '~') {
        String line = LINE_BREAKS.matcher(name).replaceAll(" ");
        return Fields.trim(Normalizer.normalize(line, Normalizer.Form.NFC));
      }
    }
    return Fields.trim(name);
  }

  /**
   * Also makes no-break spaces and their kin plain ones, which no reader of a table can tell apart.
   */
  static String withPlainSpaces(String name) {
    String text = normalize(name);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return WIDE_SPACE.matcher(text).replaceAll(" ");
      }
    }
    return text;
  }

  public int count() {
    return count;
  }

  public boolean isNumbered() {
    return numbered;
  }

  public boolean isRangeFrom(long start) {
    return numbered && numbers == null && first == start;
  }

  /** Returns the number of a vertex, if the vertices are numbered. */
  public long numberOf(int vertex) {
    return numbers == null ? first + vertex : numbers[vertex];
  }

  public String nameOf(int vertex) {
    if (vertex < 0 || vertex >= count) {
      throw new IllegalArgumentException("vertex " + vertex + " is outside 0.." + (count - 1));
    }
    return texts == null ? Long.toString(numberOf(vertex)) : texts[vertex];
  }

  /** Returns a function from a name to its vertex, which is negative for an unknown name. */
  public ToIntFunction<String> lookup() {
    if (numbered) {
      return name -> vertexNumbered(Numbers.whole(name));
    }
    Map<String, Integer> vertices = new HashMap<>();
    for (int v = 0; v < count; v++) {
      vertices.put(nameOf(v), v);
    }
    return name ->
        vertices.getOrDefault(normalize(name), vertices.getOrDefault(withPlainSpaces(name), -1));
  }

  /** Returns a few words on the names, or nothing for 1 to n. */
  String describe() {
    if (ids != null) {
      return "vertices named by their labels";
    }
    if (!numbered) {
      return "named vertices";
    }
    String span = "vertices numbered " + first + " to " + numberOf(count - 1);
    return isRangeFrom(1) ? "" : numbers == null ? span : span + " with gaps";
  }

  private int vertexNumbered(long number) {
    if (numbers != null) {
      return Arrays.binarySearch(numbers, number);
    }
    return number >= first && number <= numberOf(count - 1) ? (int) (number - first) : -1;
  }
}
