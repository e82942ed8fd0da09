package maxccut.run.plan;

import java.nio.file.Path;
import java.util.List;
import maxccut.io.GraphFile;
import maxccut.run.program.Program;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What one command asks for: each method on each instance with each seed.
 *
 * @param methods each after those that it builds on
 * @param programs those of the user that the methods call
 * @param starts the folder of the user's starts, if any
 */
public record Request(
    List<Subject> subjects,
    List<MethodSpec> methods,
    List<Program> programs,
    List<Long> seeds,
    Settings settings,
    @Nullable Path starts) {

  /** A graph with a number of colors. */
  public record Subject(GraphSource source, int colors) {}

  /**
   * A graph that has been read.
   *
   * @param origin its G-set name, or its file as the user named it
   * @param content a regular file with the bytes that were read; null for a G-set graph
   */
  public record GraphSource(String origin, GraphFile graph, @Nullable Path content) {}
}
