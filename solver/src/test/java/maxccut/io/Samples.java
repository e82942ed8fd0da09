package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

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
