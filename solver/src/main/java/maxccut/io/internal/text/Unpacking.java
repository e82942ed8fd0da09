package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import maxccut.io.Limits;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads through gzip, bzip2 and xz, and into a zip or tar archive with one file. Nothing is written
 * to disk, and a file may grow only so far.
 */
final class Unpacking {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 512;
  private static final int MOST_LAYERS = 4;
  private static final int MOST_ENTRIES = 10_000;

  /** Enough for xz's highest preset. */
  private static final int XZ_KILOBYTES = 100 << 10;

  /**
   * Graphs pack some 3 to 30 times, and a matrix of zeros better, but then it is not this large.
   */
  private static final long ALWAYS_ALLOWED_BYTES = 512L << 20;

  private static final long LARGEST_GROWTH = 200;

  private static final Pattern CLUTTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|readme[^/]*|licen[cs]e[^/]*)");

  private static final Map<Pattern, String> NOT_READ =
      Map.of(
          Pattern.compile("\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|Rar!\\x1A"),
          "is a zstd, 7z or rar archive; unpack it first",
          Pattern.compile("\\xD0\\xCF\\x11\\xE0"),
          "is a workbook; save it as CSV",
          Pattern.compile("DIMODBQM"),
          "is dimod's binary form of a model; save it with json.dump(bqm.to_serializable(), file)",
          Pattern.compile("DIMOD(CQM|DQM|QM)"),
          "is a dimod model that may have constraints or variables that are not binary; convert it to a BinaryQuadraticModel, and save that with json.dump(bqm.to_serializable(), file)",
          Pattern.compile("\\x93NUMPY"),
          "is a NumPy .npy file; save the array with numpy.savetxt",
          Pattern.compile("MATLAB \\d\\.\\d MAT|\\x89HDF"),
          "is a MATLAB or HDF5 file; save the matrix as MatrixMarket or CSV",
          Pattern.compile("\\x80[\\x02-\\x05][\\x95(\\]}c]|PAR1\\x15|RD[XA]\\d\\n|X\\n\\x00\\x00"),
          "is a pickle, Parquet or R data file; save it as CSV");

  private enum Layer {
    GZIP,
    BZIP2,
    XZ,
    ZIP,
    TAR
  }

  private final Source.Bytes packed;
  private final long allowedBytes;

  private @Nullable String member;

  /** Looks through a file once if it is an archive, to find its one member. */
  Unpacking(Source.Bytes packed, long size) throws IOException {
    checkSize(size);
    this.packed = packed;
    this.allowedBytes =
        Math.min(Limits.MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, LARGEST_GROWTH * size));

    survey();
  }

  static void checkSize(long bytes) throws IOException {
    if (bytes > Limits.MAX_BYTES) {
      throw new IOException("over the limit of " + Limits.MAX_BYTES + " bytes");
    }
  }

  /** Returns the name of the file inside an archive. */
  @Nullable String member() {
    return member;
  }

  /** Returns the unpacked bytes, in a stream that supports marks. */
  InputStream open() throws IOException {
    return open(packed.open(), false);
  }

  /** Returns the first bytes, one to a character, and leaves them in the stream. */
  static String peek(InputStream in) throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  /**
   * Unpacks without parsing, which is many times faster, for as long as the file grows like no
   * graph does. An archive is read to its end, where a second member would show.
   */
  private void survey() throws IOException {
    try (Counted raw = new Counted(packed.open(), null);
        InputStream in = open(raw, true)) {
      byte[] buffer = new byte[BUFFER];
      long unpacked = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        unpacked += count;
        // The buffers read ahead, so at first even a bomb seems not to grow.
        if (member == null
            && unpacked > 8 * BUFFER
            && (unpacked <= raw.total
                || (raw.total > 4 * BUFFER && unpacked < raw.total * LARGEST_GROWTH / 4))) {
          return;
        }
      }
    }
  }

  private InputStream open(InputStream raw, boolean surveying) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    try {
      for (int depth = 0; ; depth++) {
        Layer layer = layerOf(peek(in));
        if (layer == null) {
          return in;
        }
        if (depth == MOST_LAYERS) {
          throw new IOException("is packed more than " + MOST_LAYERS + " times over");
        }
        in = new BufferedInputStream(new Counted(unpack(layer, in, surveying), layer), BUFFER);
      }
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static @Nullable Layer layerOf(String head) throws IOException {
    for (Map.Entry<Pattern, String> foreign : NOT_READ.entrySet()) {
      if (foreign.getKey().matcher(head).lookingAt()) {
        throw new IOException(foreign.getValue());
      }
    }
    if (head.startsWith("\u001f\u008b")) {
      return Layer.GZIP;
    } else if (head.matches("(?s)BZh\\d(1AY|\\x17rE).*")) {
      return Layer.BZIP2;
    } else if (head.startsWith("\u00fd7zXZ")) {
      return Layer.XZ;
    } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return Layer.ZIP;
    }
    return head.startsWith("ustar", 257) && head.indexOf(0) >= 0 ? Layer.TAR : null;
  }

  private InputStream unpack(Layer layer, InputStream in, boolean surveying) throws IOException {
    try {
      return switch (layer) {
        case GZIP -> new GZIPInputStream(neverDry(in), BUFFER);
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
        case XZ ->
            XZCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(XZ_KILOBYTES)
                .get();
        case ZIP -> onlyMember(new ZipArchiveInputStream(in, "UTF-8", true, true), surveying);
        case TAR -> onlyMember(new TarArchiveInputStream(in), surveying);
      };
    } catch (IOException | RuntimeException e) {
      throw damaged(layer, e);
    }
  }

  /** GZIPInputStream takes "nothing available" for the end, and would lose a further member. */
  private static InputStream neverDry(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int available() {
        return 1;
      }
    };
  }

  private InputStream onlyMember(ArchiveInputStream<?> archive, boolean surveying)
      throws IOException {
    ArchiveEntry entry = nextFile(archive);
    if (entry == null) {
      throw new RefusedException("the archive has no file in it");
    }
    String name = entry.getName();
    if (name.matches("\\[Content_Types].xml|mimetype|(xl|docProps|_rels)/.*")) {
      throw new RefusedException("is a workbook; save it as CSV");
    }
    member = surveying ? name : member;
    // Commons Compress does not compare a zip member with its checksum.
    CheckedInputStream checked = new CheckedInputStream(archive, new CRC32());

    return new FilterInputStream(checked) {
      private boolean ended = !surveying;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && !ended) {
          ended = true;
          ArchiveEntry second = nextFile(archive);
          if (second != null) {
            throw new RefusedException(
                "the archive holds %s and %s; give one graph to a file"
                    .formatted(Wording.quote(name), Wording.quote(second.getName())));
          }
          if (entry instanceof ZipEntry zip && zip.getCrc() != checked.getChecksum().getValue()) {
            throw new IOException("its checksum is wrong");
          }
        }
        return count;
      }
    };
  }

  private @Nullable ArchiveEntry nextFile(ArchiveInputStream<?> archive) throws IOException {
    InputStream skipped = new Counted(archive, Layer.TAR);
    for (int entries = 0; entries < MOST_ENTRIES; entries++) {
      ArchiveEntry entry = archive.getNextEntry();
      if (entry == null || !(entry.isDirectory() || CLUTTER.matcher(entry.getName()).matches())) {
        return entry;
      }
      skipped.transferTo(OutputStream.nullOutputStream());
    }
    throw new RefusedException("the archive has more than " + MOST_ENTRIES + " entries");
  }

  private static IOException damaged(Layer layer, Exception cause) {
    if (cause instanceof RefusedException refused) {
      return refused;
    }
    String state =
        cause instanceof EOFException
            ? "truncated"
            : cause.getClass().getSimpleName().contains("MemoryLimit")
                ? "packed with too large a dictionary"
                : "damaged or encrypted";
    return new RefusedException(
        "the " + layer.name().toLowerCase(Locale.ROOT) + " data is " + state);
  }

  /** A failure that has been put in words for the user. */
  private static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    RefusedException(String message) {
      super(message);
    }
  }

  /** Counts bytes. Behind a layer of packing, it enforces the limit and explains failures. */
  private final class Counted extends FilterInputStream {
    private final @Nullable Layer layer;
    private long total;

    Counted(InputStream in, @Nullable Layer layer) {
      super(in);
      this.layer = layer;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count;
      try {
        count = super.read(buffer, offset, length);
      } catch (IOException | RuntimeException e) {
        if (layer == null) {
          throw e;
        }
        throw damaged(layer, e);
      }
      total += Math.max(count, 0);
      if (layer != null && total > allowedBytes) {
        throw new RefusedException(
            "unpacks past the limit of " + allowedBytes + " bytes for a packed file of its size");
      }
      return count;
    }

    /** A truncated gzip stream must not be asked, and a buffer that is told 0 just reads again. */
    @Override
    public int available() {
      return 0;
    }
  }
}
