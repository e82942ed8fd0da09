package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Scanner;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/** Reads graph files in the rudy format. */
public final class GraphFiles {
  private GraphFiles() {}

  public static GraphFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static GraphFile read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static GraphFile read(InputStream in, String name, ReadOptions options) {
    Scanner numbers = new Scanner(in, UTF_8).useLocale(Locale.ROOT);
    try {
      GraphBuilder builder = WeightedGraph.builder(numbers.nextInt());
      for (int left = numbers.nextInt(); left > 0; left--) {
        builder.addEdge(numbers.nextInt() - 1, numbers.nextInt() - 1, numbers.nextLong());
      }
      return GraphFile.of(builder.build());
    } catch (NoSuchElementException e) {
      throw new InputException(name + ": not a rudy file");
    }
  }
}
