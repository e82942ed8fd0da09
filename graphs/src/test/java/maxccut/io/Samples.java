package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import maxccut.graph.Coloring;

/** Reads graphs from memory, and spells them out for comparison. */
final class Samples {
  private Samples() {}

  static GraphFile read(String text) {
    return read(text, ReadOptions.defaults());
  }

  static GraphFile read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static GraphFile read(byte[] bytes, ReadOptions options) {
    return GraphFiles.read(new ByteArrayInputStream(bytes), "g", options);
  }

  static GraphFile model(String text, Problem problem) {
    return read(text, "g", new ModelOptions(problem, false, false));
  }

  static GraphFile read(String text, String name, ModelOptions model) {
    return GraphFiles.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), name, ReadOptions.defaults(), model);
  }

  /** Takes flags as they are typed, without quotes. */
  static ReadOptions options(String flags) {
    ReadOptions options = ReadOptions.defaults();
    for (String flag : (" " + flags).split(" --", -1)) {
      String[] words = flag.strip().split(" ", 2);
      if (!flag.isBlank()) {
        options = options.with(ReadFlag.called(words[0]), words.length == 1 ? "true" : words[1]);
      }
    }
    return options;
  }

  /** Returns a model's objective for each assignment, or else the edges. */
  static String meaning(GraphFile file) {
    QuadraticModel model = file.model().orElse(null);
    if (model == null) {
      return edges(file);
    }
    int n = file.graph().vertexCount();
    return (model.maximizes() ? "max " : "")
        + IntStream.range(0, 1 << (n - 1))
            .mapToObj(
                bits ->
                    model
                        .objective(
                            Coloring.of(2, IntStream.range(0, n).map(v -> bits >> v & 1).toArray()))
                        .toPlainString())
            .collect(joining(" "));
  }

  /** Returns the edges as {@code a-b:weight}, in the file's names and units. */
  static String edges(GraphFile file) {
    List<String> edges = new ArrayList<>();
    file.graph()
        .forEachEdge(
            (u, v, w) ->
                edges.add(file.vertexName(u) + "-" + file.vertexName(v) + ":" + file.format(w)));
    return String.join(" ", edges);
  }

  static List<String> names(GraphFile file) {
    return IntStream.range(0, file.graph().vertexCount()).mapToObj(file::vertexName).toList();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
