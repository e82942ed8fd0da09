package maxccut.report.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that come with the program. */
public final class Bundled {
  private Bundled() {}

  /** Returns a file from the class path. */
  public static byte[] bytes(String name) {
    try (InputStream in = requireNonNull(Bundled.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
