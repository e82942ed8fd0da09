package maxccut.run.slurm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;

/**
 * What the user tells sbatch, in words and through its environment variables. Both override a
 * script's requests, but only those of the same name: a rival request must be left out.
 */
public record SbatchOptions(List<String> words, Map<String, String> environment) {
  /** Refuses options that would break the array or hide its id. */
  public SbatchOptions {
    for (String word : words) {
      if (word.matches("(?s)(-a|--ar(r|ra|ray)?(=|$)|--wrap|--test-only|--quiet|-Q).*")) {
        throw new InputException(
            "--sbatch="
                + word
                + " cannot go with our job array; --jobs limits it, and --dry-run tests it");
      }
    }
  }

  boolean setsMemoryOtherwise() {
    return has("--mem-per-")
        || environment.containsKey("SBATCH_MEM_PER_CPU")
        || environment.containsKey("SBATCH_MEM_PER_GPU");
  }

  boolean setsProcessorsOtherwise() {
    return has("--cpus-per-g") || environment.containsKey("SBATCH_CPUS_PER_GPU");
  }

  boolean setsTasksOtherwise() {
    return has("--ntasks-per-g");
  }

  /** Returns the list after {@code --clusters} or {@code -M}, if any. */
  Optional<String> clusters() {
    Matcher option =
        Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)").matcher(String.join(" ", words));
    return option
        .results()
        .map(found -> found.group(1))
        .reduce((first, second) -> second)
        .or(() -> Optional.ofNullable(environment.get("SBATCH_CLUSTERS")));
  }

  private boolean has(String prefix) {
    return words.stream().anyMatch(word -> word.startsWith(prefix));
  }
}
