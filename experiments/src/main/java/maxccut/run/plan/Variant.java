package maxccut.run.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.run.worker.Algorithm;
import maxccut.service.Operation;

/**
 * {@code solve} or {@code prove} with options. It has a name of its own, so that no table takes it
 * for the plain method.
 *
 * @param options by their keys
 */
public record Variant(String name, Algorithm algorithm, Map<String, String> options) {
  private static final Pattern FORM =
      Pattern.compile("([A-Za-z][\\w-]{0,39})=(solve|prove)((?: +\\w+=\\S+)+)");

  /** Reads and checks a definition such as {@code loose=prove gap=0.01}. */
  public static Variant parse(String definition) {
    Matcher parts = FORM.matcher(definition.strip());
    if (!parts.matches()) {
      throw new InputException(
          "--variant takes a name, solve or prove, and options, as in 'loose=prove gap=0.01'");
    }
    String constant = parts.group(2).toUpperCase(Locale.ROOT);
    Map<String, String> options = new HashMap<>();
    for (String word : parts.group(3).strip().split(" +", -1)) {
      String[] option = word.split("=", 2);
      if (List.of("seed", "threads").contains(option[0])) {
        throw new InputException("--variant: a run has one thread, and its seed is from --seed");
      }
      Operation.valueOf(constant).option(option[0]).parse(option[1], "--variant: " + option[0]);
      if (options.put(option[0], option[1]) != null) {
        throw new InputException("--variant: " + option[0] + " is given twice");
      }
    }
    return new Variant(parts.group(1), Algorithm.valueOf(constant), options);
  }
}
