package maxccut.cli.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads durations such as {@code 90}, {@code 0.5s}, {@code 30m} and {@code 2h}. */
public final class DurationConverter implements ITypeConverter<Duration> {
  private static final Pattern DURATION =
      Pattern.compile("(-?)(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|min|m|h|d|)");

  @Override
  public Duration convert(String text) {
    Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is no time; write 90, 0.5s, 30m or 2h");
    }
    if (!parts.group(1).isEmpty()) {
      throw new TypeConversionException("'" + text + "' is a negative time");
    }
    Duration unit =
        switch (parts.group(3)) {
          case "ms" -> Duration.ofMillis(1);
          case "m", "min" -> Duration.ofMinutes(1);
          case "h" -> Duration.ofHours(1);
          case "d" -> Duration.ofDays(1);
          default -> Duration.ofSeconds(1);
        };
    BigDecimal nanos = new BigDecimal(parts.group(2)).multiply(BigDecimal.valueOf(unit.toNanos()));
    try {
      return Duration.ofNanos(nanos.setScale(0, RoundingMode.CEILING).longValueExact());
    } catch (ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is too long a time");
    }
  }
}
