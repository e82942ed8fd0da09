package maxccut.service.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import maxccut.bound.CheckedClaim;
import maxccut.bound.Checker;
import maxccut.bound.ClaimTerms;
import maxccut.graph.WeightedGraph;
import maxccut.internal.AtomicFile;
import maxccut.internal.PacedWriter;
import maxccut.internal.Unpacking;
import maxccut.io.InputException;
import maxccut.search.Deadline;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** Streams certificates to and from files, packed with gzip, xz or bzip2 if their names say so. */
public final class CertificateFile {
  private static final int BUFFER = 1 << 16;

  /** About the size of a bound by cycles or by a matrix. */
  private static final int CHARS_PER_EDGE = 30;

  private CertificateFile() {}

  /** Lets the content finish even if the disk fills up meanwhile, and fails only then. */
  public static void write(Path file, AtomicFile.Content content) throws IOException {
    AtomicFile.writeSlowly(
        file,
        bytes -> {
          LateFailing patient = new LateFailing(bytes);
          try (Writer out =
              new OutputStreamWriter(
                  packed(file, new BufferedOutputStream(patient, BUFFER)), UTF_8)) {
            content.writeTo(new PacedWriter(out, secondsPerChar(file)));
          }
          if (patient.failure != null) {
            throw patient.failure;
          }
        });
  }

  /**
   * Returns an earlier deadline, after which a certificate of one leaf can still be written. It
   * leaves at least half of the time.
   */
  public static Deadline beforeWriting(Path file, int edgeCount, Deadline deadline) {
    double left = deadline.remainingSeconds();
    double seconds = Math.max(left / 2, left - secondsPerChar(file) * CHARS_PER_EDGE * edgeCount);
    return deadline.isLimited()
        ? deadline.atMost(Duration.ofNanos((long) (1e9 * seconds)))
        : deadline;
  }

  /** Checks a file, packed or not. */
  public static CheckedClaim check(Path file, WeightedGraph graph, ClaimTerms terms) {
    return check(file, graph, terms, Deadline.never(), line -> {});
  }

  /** Checks a file until a deadline, and tells how much of it has been read. */
  public static CheckedClaim check(
      Path file,
      WeightedGraph graph,
      ClaimTerms terms,
      Deadline deadline,
      Consumer<Supplier<String>> progress) {
    try (BoundedInputStream raw =
            BoundedInputStream.builder().setInputStream(Files.newInputStream(file)).get();
        InputStream in = new Unpacking(Long.MAX_VALUE).open(raw)) {
      long size = Files.size(file);
      if (size > 0) {
        progress.accept(
            () -> "checking, " + 100 * raw.getCount() / size + "% of the certificate read");
      }
      return Checker.check(graph, in, terms, deadline);
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  /**
   * Returns a number that stands before the entries. What is wrong with the file is left to its
   * check.
   */
  public static Optional<BigDecimal> headingNumber(Path file, String key) {
    try (InputStream raw = Files.newInputStream(file);
        JsonParser in = new JsonFactory().createParser(new Unpacking(Long.MAX_VALUE).open(raw))) {
      in.nextToken();
      for (String name = in.nextFieldName();
          name != null && !name.equals("nodes");
          name = in.nextFieldName()) {
        in.nextToken();
        if (name.equals(key)) {
          return Optional.of(in.getDecimalValue());
        }
        in.skipChildren();
      }
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Cautious figures, as the code that packs is often not yet compiled when it is needed. */
  private static double secondsPerChar(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    double megabytesPerSecond =
        name.endsWith(".bz2") ? 2 : name.endsWith(".xz") ? 5 : name.endsWith(".gz") ? 25 : 60;
    return 1e-6 / megabytesPerSecond;
  }

  /** The search waits for the packing, so it takes the quickest level. */
  private static OutputStream packed(Path file, OutputStream out) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".gz")) {
      GzipParameters quick = new GzipParameters();
      quick.setCompressionLevel(Deflater.BEST_SPEED);
      return new GzipCompressorOutputStream(out, quick);
    }
    if (name.endsWith(".xz")) {
      return XZCompressorOutputStream.builder()
          .setOutputStream(out)
          .setLzma2Options(new org.tukaani.xz.LZMA2Options(0))
          .get();
    }
    return name.endsWith(".bz2") ? new BZip2CompressorOutputStream(out, 1) : out;
  }

  /** Keeps its first failure, drops all that follows, and leaves its stream open. */
  private static final class LateFailing extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    LateFailing(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (failure == null) {
          out.write(bytes, offset, length);
        }
      } catch (IOException e) {
        failure = e;
      }
    }
  }
}
