package maxccut.cli.job;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of files that go with a graph. In a batch, each is named after its graph. */
public enum Sidecar {
  COLORING(".coloring.txt", ".coloring.csv", ".coloring.json"),
  CERTIFICATE(".proof.json.gz", ".proof.json", ".proof.json.xz", ".proof.json.bz2"),
  TRACE(".trace.csv"),
  ALLOWED(".allowed.txt", ".allowed.csv", ".allowed.json"),
  COSTS(".costs.csv", ".costs.txt"),
  OPTIMA(".optima.csv"),
  MODEL(".model.lp");

  private static final Pattern NAME =
      Pattern.compile(
          "(?s).*\\.(coloring|proof|trace|allowed|costs|optima)\\.(txt|csv|graphml|json(\\.(gz|xz|bz2))?)");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> endings;

  Sidecar(String... endings) {
    this.endings = List.of(endings);
  }

  /** Returns the endings under which it is looked for. It is written under the first. */
  List<String> endings() {
    return endings;
  }

  /** Returns what a message calls it as an input. */
  String role() {
    return this == COLORING
        ? "the start"
        : this == ALLOWED ? "the allowed colors" : "the " + name().toLowerCase(Locale.ROOT);
  }

  static boolean isOne(String file) {
    return NAME.matcher(file).matches();
  }
}
