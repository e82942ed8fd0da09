package maxccut.report.data;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** The kinds of graph in the G-set, and the user's own. */
public enum Family {
  UNIT_RANDOM,
  SIGNED_RANDOM,
  /** The union of two planar graphs. */
  UNIT_PLANAR,
  SIGNED_PLANAR,
  UNIT_TOROIDAL,
  SIGNED_TOROIDAL,
  OTHER;

  private static final Map<String, Family> BY_GRAPH =
      Csv.resource("/maxccut/gset/gset.csv").stream()
          .collect(Collectors.toMap(recipe -> recipe.get("graph"), Family::ofRecipe));

  /** Takes the name that a graph has in a run folder. */
  public static Family of(String graph) {
    return BY_GRAPH.getOrDefault(graph, OTHER);
  }

  private static Family ofRecipe(CSVRecord recipe) {
    boolean unit = recipe.get("sign_seed").isEmpty();
    return switch (recipe.get("family")) {
      case "random" -> unit ? UNIT_RANDOM : SIGNED_RANDOM;
      case "torus" -> unit ? UNIT_TOROIDAL : SIGNED_TOROIDAL;
      default -> unit ? UNIT_PLANAR : SIGNED_PLANAR;
    };
  }

  /** Returns the words that go before "graphs". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public boolean isToroidal() {
    return this == UNIT_TOROIDAL || this == SIGNED_TOROIDAL;
  }

  boolean isSigned() {
    return name().startsWith("SIGNED");
  }
}
