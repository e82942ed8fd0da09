package maxccut.run.program;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;

/**
 * A user's program, as {@code --method NAME=COMMAND} gives it. These come only from the command
 * line, never from a run folder.
 *
 * @param directory where it runs: the folder in which the user gave the command
 */
public record Program(String name, String command, String directory) implements Serializable {
  /** How long a program may go on after its limit, to cover its start and its last write. */
  public static final double GRACE_SECONDS = 2;

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]{0,39}");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(graph|c|time|seed|out|start)}");
  private static final String OPERATORS = "|&;<>";
  private static final String ESCAPED_IN_DOUBLE_QUOTES = "\"\\$`";

  /** Reads {@code NAME=COMMAND}, and refuses what could not work. */
  public static Program parse(String definition, String directory) {
    String[] parts = definition.split("=", 2);
    if (parts.length < 2 || !NAME.matcher(parts[0]).matches()) {
      throw new InputException(
          "--method takes NAME=COMMAND, with a name of up to 40 letters, digits, _ and - that"
              + " begins with a letter; not '"
              + definition
              + "'");
    }
    Program program = new Program(parts[0], parts[1].strip(), directory);
    if (program.words().stream().noneMatch(word -> word.contains("{out}"))) {
      throw program.refusal("its command needs {out}, the file that it writes its coloring to");
    }
    return program;
  }

  /** Returns the text that {@link #parse} takes. */
  public String definition() {
    return name + "=" + command;
  }

  public boolean takesStart() {
    return words().stream().anyMatch(word -> word.contains("{start}"));
  }

  /** Returns the words to run. A value stays within its word, whatever characters it has. */
  List<String> words(Map<String, String> values) {
    return words().stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                values.getOrDefault(found.group(1), found.group()))))
        .toList();
  }

  /** Splits the command by the quoting rules of a POSIX shell, and expands nothing. */
  private List<String> words() {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i < command.length(); i++) {
      char next = command.charAt(i);
      if (isEscape(i, quote)) {
        char escaped = command.charAt(++i);
        if (escaped != '\n') {
          word.append(escaped);
          inWord = true;
        }
      } else if (quote != 0) {
        if (next == quote) {
          quote = 0;
        } else {
          word.append(next);
        }
      } else if (next == '\'' || next == '"') {
        quote = next;
        inWord = true;
      } else if (OPERATORS.indexOf(next) >= 0) {
        throw refusal("no shell runs its command, so for " + next + " write sh -c '...' around it");
      } else if (!Character.isWhitespace(next)) {
        word.append(next);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    if (quote != 0) {
      throw refusal("its command has a " + quote + " that is not closed");
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  private boolean isEscape(int position, char quote) {
    if (command.charAt(position) != '\\' || position + 1 == command.length() || quote == '\'') {
      return false;
    }
    char escaped = command.charAt(position + 1);
    return quote == 0 || escaped == '\n' || ESCAPED_IN_DOUBLE_QUOTES.indexOf(escaped) >= 0;
  }

  private InputException refusal(String reason) {
    return new InputException("--method " + name + ": " + reason);
  }
}
