package maxccut.cli.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import maxccut.internal.AtomicFile;
import maxccut.io.InputException;
import maxccut.search.Deadline;
import maxccut.service.internal.CertificateFile;
import org.jspecify.annotations.Nullable;

/** The file of an option such as {@code -o}, found writable. Without one, writing does nothing. */
public final class OutputFile {
  private final @Nullable Path file;

  private OutputFile(@Nullable Path file) {
    this.file = file;
  }

  static OutputFile check(@Nullable Path file) {
    if (file != null) {
      if (file.toString().equals("-")) {
        throw new InputException("'-' is no output file; for standard output, give /dev/stdout");
      }
      try {
        AtomicFile.checkWritable(file);
      } catch (IOException e) {
        throw InputException.of("cannot write " + file, e);
      }
    }
    return new OutputFile(file);
  }

  public boolean isWanted() {
    return file != null;
  }

  /** If the file has become unwritable, a long run's result goes to the temporary folder. */
  public void write(AtomicFile.Content content) throws IOException {
    write(AtomicFile::write, content, true);
  }

  /**
   * Writes a certificate, packed if the name says so.
   *
   * @param repeatable whether the content can be produced again, for the temporary folder
   */
  public void writeCertificate(AtomicFile.Content content, boolean repeatable) throws IOException {
    write(CertificateFile::write, content, repeatable);
  }

  /** Returns the deadline for a bound whose certificate is then to be written here. */
  public Deadline beforeWriting(int edgeCount, Deadline deadline) {
    return file == null ? deadline : CertificateFile.beforeWriting(file, edgeCount, deadline);
  }

  private interface Writing {
    void write(Path file, AtomicFile.Content content) throws IOException;
  }

  private void write(Writing writing, AtomicFile.Content content, boolean repeatable)
      throws IOException {
    if (file == null) {
      return;
    }
    try {
      writing.write(file, content);
    } catch (IOException e) {
      String problem = InputException.of("cannot write " + file, e).getMessage();
      throw new IOException(
          problem + (repeatable ? rescue(content) : "; the certificate is lost"), e);
    }
  }

  private static String rescue(AtomicFile.Content content) {
    try {
      Path spare = Files.createTempFile("maxccut-", ".txt");
      AtomicFile.write(spare, content);
      return "; saved as " + spare + " instead";
    } catch (IOException e) {
      return "; nor could the temporary folder take it";
    }
  }
}
