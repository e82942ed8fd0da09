package maxccut.io.internal.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import maxccut.internal.Stopwatch;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;

/**
 * Tries the readings that a refusal offers. Those that fail are left out, and one that meets a
 * second doubt gets the flags for that too. So each reading that the user sees works as it stands.
 */
public final class Offers {
  private static final int MOST_READINGS = 12;
  private static final int MOST_TRIES = 40;

  /** After so long, the other readings of a large file are offered untried. */
  private static final double LONGEST_SECONDS = 15;

  private final Source source;
  private final Function<Source, ?> reader;
  private final Stopwatch clock = new Stopwatch();
  private final Set<Map<ReadFlag, String>> working = new LinkedHashSet<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private String firstFailure = "";
  private int tries;

  private Offers(Source source, Function<Source, ?> reader) {
    this.source = source;
    this.reader = reader;
  }

  /** Returns what the reader gives, or refuses with readings that have been tried. */
  public static <T> T read(Source source, Function<Source, T> reader) {
    try {
      return reader.apply(source);
    } catch (InputException doubt) {
      throw doubt.readings().isEmpty() ? doubt : new Offers(source, reader).completed(doubt);
    }
  }

  private InputException completed(InputException doubt) {
    follow(doubt, Map.of(), List.of());
    return working.isEmpty()
        ? new InputException(doubt.reason() + firstFailure)
        : new InputException(doubt.reason() + String.join("", reasons), List.copyOf(working));
  }

  private void follow(InputException doubt, Map<ReadFlag, String> chosen, List<String> met) {
    for (Map<ReadFlag, String> reading : doubt.readings()) {
      ReadOptions before = ReadOptions.defaults().with(chosen);
      ReadOptions after = before.with(reading);
      boolean contradicts =
          chosen.keySet().stream()
              .anyMatch(flag -> flag != ReadFlag.IGNORE && !after.has(flag, before.get(flag)));
      if (!contradicts && working.size() < MOST_READINGS) {
        tryOut(after, met);
      }
    }
  }

  private void tryOut(ReadOptions reading, List<String> met) {
    try {
      if (tries++ < MOST_TRIES && clock.seconds() < LONGEST_SECONDS) {
        var unused = reader.apply(source.with(source.options().with(reading.flags())));
      }
      working.add(reading.flags());
      reasons.addAll(met);
    } catch (InputException next) {
      String reason = source.withoutName(next.reason());
      List<String> more = Stream.concat(met.stream(), Stream.of("; also, " + reason)).toList();
      if (next.readings().isEmpty() && firstFailure.isEmpty()) {
        firstFailure = "; and with " + reading + ", " + reason;
      } else if (!met.contains("; also, " + reason)) {
        follow(next, reading.flags(), more);
      }
    }
  }
}
