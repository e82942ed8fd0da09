package maxccut.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The code that is running.
 *
 * @param clean whether the tree was as committed, results and stray files aside
 */
public record Build(String commit, boolean clean) implements Serializable {
  /** Stands for the commit of a record that names none. */
  public static final String UNKNOWN = "unknown";

  private static final String EDITED = "-dirty";
  private static final Pattern BUILT = Pattern.compile("(.*)/(cli|experiments)/target/.*");

  /** Returns the commit, with -dirty if the tree was edited. */
  public String label() {
    return commit + (clean ? "" : EDITED);
  }

  /** Returns the build that has this {@link #label}, or null if it is not known. */
  public static @Nullable Build parse(String label) {
    return label.isEmpty() || label.equals(UNKNOWN)
        ? null
        : new Build(label.replaceFirst(EDITED + "$", ""), !label.endsWith(EDITED));
  }

  /** Returns the build of a checkout or an installed copy, or null if nothing tells. */
  public static @Nullable Build current() {
    try {
      Path code = code();
      // An installed copy may lie inside some other repository.
      Matcher built = BUILT.matcher(code.toString());
      Path script = built.matches() ? Path.of(built.group(1), "packaging", "commit") : null;
      String label = "";
      if (script != null && Files.exists(script)) {
        Process git =
            new ProcessBuilder("sh", script.toString()).redirectError(Redirect.DISCARD).start();
        label = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      }
      // Both the build and the installer leave this, for machines without git.
      label = label.isEmpty() ? Files.readString(code.resolveSibling("commit")).strip() : label;
      return parse(label);
    } catch (IOException e) {
      return null;
    }
  }

  /** Returns a number that changes when the code is built again. */
  public static long stamp() {
    return Math.max(
        code().toFile().lastModified(), code().resolveSibling("commit").toFile().lastModified());
  }

  private static Path code() {
    try {
      return Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
