package maxccut.io.internal.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognizes numbers in fields. */
public final class Numbers {
  /** What {@link #whole} returns for a text that is no whole number. */
  public static final long NONE = Long.MIN_VALUE;

  /** Whole numbers also as spreadsheets, pandas and NumPy write them: 7.0, 7.000e+00. */
  private static final Pattern WHOLE =
      Pattern.compile("[-+]?(?:\\d{1,19}(?:[.,]0{0,30})?|\\d(?:[.,]\\d{1,30})?[eE][-+]\\d\\d)");

  private static final Pattern ANY =
      Pattern.compile("[-+\\u2212]?[.,]?\\d[\\d.,'\\u2019\\h]*+(?:[eEdD][-+]?\\d++)?");

  private static final Pattern WRAPPED =
      Pattern.compile(
          "(?i)(?:((?:np|numpy)\\.(?:float|u?int)\\d*+)\\(|\\((?=\\h*+[\\d.,]))([^()]++)\\)");

  private Numbers() {}

  /** Returns the value of up to nine plain digits, or else -1. */
  public static int small(String text) {
    if (text.isEmpty() || text.length() > 9) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Returns the value of a whole number, or {@link #NONE}. */
  public static long whole(String text) {
    int small = small(text);
    if (small >= 0) {
      return small;
    }
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return NONE;
    }
    String signed = text.replace('\u2212', '-');
    try {
      return WHOLE.matcher(signed).matches()
          ? new BigDecimal(signed.replace(',', '.')).longValueExact()
          : NONE;
    } catch (ArithmeticException e) {
      return NONE;
    }
  }

  public static boolean isWhole(String text) {
    return whole(text) != NONE;
  }

  /** Returns whether a text looks like a number, with either decimal mark. */
  public static boolean isNumber(String text) {
    return ANY.matcher(unwrapped(text)).matches();
  }

  /** Returns a number without NumPy's {@code np.float64(…)}, and an accountant's (3) as -3. */
  public static String unwrapped(String text) {
    Matcher wrapped = text.endsWith(")") ? WRAPPED.matcher(text) : null;
    if (wrapped == null || !wrapped.matches()) {
      return text;
    }
    return (wrapped.group(1) == null ? "-" : "") + wrapped.group(2).strip();
  }

  /** Returns whether two texts are the same, or spell the same whole number. */
  public static boolean areEqual(String one, String other) {
    return one.equals(other) || (isWhole(one) && whole(one) == whole(other));
  }
}
