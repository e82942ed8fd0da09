package maxccut.run.pool;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import maxccut.jvm.Jvm;

/** Command lines that start one of our classes with this Java and these jars. */
public final class JavaCommand {
  private JavaCommand() {}

  public static List<String> of(long heapMegabytes, List<String> options, String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Jvm.OPTIONS);
    // The serial collector keeps a run on one thread.
    command.addAll(List.of("-XX:+UseSerialGC", "-Xmx" + heapMegabytes + "m"));
    command.addAll(options);
    command.addAll(List.of("-cp", classPath(), mainClass));
    return command;
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }
}
