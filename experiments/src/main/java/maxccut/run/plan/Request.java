package maxccut.run.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import maxccut.io.GraphFile;
import maxccut.io.ReadOptions;
import maxccut.run.store.RunKind;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code reproduce} command asks for.
 *
 * @param starts the folder of the user's starts, if any
 */
public record Request(
    List<GraphSource> graphs,
    List<Integer> colors,
    Set<RunKind> kinds,
    Settings settings,
    @Nullable Path starts) {

  /**
   * A graph that has been read.
   *
   * @param origin its G-set name, or its file as the user named it
   * @param content a regular file with the bytes that were read; null for a G-set graph
   */
  public record GraphSource(
      String origin, GraphFile graph, @Nullable Path content, ReadOptions reading) {}
}
