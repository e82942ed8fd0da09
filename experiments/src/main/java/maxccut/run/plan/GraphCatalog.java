package maxccut.run.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import maxccut.gset.GSet;
import maxccut.internal.Sha256;
import maxccut.io.InputException;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.GraphEntry.UserFile;
import maxccut.run.store.RunFolder;

/** The graphs of a run folder. It knows a graph again, and names a new one unlike all others. */
public final class GraphCatalog {
  private static final int LONGEST_STEM = 40;

  private final RunFolder folder;
  private final List<GraphEntry> entries;

  public GraphCatalog(RunFolder folder, List<GraphEntry> known) {
    this.folder = folder;
    this.entries = new ArrayList<>(known);
  }

  /** Returns the G-set graphs by number, and then the user's in the order in which they came. */
  public List<GraphEntry> entries() {
    return entries.stream().sorted(Comparator.comparingInt(GraphCatalog::rank)).toList();
  }

  public GraphEntry add(GraphSource source) {
    GraphEntry entry =
        source.content() == null
            ? GraphEntry.of(source.origin(), source.origin(), source.graph(), null)
            : userGraph(source);
    int position = entries.stream().map(GraphEntry::id).toList().indexOf(entry.id());
    if (position < 0) {
      entries.add(entry);
    } else {
      entries.set(position, entry);
    }
    return entry;
  }

  private GraphEntry userGraph(GraphSource source) {
    Path given = Path.of(source.origin());
    Path path = Files.isRegularFile(given) ? given.toAbsolutePath().normalize() : given;
    String copy = String.valueOf(path.getFileName());
    UserFile file = new UserFile(path.toString(), copy, GraphEntry.Reading.of(source.graph()));
    String fingerprint = GraphEntry.fingerprint(source.graph());
    for (GraphEntry known : entries) {
      UserFile other = known.file();
      if (other != null
          && other.origin().equals(file.origin())
          && !known.fingerprint().equals(fingerprint)) {
        throw new InputException(
            "%s has changed, or is read otherwise, since %s was made; choose another with --out"
                .formatted(source.origin(), folder.root()));
      }
    }
    for (GraphEntry known : entries) {
      UserFile other = known.file();
      if (other != null && other.copy().equals(copy) && known.fingerprint().equals(fingerprint)) {
        return GraphEntry.of(known.name(), known.id(), source.graph(), file);
      }
    }
    String name = freeName(path);
    String stem = copy.replaceAll("[^A-Za-z0-9]+", "_");
    String id =
        stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
            + "-"
            + Sha256.of(name).substring(0, 8);
    return GraphEntry.of(name, id, source.graph(), file);
  }

  /**
   * Returns the file's name, and as far as other graphs are called so its folder's and a number.
   */
  private String freeName(Path path) {
    int parts = path.getNameCount();
    for (int attempt = 1; ; attempt++) {
      String name =
          path.subpath(Math.max(0, parts - Math.min(attempt, 2)), parts)
              + (attempt > 2 ? " (" + (attempt - 1) + ")" : "");
      // The prefix keeps a file from passing for a G-set graph, or for a spreadsheet's formula.
      boolean misleading = GSet.canonicalName(name).isPresent() || name.matches("(?s)[-=+@\\s].*");
      String shown = (misleading ? "./" : "") + name.replaceAll("\\p{Cc}", " ");
      if (entries.stream().noneMatch(entry -> entry.name().equals(shown))) {
        return shown;
      }
    }
  }

  private static int rank(GraphEntry entry) {
    return entry.file() == null
        ? Integer.parseInt(entry.name().replaceAll("\\D", ""))
        : Integer.MAX_VALUE;
  }
}
