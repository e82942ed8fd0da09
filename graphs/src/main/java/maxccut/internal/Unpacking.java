package maxccut.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads through gzip, bzip2 and xz, and into a zip or tar archive with one file, for graphs and
 * certificates alike. Nothing is written to disk, and a failure is put in words for the user.
 */
public final class Unpacking {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LAYERS = 4;
  private static final int MOST_ENTRIES = 10_000;

  /** Enough for xz's highest preset. */
  private static final int XZ_KILOBYTES = 100 << 10;

  /** The library knows more kinds, by marks so short that a line of text may begin with one. */
  private static final Set<String> COMPRESSORS = Set.of("gz", "bzip2", "xz");

  private static final Set<String> ARCHIVES = Set.of("zip", "tar");

  private static final Pattern CLUTTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|readme[^/]*|licen[cs]e[^/]*)");

  private final long allowedBytes;
  private volatile @Nullable String member;

  /** Takes how many bytes a packed file may grow to. */
  public Unpacking(long allowedBytes) {
    this.allowedBytes = allowedBytes;
  }

  /** Returns the name of the file inside the archive, once one has been opened. */
  public @Nullable String member() {
    return member;
  }

  /** Returns the unpacked bytes, in a stream that supports marks and closes the given one. */
  public InputStream open(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    try {
      for (int depth = 0; ; depth++) {
        String kind = kindOf(in);
        if (kind.isEmpty()) {
          return in;
        }
        if (depth == MOST_LAYERS) {
          throw new IOException("is packed more than " + MOST_LAYERS + " times over");
        }
        in = new BufferedInputStream(new Layer(unpack(kind, in), kind), BUFFER);
      }
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static String kindOf(InputStream in) throws IOException {
    in.mark(BUFFER);
    byte[] head = in.readNBytes(1024);
    in.reset();
    // Every kind has a control character among its first bytes, and asking the library takes longer
    // than reading a small graph.
    if (IntStream.range(0, head.length)
        .allMatch(i -> head[i] >= ' ' || Character.isWhitespace(head[i]))) {
      return "";
    }
    try {
      String kind = CompressorStreamFactory.detect(new ByteArrayInputStream(head));
      return COMPRESSORS.contains(kind) ? kind : "";
    } catch (CompressorException notCompressed) {
      try {
        String kind = ArchiveStreamFactory.detect(new ByteArrayInputStream(head));
        return ARCHIVES.contains(kind) ? kind : "";
      } catch (ArchiveException noArchive) {
        return "";
      }
    }
  }

  private InputStream unpack(String kind, InputStream in) throws IOException {
    try {
      return COMPRESSORS.contains(kind)
          ? new CompressorStreamFactory(true, XZ_KILOBYTES).createCompressorInputStream(kind, in)
          : onlyMember(new ArchiveStreamFactory("UTF-8").createArchiveInputStream(kind, in));
    } catch (IOException | RuntimeException e) {
      throw damaged(kind, e);
    }
  }

  private InputStream onlyMember(ArchiveInputStream<?> archive) throws IOException {
    ArchiveEntry entry = nextFile(archive);
    if (entry == null) {
      throw new RefusedException("the archive has no file in it");
    }
    if (entry.getName().matches("\\[Content_Types].xml|mimetype|(xl|docProps|_rels)/.*")) {
      throw new RefusedException("is a workbook; save it as CSV");
    }
    member = entry.getName();
    // Commons Compress does not compare a zip member with its checksum.
    return new CheckedInputStream(archive, new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        ArchiveEntry second = count < 0 ? nextFile(archive) : null;
        if (second != null) {
          throw new RefusedException(
              "the archive holds '%.40s' and '%.40s'; give one graph to a file"
                  .formatted(entry.getName(), second.getName()));
        }
        if (count < 0
            && entry instanceof ZipEntry zip
            && zip.getCrc() != getChecksum().getValue()) {
          throw new IOException("its checksum is wrong");
        }
        return count;
      }
    };
  }

  private @Nullable ArchiveEntry nextFile(ArchiveInputStream<?> archive) throws IOException {
    InputStream skipped = new Layer(archive, "archive");
    for (int entries = 0; entries < MOST_ENTRIES; entries++) {
      ArchiveEntry entry = archive.getNextEntry();
      if (entry == null || !(entry.isDirectory() || CLUTTER.matcher(entry.getName()).matches())) {
        return entry;
      }
      skipped.transferTo(OutputStream.nullOutputStream());
    }
    throw new RefusedException("the archive has more than " + MOST_ENTRIES + " entries");
  }

  private static IOException damaged(String kind, Exception failure) {
    String state = "damaged or encrypted";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RefusedException refused) {
        return refused;
      } else if (cause instanceof EOFException) {
        state = "truncated";
      } else if (cause instanceof MemoryLimitException) {
        state = "packed with too large a dictionary";
      }
    }
    return new RefusedException("the " + (kind.equals("gz") ? "gzip" : kind) + " data is " + state);
  }

  /** A failure that has been put in words for the user. */
  private static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    RefusedException(String message) {
      super(message);
    }
  }

  /** What one layer of packing gives. It enforces the limit, and explains failures. */
  private final class Layer extends FilterInputStream {
    private final String kind;
    private long total;

    Layer(InputStream in, String kind) {
      super(in);
      this.kind = kind;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count;
      try {
        count = super.read(buffer, offset, length);
      } catch (IOException | RuntimeException e) {
        throw damaged(kind, e);
      }
      total += Math.max(count, 0);
      if (total > allowedBytes) {
        throw new RefusedException(
            "unpacks past the limit of " + allowedBytes + " bytes for a packed file of its size");
      }
      return count;
    }

    /** A truncated stream must not be asked, and a buffer that is told 0 just reads again. */
    @Override
    public int available() {
      return 0;
    }
  }
}
