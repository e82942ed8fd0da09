package maxccut.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Source;

/**
 * How a format with marks of its own is recognized and read. Its reader has one as a public
 * constant with the name of its {@link GraphFormat}.
 *
 * @param place where the mark stands; the earlier one wins if a file shows several
 */
public record Syntax(
    MarkPlace place, Predicate<Opening> isMarked, Function<Source, Listing> reader) {
  /** From the surest to the least sure. */
  public enum MarkPlace {
    OWN_LINE,
    START,
    ANYWHERE
  }

  /**
   * The beginning of a file.
   *
   * @param sample its first lines that are neither blank nor comments
   */
  public record Opening(String text, List<String> sample) {
    boolean hasLine(Pattern start) {
      return text.lines().anyMatch(line -> start.matcher(line).lookingAt());
    }
  }

  /** Returns a format's syntax. The name keeps the public enum from depending on its readers. */
  public static Optional<Syntax> of(GraphFormat format) {
    if (format.reader().isEmpty()) {
      return Optional.empty();
    }
    try {
      Class<?> reader = Class.forName(Syntax.class.getPackageName() + "." + format.reader());
      return Optional.of((Syntax) reader.getField(format.name()).get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no reader for " + format, e);
    }
  }
}
