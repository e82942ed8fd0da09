package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class PackedFilesTest {
  private static final String GRAPH = "1 2 3\n2 3 4\n";

  @Test
  void anArchiveMayHoldClutterButOneGraph() throws IOException {
    assertThat(
            Samples.edges(read(zip("data/", "README.md", "data/g.txt", "__MACOSX/data/._g.txt"))))
        .isEqualTo("1-2:3 2-3:4");
    assertThatThrownBy(() -> read(zip("a.txt", "b.txt")))
        .hasMessageContainingAll("'a.txt' and 'b.txt'", "one graph");
    assertThatThrownBy(() -> read(zip("[Content_Types].xml"))).hasMessageContaining("workbook");
  }

  @Test
  void noPartOfAPackedFileIsReadAsAGraph() throws IOException {
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bzip2)) {
      out.write(GRAPH.getBytes(UTF_8));
    }
    byte[] packed = bzip2.toByteArray();

    assertThat(Samples.edges(read(packed))).isEqualTo("1-2:3 2-3:4");
    for (byte[] cut :
        List.of(Arrays.copyOf(packed, packed.length - 12), Arrays.copyOf(zip("g.txt"), 44))) {
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("g: the \\w+ data is .*");
    }
  }

  /** Parsing these lines would take minutes, and holding them gigabytes. */
  @Test
  void aSmallFileThatUnpacksPastTheLimitIsRefusedUnparsed() throws IOException {
    byte[] member = Samples.gzip("1 2\n".repeat(1 << 20).getBytes(UTF_8));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < 5000; i++) {
      members.write(member);
    }

    assertThatThrownBy(() -> read(Samples.gzip(members.toByteArray())))
        .hasMessageContaining("past the limit");
    assertThatThrownBy(() -> read(Arrays.copyOf(members.toByteArray(), 200 * member.length)))
        .hasMessageContaining("past the limit");
  }

  private static GraphFile read(byte[] bytes) {
    return Samples.read(bytes, ReadOptions.defaults());
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((name.endsWith("/") ? "" : GRAPH).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
