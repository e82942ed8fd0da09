package maxccut.run.store;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import maxccut.backend.Backend;
import maxccut.io.InputException;
import maxccut.kflip.Engine;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the outcome of a folder's runs. A setting is null until a run that it affects is
 * planned, and fixed from then on.
 *
 * @param timeSeconds the limit of every run but {@code bound}
 * @param backend never {@code AUTO}
 * @param ilpSolver the back end's name and version
 * @param starts {@link #COMPUTED_STARTS}, or the name of the user's folder with a slash at its end
 */
public record Settings(
    @Nullable Double timeSeconds,
    @Nullable Double boundTimeSeconds,
    @Nullable Long seed,
    @Nullable Engine engine,
    @Nullable Backend backend,
    @Nullable String ilpSolver,
    @Nullable String starts)
    implements Serializable {

  public static final String COMPUTED_STARTS = "computed";

  public double limitSeconds(RunKind kind) {
    return requireNonNull(kind == RunKind.BOUND ? boundTimeSeconds : timeSeconds);
  }

  public boolean hasGivenStarts() {
    return starts != null && !starts.equals(COMPUTED_STARTS);
  }

  /** Returns the longest that the runs should take, one after the other. */
  public double totalSeconds(List<Run> runs) {
    return runs.stream()
        .filter(run -> !(run.kind() == RunKind.MOH && hasGivenStarts()))
        .mapToDouble(run -> limitSeconds(run.kind()))
        .sum();
  }

  /** Returns the sentences that every table carries. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (timeSeconds != null) {
      parts.add("Time limit: " + Times.exact(timeSeconds) + " per run, on one thread");
    }
    if (boundTimeSeconds != null) {
      parts.add("Time limit of bound: " + Times.exact(boundTimeSeconds));
    }
    if (engine != null) {
      parts.add("LS engine: " + flagValue(engine));
    }
    if (ilpSolver != null) {
      parts.add("ILP solver: " + ilpSolver);
    }
    if (hasGivenStarts()) {
      parts.add("Starts (column MOH): the colorings given in " + starts);
    } else if (starts != null) {
      parts.add("Starts: one run of our MOH each, not Ma and Hao's published colorings");
    }
    if (seed != null) {
      parts.add("Seed: " + seed);
    }
    return String.join(". ", parts) + ".";
  }

  /** Adds the settings of a new command to a folder's, and refuses any that differ. */
  public Settings merge(Settings asked, Object folder) {
    Merger merger = new Merger();
    Settings merged =
        new Settings(
            merger.merge("--time", timeSeconds, asked.timeSeconds, Times::exact),
            merger.merge("--bound-time", boundTimeSeconds, asked.boundTimeSeconds, Times::exact),
            merger.merge("--seed", seed, asked.seed, String::valueOf),
            merger.merge("--engine", engine, asked.engine, Settings::flagValue),
            merger.merge("--backend", backend, asked.backend, Settings::flagValue),
            merger.merge("ILP solver", ilpSolver, asked.ilpSolver, String::valueOf),
            merger.merge("starts", starts, asked.starts, String::valueOf));
    if (!merger.differences.isEmpty()) {
      throw new InputException(
          "%s was made with other settings (%s); repeat those, or choose another folder with --out"
              .formatted(folder, String.join("; ", merger.differences)));
    }
    return merged;
  }

  /** Returns an option's value as the command line spells it. */
  public static String flagValue(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static final class Merger {
    private final List<String> differences = new ArrayList<>();

    <T> @Nullable T merge(
        String name, @Nullable T stored, @Nullable T asked, Function<T, String> text) {
      if (stored != null && asked != null && !stored.equals(asked)) {
        differences.add(name + " " + text.apply(stored) + " there, " + text.apply(asked) + " now");
      }
      return stored == null ? asked : stored;
    }
  }
}
