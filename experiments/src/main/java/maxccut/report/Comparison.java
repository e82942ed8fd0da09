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

/** The instances of one run folder beside the paper's rows and those of another. */
public record Comparison(Grid grid, String provenance) {
  /** Takes a listener for what is amiss in the other folder. */
  public static Comparison of(RunFolder folder, RunFolder other, Consumer<String> warnings) {
    Report ours = Report.of(folder, warning -> {});
    Report theirs = Report.of(other, warnings);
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
    String name = Times.exact(ours.conditions().limitSeconds());
    String otherName = Times.exact(theirs.conditions().limitSeconds());
    if (name.equals(otherName)) {
      name = "first";
      otherName = "second";
    }
    return new Comparison(
        BesideTable.of(ours.rows(), name, theirs.rows(), otherName),
        "Run %s: %s Run %s: %s".formatted(name, ours.provenance(), otherName, theirs.provenance()));
  }

  /** Writes {@code beside.tex}, and returns the table for the terminal. */
  public String write(Path tables) throws IOException {
    RunFolder.write(tables.resolve("beside.tex"), Latex.macros(List.of(grid), provenance));
    return grid.plainText();
  }
}
