package maxccut.internal;

import java.io.FilterWriter;
import java.io.Writer;

/** A writer that tells how slow it is, so that a search can stop in time to write its result. */
public final class PacedWriter extends FilterWriter {
  private final double secondsPerChar;

  public PacedWriter(Writer out, double secondsPerChar) {
    super(out);
    this.secondsPerChar = secondsPerChar;
  }

  /** Returns the pace of any writer: 0 unless it tells. */
  public static double secondsPerChar(Writer out) {
    return out instanceof PacedWriter paced ? paced.secondsPerChar : 0;
  }
}
