package maxccut.report.data;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods that have columns in {@code results.csv} and in the paper's tables. */
public enum RunKind {
  /** Makes the start coloring, or takes the one that the user gave. */
  MOH,
  /** Hill climbing from the start. */
  LS,
  /** The same with the paper's engine, beside that of {@link #LS}. */
  LS_PAPER,
  /** The ILP without the start. */
  ILP1,
  /** The ILP with the start. */
  ILP2,
  /** The default method of {@code solve}, from scratch. */
  SOLVE,
  /** A certified upper bound. */
  BOUND;

  /** Returns the kind of a method, or null if it has no columns. */
  public static @Nullable RunKind of(String method) {
    return Stream.of(values()).filter(kind -> kind.id().equals(method)).findFirst().orElse(null);
  }

  /** Returns the method's name. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isClimb() {
    return this == LS || this == LS_PAPER;
  }
}
