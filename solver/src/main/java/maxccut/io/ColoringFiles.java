package maxccut.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import maxccut.graph.Coloring;
import maxccut.internal.AtomicFile;

/** Reads and writes coloring files. */
public final class ColoringFiles {
  private ColoringFiles() {}

  public static Coloring read(Path file, GraphFile graph, int colorCount) {
    try {
      String[] words = Files.readString(file).strip().split("\\s+");
      int[] colors = Arrays.stream(words).mapToInt(Integer::parseInt).toArray();
      if (colors.length != graph.graph().vertexCount()) {
        throw new InputException(file + ": wrong number of vertices");
      }
      int first = Arrays.stream(colors).anyMatch(color -> color == 0) ? 0 : 1;
      return Coloring.of(colorCount, Arrays.stream(colors).map(color -> color - first).toArray());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static void write(Path file, GraphFile graph, Coloring coloring) throws IOException {
    AtomicFile.write(file, text(graph, coloring));
  }

  public static String text(GraphFile graph, Coloring coloring) {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < graph.graph().vertexCount(); v++) {
      text.append(coloring.colorOf(v) + 1).append('\n');
    }
    return text.toString();
  }
}
