package maxccut.io.internal.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value in JSON, or as Python, NumPy or MATLAB print it. */
public sealed interface Literal {
  /** Returns the line on which it begins. */
  long line();

  /** Returns it as a vertex's name: a number or text as it is, and a tuple as Python prints it. */
  String name();

  /** Returns it with quotes around its strings, so that 1 and '1' differ. */
  default String withQuotes() {
    if (this instanceof Items tuple) {
      return tuple.items().stream()
          .map(Literal::withQuotes)
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return this instanceof Atom atom && atom.quoted() ? "'" + name() + "'" : name();
  }

  /** Returns whether it is None or null. */
  default boolean isNothing() {
    return this instanceof Atom atom
        && !atom.quoted()
        && (name().equals("None") || name().equals("null"));
  }

  /**
   * Returns it as an attribute's value. A tuple must not pass for a negative number in parentheses.
   */
  default String asValue() {
    return isNothing() ? "" : this instanceof Atom ? name() : "[" + name() + "]";
  }

  /** Returns whether a number stands anywhere in it. */
  default boolean hasNumbers() {
    return this instanceof Atom atom
        ? !atom.quoted() && Numbers.isNumber(name())
        : (this instanceof Dict dict ? dict.values() : ((Items) this).items())
            .stream().anyMatch(Literal::hasNumbers);
  }

  /** Returns whether a word is one of dimod's names for a binary quadratic model. */
  static boolean isModelClass(String word) {
    return word.endsWith("BinaryQuadraticModel") || word.endsWith("BQM");
  }

  /** A number, a text or a word such as True. */
  record Atom(String name, boolean quoted, long line) implements Literal {
    public static Atom of(Object number, long line) {
      return new Atom(number.toString(), false, line);
    }
  }

  /**
   * A list, a tuple or a set.
   *
   * @param bracket the one that opens it
   * @param caller the word before it, as in {@code tensor([1, 2])}, if any
   */
  record Items(List<Literal> items, char bracket, String caller, long line) implements Literal {
    @Override
    public String name() {
      return items.stream().map(Literal::name).collect(Collectors.joining(", ", "(", ")"));
    }

    public int size() {
      return items.size();
    }

    public Literal get(int index) {
      return items.get(index);
    }

    public boolean isFlat() {
      return items.stream().allMatch(Atom.class::isInstance);
    }

    /** Returns the names of its items, as the cells of a row. */
    public TextRow row() {
      return new TextRow(items.stream().map(Literal::name).toList(), line);
    }
  }

  /** A dict or a JSON object. */
  record Dict(List<Literal> keys, List<Literal> values, long line) implements Literal {
    @Override
    public String name() {
      return "{...}";
    }

    public int size() {
      return keys.size();
    }

    public void forEach(BiConsumer<Literal, Literal> entry) {
      for (int i = 0; i < keys.size(); i++) {
        entry.accept(keys.get(i), values.get(i));
      }
    }

    /** Returns the names of its keys, as the cells of a header. */
    public TextRow header() {
      return new TextRow(keys.stream().map(Literal::name).toList(), line);
    }

    /** Returns the name of a key's value, or the empty text. */
    public String text(String key) {
      return get(key) instanceof Atom atom ? atom.name() : "";
    }

    /** Returns the value of the first of these keys that it has, in any letter case. */
    public @Nullable Literal get(String... names) {
      for (String name : names) {
        for (int i = 0; i < keys.size(); i++) {
          if (keys.get(i) instanceof Atom key && key.name().equalsIgnoreCase(name)) {
            return values.get(i);
          }
        }
      }
      return null;
    }
  }
}
