package maxccut.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;

/** Standard output. A reader that has seen enough, such as {@code head}, is no failure. */
public final class StandardOutput extends PrintWriter {
  private final Pipe pipe;

  public StandardOutput() {
    this(new Pipe());
  }

  private StandardOutput(Pipe pipe) {
    super(pipe, true, UTF_8);
    this.pipe = pipe;
  }

  /** Returns whether what is printed to a writer reaches nobody any more. */
  public static boolean isLost(PrintWriter out) {
    return out.checkError() || (out instanceof StandardOutput standard && standard.pipe.broken);
  }

  private static final class Pipe extends FileOutputStream {
    private volatile boolean broken;

    Pipe() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!"Broken pipe".equals(e.getMessage())) {
          throw e;
        }
        broken = true;
      }
    }
  }
}
