package maxccut.io.internal.text;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads the weights of one file exactly, and finds its decimal mark. A weight such as {@code 1,234}
 * fits both marks; it is read as a fraction, and {@link #finish} refuses the file unless its other
 * weights or its delimiter bear that out.
 */
public final class WeightParser {
  private static final int LONGEST = 1200;
  private static final int LARGEST_EXPONENT = 2000;

  private static final Pattern POINT_GROUPED = grouped("[,'\\u2019\\h]", "\\.");
  private static final Pattern COMMA_GROUPED = grouped("[.'\\u2019\\h]", ",");

  private record Witness(String text, LongSupplier line) {}

  private final Source source;
  private final DecimalMark given;
  private final DecimalMark usual;
  private DecimalMark seen = DecimalMark.AUTO;
  private @Nullable Witness doubtfulPoint;
  private @Nullable Witness doubtfulComma;

  public WeightParser(Source source) {
    this(source, false);
  }

  /** Files with semicolons come from places where the decimal mark is usually a comma. */
  public WeightParser(Source source, boolean semicolons) {
    this.source = source;
    this.given = source.options().decimalMark();
    this.usual = semicolons ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  public BigDecimal parse(String text, long line) {
    return parse(text, () -> line);
  }

  /** Asks for the line only to report an error. */
  public BigDecimal parse(String written, LongSupplier line) {
    String text = Numbers.unwrapped(written);
    boolean negative = text.startsWith("-");
    int small = Numbers.small(negative ? text.substring(1) : text);
    if (small >= 0) {
      return BigDecimal.valueOf(negative ? -small : small);
    }
    if (text.isEmpty()) {
      throw source.error(line.getAsLong(), "the weight is missing");
    }
    DecimalMark mark = given == DecimalMark.AUTO ? markOf(text) : given;
    BigDecimal weight = text.length() > LONGEST ? null : read(text, mark);
    if (weight == null) {
      throw source.error(line.getAsLong(), "the weight " + quote(text) + " is no number");
    }
    if (Math.abs((long) weight.scale()) > LARGEST_EXPONENT) {
      throw source.error(line.getAsLong(), "the weight " + quote(text) + " is out of range");
    }
    if (given == DecimalMark.AUTO) {
      remember(text, mark, line);
    }
    return weight;
  }

  /** Refuses the file if a weight could be a thousand times what it was read as. */
  public void finish() {
    DecimalMark mark = seen == DecimalMark.AUTO ? usual : seen;
    Witness doubt = mark == DecimalMark.POINT ? doubtfulComma : doubtfulPoint;
    if (doubt != null) {
      throw source
          .error(
              doubt.line().getAsLong(),
              "the weight " + quote(doubt.text()) + " may be a fraction or thousands")
          .or(ReadFlag.DECIMAL, "point", "comma");
    }
  }

  /** The last mark in a number is its decimal mark, unless it occurs twice. */
  private static DecimalMark markOf(String text) {
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    boolean decimalComma = comma > point ? text.indexOf(',') == comma : text.indexOf('.') != point;
    return decimalComma ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private void remember(String text, DecimalMark mark, LongSupplier line) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return;
    }
    if (!fitsBothMarks(text)) {
      if (seen != DecimalMark.AUTO && seen != mark) {
        throw source.error(
            line.getAsLong(),
            "the weight " + quote(text) + " has another decimal mark than those above it");
      }
      seen = mark;
    } else if (mark == DecimalMark.POINT && doubtfulPoint == null) {
      doubtfulPoint = new Witness(text, line);
    } else if (mark == DecimalMark.COMMA && doubtfulComma == null) {
      doubtfulComma = new Witness(text, line);
    }
  }

  /** Returns whether a number is one to three digits, not 0, then a mark and three digits. */
  private static boolean fitsBothMarks(String text) {
    int start = "-+\u2212".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
    int mark = text.length() - 4;
    return mark > start
        && mark <= start + 3
        && (text.charAt(mark) == '.' || text.charAt(mark) == ',')
        && text.charAt(start) != '0'
        && Numbers.small(text.substring(mark + 1)) >= 0;
  }

  private static @Nullable BigDecimal read(String text, DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    String plain = text.replace('\u2212', '-').replace('D', 'E').replace('d', 'e');
    BigDecimal weight = comma && plain.contains(".") ? null : decimal(plain, comma);
    if (weight == null && (comma ? COMMA_GROUPED : POINT_GROUPED).matcher(plain).matches()) {
      return decimal(plain.replaceAll(comma ? "[^-\\d,]" : "[^-\\d.]", ""), comma);
    }
    return weight;
  }

  private static @Nullable BigDecimal decimal(String text, boolean comma) {
    try {
      return new BigDecimal(comma ? text.replace(',', '.') : text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static Pattern grouped(String separator, String mark) {
    return Pattern.compile("[-+]?[1-9]\\d{0,2}(?:" + separator + "\\d{3})++(?:" + mark + "\\d*)?");
  }
}
