package maxccut.io.internal.text;

/** Pieces of the readers' messages. */
public final class Wording {
  private static final int LONGEST_EXCERPT = 40;

  private Wording() {}

  /** Returns a piece of a file in quotes, on one line and short enough for a message. */
  public static String quote(String text) {
    String excerpt =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return "'" + excerpt.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ") + "'";
  }
}
