package maxccut.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static maxccut.io.Samples.edges;
import static maxccut.io.Samples.gzip;
import static maxccut.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BytesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @Test
  void anotherCodePageNeedsItsName() {
    byte[] western = "Köln;Œuf;2\n".getBytes(Charset.forName("windows-1252"));
    assertThatThrownBy(() -> read(western, DEFAULTS))
        .hasMessageEndingWith("; pass --encoding windows-1252");
    assertThat(edges(read(western, Samples.options("--encoding windows-1252"))))
        .isEqualTo("Köln-Œuf:2");

    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(edges(read("да нет 2".getBytes(cyrillic), DEFAULTS.withEncoding(cyrillic))))
        .isEqualTo("да-нет:2");
  }

  @Test
  void utf16NeedsItsMarkOrItsName() {
    Charset wide = Charset.forName("UTF-16LE");
    assertThatThrownBy(() -> read("a b 2\n".getBytes(wide), DEFAULTS))
        .hasMessageEndingWith("; pass --encoding utf-16le");
    assertThat(edges(read("\uFEFFa b 2\n".getBytes(wide), DEFAULTS))).isEqualTo("a-b:2");
  }

  @Test
  void anXmlFileNamesItsEncoding() {
    String text =
        "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='Köln'/></graph></graphml>";
    assertThat(Samples.names(read(text.formatted("ISO-8859-1").getBytes(ISO_8859_1), DEFAULTS)))
        .containsExactly("Köln");
    assertThat(Samples.names(read(text.formatted("utf-16")))).containsExactly("Köln");
  }

  @Test
  void composedAndDecomposedAccentsAreOneName() {
    assertThat(edges(read("é a 1\ne\u0301 b 2"))).isEqualTo("é-a:1 é-b:2");
  }

  @Test
  void lettersAndLineEndsSurviveBufferBorders() {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < 40_000; v++) {
      text.append("東京 é").append(v).append(" 1\r\n");
    }
    GraphFile file = read(text.toString());
    assertThat(file.graph().degree(0)).isEqualTo(40_000);
    assertThat(file.summary()).doesNotContain("Windows");
    assertThatThrownBy(() -> read(text + "a b c")).hasMessageStartingWith("g, line 40001:");
  }

  @Test
  void gzipMembersAreJoinedAndTruncationIsRefused() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("1 2 3\n".getBytes(UTF_8)));
    joined.write(gzip("2 3 4\n".getBytes(UTF_8)));
    byte[] bytes = joined.toByteArray();
    assertThat(edges(read(bytes, DEFAULTS))).isEqualTo("1-2:3 2-3:4");
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 5), DEFAULTS))
        .hasMessage("g: the gzip data is truncated");
  }

  @Test
  void anEndlessLineIsRefused() throws IOException {
    byte[] line = new byte[Limits.MAX_LINE_LENGTH + 1];
    Arrays.fill(line, (byte) '1');
    byte[] packed = gzip(line);
    assertThatThrownBy(() -> read(packed, DEFAULTS)).hasMessageContaining("line 1: over the limit");
  }

  @Test
  void whatIsNoTextFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> read("PK\3\4rest")).hasMessageContaining("archive");
    assertThatThrownBy(() -> GraphFiles.read(folder)).hasMessageEndingWith("is a folder");
    assertThatThrownBy(() -> GraphFiles.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
  }

  @Test
  void aWrittenGraphReadsBackInAnyLocale(@TempDir Path folder) throws IOException {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 30, 0.1, Weights.HUGE);
    Path file = folder.resolve("graph.txt");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      GraphFiles.write(file, graph);
      assertThat(GraphFiles.read(file).graph()).isEqualTo(graph);
      assertThat(read("I,J,WEIGHT\n1,2,1234.5").summary())
          .startsWith("CSV, 2 vertices, 1 edge, all weights 1234.5");
    } finally {
      Locale.setDefault(before);
    }
  }
}
