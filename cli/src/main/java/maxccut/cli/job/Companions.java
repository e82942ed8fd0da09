package maxccut.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells which files in a folder of graphs only speak of them: solutions, tables of optima, and
 * notes. Most of these would read as some graph.
 */
final class Companions {
  private static final String PACKED = "(\\.(gz|bz2|xz))?";
  private static final Pattern BY_NAME =
      Pattern.compile(
          "(?is)(readme|licen[cs]e|copying).*|.*\\.(sol|soln|solu|solution|opt|md|pdf|bib)(\\.(txt|csv|json))?"
              + PACKED);

  /** The group is the graph that such a file is named after. */
  private static final Pattern NAMED_AFTER =
      Pattern.compile("(?is)(.+?)[._-](sol|solution|opt|optimal|optimum|best)([._-].*)?");

  private static final Pattern OPTIMA =
      Pattern.compile(
          "(?i)(?<!\\p{L})(opt|optim(um|a|al)|best|bks|bkv|objective|energy|ground.?state)(?!\\p{L})");
  private static final Pattern INSTANCE =
      Pattern.compile("(?i)\\W*(instance|file(name)?|graph|problem|name)s?\\b.*");
  private static final int HEAD = 1 << 16;

  /** For each name by which a table may call a file, that file. */
  private final Map<String, String> files = new HashMap<>();

  Companions(List<String> folder) {
    for (String file : folder) {
      String name = GraphInput.stemOf(file).toLowerCase(Locale.ROOT);
      String unpacked = name.replaceFirst(PACKED + "$", "");
      if (!BY_NAME.matcher(name).matches()) {
        Stream.of(name, unpacked, unpacked.replaceFirst("\\.\\p{L}\\w*$", ""))
            .forEach(key -> files.putIfAbsent(key, file));
      }
    }
  }

  boolean isOne(String file) {
    String name = GraphInput.stemOf(file).toLowerCase(Locale.ROOT);
    Matcher named = NAMED_AFTER.matcher(name);
    return BY_NAME.matcher(name).matches()
        || (named.matches() && files.containsKey(named.group(1)))
        || isTable(file, name);
  }

  /**
   * A table of optima has a row for each instance. Most rows name another file of the folder, or
   * some do and it says what it is, or its header does.
   */
  private boolean isTable(String file, String name) {
    List<String> lines = firstLines(Path.of(file));
    List<List<String>> mentions =
        lines.stream()
            .map(
                line ->
                    Arrays.stream(line.toLowerCase(Locale.ROOT).split("[\\s,;|:\"'/={}]+", -1))
                        .filter(
                            word ->
                                word.length() > 1
                                    && !word.matches("[-+.\\d]+")
                                    && !files.getOrDefault(word, file).equals(file))
                        .distinct()
                        .toList())
            .filter(words -> !words.isEmpty())
            .toList();
    long different = mentions.stream().flatMap(List::stream).distinct().count();
    // The vertices of a graph recur, even if they are named like the files.
    boolean eachOnce = different == mentions.stream().mapToLong(List::size).sum();
    String header = lines.isEmpty() ? "" : lines.get(0);
    boolean saysSo = OPTIMA.matcher(name + " " + header).find();
    return (different > 0
            && eachOnce
            && (saysSo || 2 * different >= lines.size())
            && (mentions.size() == different || lines.size() == 1))
        || (INSTANCE.matcher(header).matches() && OPTIMA.matcher(header).find());
  }

  private static List<String> firstLines(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(HEAD), UTF_8)
          .lines()
          .filter(
              line -> line.chars().anyMatch(Character::isLetterOrDigit) && !line.matches("[#%].*"))
          .limit(200)
          .toList();
    } catch (IOException unreadable) {
      // As a graph, it gets its own error.
      return List.of();
    }
  }
}
