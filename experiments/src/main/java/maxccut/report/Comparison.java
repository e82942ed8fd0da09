package maxccut.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import maxccut.io.InputException;
import maxccut.report.tables.BesideTable;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Latex;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;

/** Sets the instances of a run beside the paper's rows and those of another run. */
public final class Comparison {
  private final Report other;

  private Comparison(Report other) {
    this.other = other;
  }

  /** Checks that two folders can be compared. Takes a listener for what is amiss in the other. */
  public static Comparison between(RunFolder folder, RunFolder other, Consumer<String> warnings) {
    // Two files of users may have one name and yet hold different graphs.
    Map<String, String> fingerprints = new HashMap<>();
    folder
        .readManifest()
        .graphs()
        .forEach(graph -> fingerprints.put(graph.name(), graph.fingerprint()));
    for (GraphEntry graph : other.readManifest().graphs()) {
      if (!fingerprints
          .getOrDefault(graph.name(), graph.fingerprint())
          .equals(graph.fingerprint())) {
        throw new InputException(
            "%s is not the same graph in %s and %s"
                .formatted(graph.name(), folder.root(), other.root()));
      }
    }
    return new Comparison(Report.of(other, warnings));
  }

  /** Writes {@code beside.tex} for the first folder's report, and returns the table as text. */
  public String write(Report ours, Path tables) throws IOException {
    String name = Times.exact(ours.conditions().limitSeconds());
    String otherName = Times.exact(other.conditions().limitSeconds());
    if (name.equals(otherName)) {
      name = "first";
      otherName = "second";
    }
    Grid grid = BesideTable.of(ours.analysis().rows(), name, other.analysis().rows(), otherName);
    String provenance =
        "Run %s: %s Run %s: %s".formatted(name, ours.provenance(), otherName, other.provenance());
    RunFolder.write(tables.resolve("beside.tex"), Latex.macros(List.of(grid), provenance));
    return grid.plainText();
  }
}
