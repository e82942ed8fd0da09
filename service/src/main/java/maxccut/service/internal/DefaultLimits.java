package maxccut.service.internal;

import java.time.Duration;

/** The time that an operation gets from a front end whose user names no limit. */
public final class DefaultLimits {
  public static final Duration SOLVE = Duration.ofSeconds(10);
  public static final Duration PROVE = Duration.ofMinutes(10);
  public static final Duration IMPROVE = Duration.ofSeconds(60);
  public static final Duration BOUND = Duration.ofSeconds(60);

  private DefaultLimits() {}
}
