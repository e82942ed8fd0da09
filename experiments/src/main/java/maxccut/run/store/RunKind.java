package maxccut.run.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What is run on an instance, in the order of running. */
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

  /** Returns the name used in files and messages. */
  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean needsStart() {
    return isClimb() || this == ILP2;
  }

  public boolean isClimb() {
    return this == LS || this == LS_PAPER;
  }

  public boolean isIlp() {
    return this == ILP1 || this == ILP2;
  }
}
