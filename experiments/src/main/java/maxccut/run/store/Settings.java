package maxccut.run.store;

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
 * @param timeSeconds the limit of every run but those of {@code bound} and LS
 * @param seed the first seed
 * @param backend never {@code AUTO}
 * @param ilpSolver the back end's name and version
 * @param starts {@link #COMPUTED_STARTS}, or the name of the user's folder with a slash at its end
 * @param settle whether LS stops at its first flip, or once it has ruled out the paper's radius
 */
public record Settings(
    @Nullable Double timeSeconds,
    @Nullable Double boundTimeSeconds,
    @Nullable Long seed,
    @Nullable Engine engine,
    @Nullable Backend backend,
    @Nullable String ilpSolver,
    @Nullable String starts,
    @Nullable Double lsTimeSeconds,
    @Nullable Boolean settle)
    implements Serializable {

  public static final String COMPUTED_STARTS = "computed";

  public static final long USUAL_SEED = 1;

  /** Those of a folder without runs. */
  public static final Settings NONE = new Settings(null, null, null, null, null, null, null);

  /** Returns settings that say nothing on how LS ends. */
  public Settings(
      @Nullable Double timeSeconds,
      @Nullable Double boundTimeSeconds,
      @Nullable Long seed,
      @Nullable Engine engine,
      @Nullable Backend backend,
      @Nullable String ilpSolver,
      @Nullable String starts) {
    this(timeSeconds, boundTimeSeconds, seed, engine, backend, ilpSolver, starts, null, null);
  }

  public static Settings ofSeed(long firstSeed) {
    return new Settings(null, null, firstSeed, null, null, null, null);
  }

  public Settings withClimbs(double limitSeconds, boolean settling) {
    return new Settings(
        timeSeconds,
        boundTimeSeconds,
        seed,
        engine,
        backend,
        ilpSolver,
        starts,
        limitSeconds,
        settling);
  }

  public boolean settles() {
    return Boolean.TRUE.equals(settle);
  }

  /** Returns the most vertices in a flip that the paper's LS made, for c = 2 or for more colors. */
  public static int papersRadius(int colors) {
    return colors == 2 ? 13 : 10;
  }

  public boolean hasGivenStarts() {
    return starts != null && !starts.equals(COMPUTED_STARTS);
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
    if (lsTimeSeconds != null && !lsTimeSeconds.equals(timeSeconds)) {
      parts.add("Time limit of LS: " + Times.exact(lsTimeSeconds));
    }
    if (settles()) {
      parts.add("LS stops at its first flip, or once it has ruled out the paper's radius");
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
            merger.merge("starts", starts, asked.starts, String::valueOf),
            merger.merge("--ls-time", lsTimeSeconds, asked.lsTimeSeconds, Times::exact),
            merger.merge("--settle", settle, asked.settle, on -> on ? "on" : "off"));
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
