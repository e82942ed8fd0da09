package maxccut.internal;

import java.util.regex.Pattern;

/** The order of names in which g2 comes before g10. */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private NaturalOrder() {}

  /** Returns a text to sort by, which has each number's length before it. */
  public static String key(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(digits -> (1000 + digits.group(1).length()) + digits.group(1));
  }
}
