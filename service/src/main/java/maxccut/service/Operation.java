package maxccut.service;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import maxccut.io.InputException;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** The operations of {@link CutService} that search, for a front end that takes them by name. */
public enum Operation {
  SOLVE(10),
  PROVE(600),
  IMPROVE(60),
  BOUND(60);

  private final int usualSeconds;

  Operation(int usualSeconds) {
    this.usualSeconds = usualSeconds;
  }

  /** Returns its options. */
  public List<RequestOption<?>> options() {
    return switch (this) {
      case SOLVE -> Solving.OPTIONS.all();
      case PROVE -> Proving.OPTIONS.all();
      case IMPROVE -> Improving.OPTIONS.all();
      case BOUND -> List.of();
    };
  }

  /**
   * Returns its option with this key.
   *
   * @throws IllegalArgumentException if it has none
   */
  public RequestOption<?> option(String key) {
    return options().stream()
        .filter(option -> option.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name().toLowerCase(Locale.ROOT) + " takes no key '" + key + "'"));
  }

  /**
   * Returns a request with these options, by their keys.
   *
   * @throws IllegalArgumentException if one is unknown, or takes no such value
   */
  public CutRequest request(CutProblem problem, Map<String, String> options) {
    CutRequest request = CutRequest.of(problem);
    for (Map.Entry<String, String> option : options.entrySet()) {
      request = request.with(option(option.getKey()), option.getValue());
    }
    return request;
  }

  /**
   * Returns the time limit: the user's, or else the usual one, unless an option ends the work.
   *
   * @param keys those of the options that the user gave
   * @throws IllegalArgumentException if one of them rules out a time limit
   */
  public Optional<Duration> limit(Set<String> keys, @Nullable Duration given) {
    boolean steps = keys.contains(Solving.STEPS.key());
    if (steps && given != null) {
      throw new InputException("give a time limit or steps, not both");
    }
    return given != null || steps || keys.contains(Improving.MAX_K.key())
        ? Optional.ofNullable(given)
        : Optional.of(Duration.ofSeconds(usualSeconds));
  }

  /** Calls the method of {@link CutService} that has its name. */
  public CutResult run(CutRequest request, Deadline deadline) {
    return switch (this) {
      case SOLVE -> CutService.solve(request, deadline);
      case PROVE -> CutService.prove(request, deadline);
      case IMPROVE -> CutService.improve(request, deadline);
      case BOUND -> CutService.bound(request, deadline);
    };
  }
}
