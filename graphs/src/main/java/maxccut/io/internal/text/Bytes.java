package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import maxccut.internal.Unpacking;
import maxccut.io.Limits;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or a stream, which can be read more than once, and come unpacked. */
final class Bytes {
  private static final int CHUNK = 1 << 18;

  /**
   * Graphs pack some 3 to 30 times, and a matrix of zeros better, but then it is not this large.
   */
  private static final long ALWAYS_ALLOWED_BYTES = 512L << 20;

  private static final long LARGEST_GROWTH = 200;

  private static final Map<String, String> NOT_READ =
      Map.of(
          "\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|Rar!\\x1A",
              "is a zstd, 7z or rar archive; unpack it first",
          "\\xD0\\xCF\\x11\\xE0", "is a workbook; save it as CSV",
          "DIMODBQM",
              "is dimod's binary form of a model; save it with json.dump(bqm.to_serializable(), file)",
          "DIMOD(CQM|DQM|QM)",
              "is a dimod model that may have constraints or variables that are not binary; convert it to a BinaryQuadraticModel, and save that with json.dump(bqm.to_serializable(), file)",
          "\\x93NUMPY", "is a NumPy .npy file; save the array with numpy.savetxt",
          "MATLAB \\d\\.\\d MAT|\\x89HDF",
              "is a MATLAB or HDF5 file; save the matrix as MatrixMarket or CSV",
          "\\x80[\\x02-\\x05][\\x95(\\]}c]|PAR1\\x15|RD[XA]\\d\\n|X\\n\\x00\\x00",
              "is a pickle, Parquet or R data file; save it as CSV");

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final Opener packed;
  private final Unpacking unpacking;

  private Bytes(Opener packed, long size) throws IOException {
    checkSize(size);
    this.packed = packed;
    this.unpacking =
        new Unpacking(
            Math.min(Limits.MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, LARGEST_GROWTH * size)));
    survey();
  }

  static Bytes of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("is a folder");
    }
    if (Files.isRegularFile(file)) {
      return new Bytes(() -> Files.newInputStream(file), Files.size(file));
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return of(pipe);
    }
  }

  /** Keeps a stream's bytes in memory, as it cannot be read again. */
  static Bytes of(InputStream in) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      size += chunk.length;
      checkSize(size);
      chunks.add(chunk);
    }
    return new Bytes(
        () ->
            new SequenceInputStream(
                Collections.enumeration(chunks.stream().map(ByteArrayInputStream::new).toList())),
        size);
  }

  InputStream open() throws IOException {
    return unpacking.open(packed.open());
  }

  /** Returns the name of the file inside an archive. */
  @Nullable String member() {
    return unpacking.member();
  }

  /**
   * Unpacks without parsing, which is many times faster, for as long as the file grows like no
   * graph does. An archive is read to its end, where a second member would show.
   */
  private void survey() throws IOException {
    BoundedInputStream raw = BoundedInputStream.builder().setInputStream(packed.open()).get();
    try (InputStream in = unpacking.open(raw)) {
      byte[] buffer = in.readNBytes(CHUNK);
      String head = new String(buffer, 0, Math.min(buffer.length, 16), ISO_8859_1);
      for (Map.Entry<String, String> foreign : NOT_READ.entrySet()) {
        if (Pattern.compile(foreign.getKey()).matcher(head).lookingAt()) {
          throw new IOException(foreign.getValue());
        }
      }
      long unpacked = 0;
      for (int count = buffer.length; count > 0; count = in.read(buffer)) {
        unpacked += count;
        // The buffers read ahead, so at first even a bomb seems not to grow.
        if (member() == null
            && unpacked > 2L * CHUNK
            && (unpacked <= raw.getCount()
                || (raw.getCount() > CHUNK && unpacked < raw.getCount() * LARGEST_GROWTH / 4))) {
          return;
        }
      }
    }
  }

  private static void checkSize(long bytes) throws IOException {
    if (bytes > Limits.MAX_BYTES) {
      throw new IOException("over the limit of " + Limits.MAX_BYTES + " bytes");
    }
  }
}
