package maxccut.run.pool;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.jvm.Jvm;
import org.jspecify.annotations.Nullable;

/** Command lines that start one of our classes with this Java and these jars. */
public final class JavaCommand {
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");
  private static final Pattern HEAP = Pattern.compile("-Xmx(\\d{1,15})([kKmMgG]?)");

  private JavaCommand() {}

  /** Returns the words of {@code MAXCCUT_OPTS}. */
  public static List<String> userOptions() {
    return Stream.of(System.getenv().getOrDefault("MAXCCUT_OPTS", "").split("\\s+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the heap in megabytes that some options ask for, if any. */
  public static @Nullable Long heapOf(List<String> options) {
    Long megabytes = null;
    for (String option : options) {
      Matcher heap = HEAP.matcher(option);
      if (heap.matches()) {
        int power =
            heap.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(heap.group(2).toLowerCase(Locale.ROOT));
        megabytes = (long) (Long.parseLong(heap.group(1)) * Math.pow(1024, power - 2));
      }
    }
    return megabytes;
  }

  /**
   * Returns the command. Of two options that clash the later wins, in the order of the parameters.
   *
   * @param collector left out if the user names one, as the JVM refuses two
   */
  public static List<String> of(
      List<String> collector, List<String> user, List<String> binding, String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Jvm.OPTIONS);
    if (user.stream().noneMatch(COLLECTOR.asMatchPredicate())) {
      command.addAll(collector);
    }
    command.addAll(user);
    command.addAll(binding);
    command.addAll(List.of("-cp", classPath(), mainClass));
    return command;
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
