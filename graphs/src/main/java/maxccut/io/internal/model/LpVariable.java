package maxccut.io.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What the sections of an LP file say of a variable. Without bounds, it is at least 0. */
final class LpVariable {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** Null stands for no bound. */
  @Nullable BigDecimal lower = BigDecimal.ZERO;

  @Nullable BigDecimal upper;
  boolean binary;
  boolean integer;

  /** Returns whether its values are just 0 and 1. */
  boolean isBinary() {
    return (binary || integer) && is(least(), BigDecimal.ZERO) && is(most(), BigDecimal.ONE);
  }

  /** Returns its only value, if it has just one. */
  @Nullable BigDecimal fixedValue() {
    BigDecimal least = least();
    return least != null && is(most(), least) ? least : null;
  }

  private @Nullable BigDecimal least() {
    if (lower == null || (binary && lower.signum() < 0)) {
      return binary ? BigDecimal.ZERO : null;
    }
    return binary || integer ? lower.setScale(0, RoundingMode.CEILING) : lower;
  }

  private @Nullable BigDecimal most() {
    if (upper == null || (binary && upper.compareTo(TWO) >= 0)) {
      return binary ? BigDecimal.ONE : null;
    }
    return binary || integer ? upper.setScale(0, RoundingMode.FLOOR) : upper;
  }

  private static boolean is(@Nullable BigDecimal number, BigDecimal wanted) {
    return number != null && number.compareTo(wanted) == 0;
  }
}
