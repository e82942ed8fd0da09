package maxccut.cli.job;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import maxccut.cli.common.Failures;
import maxccut.cli.common.GraphOptions;
import maxccut.graph.Coloring;
import maxccut.internal.FileGuard;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.internal.JsonText;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;

/**
 * A command's work on one graph: the files that go with it, its clock, and its printing. In a
 * batch, the paths that the user gave are folders, and the result is one line.
 */
public final class GraphJob {
  /**
   * What the graphs of a batch share.
   *
   * @param threads how many each graph gets
   * @param sharedName a file name that two of them have, if any
   */
  record BatchShare(LongRun run, int threads, @Nullable String sharedName) {}

  private final GraphInput input;
  private final Console console;
  private final FileGuard guard;
  private final @Nullable BatchShare batch;
  private final StringWriter inputNotes = new StringWriter();
  private @Nullable GraphFile graph;

  GraphJob(GraphInput input, Console console, FileGuard guard, @Nullable BatchShare batch) {
    this.guard = guard;
    this.input = input;
    this.console = console;
    this.batch = batch;
  }

  public static GraphJob alone(GraphInput input, Console console, FileGuard guard) {
    return new GraphJob(input, console, guard, null);
  }

  /** Returns the graph, which is read on the first call. */
  public GraphFile graph() {
    if (graph == null) {
      graph = input.reader().apply(new PrintWriter(inputNotes));
    }
    return graph;
  }

  /** Reads a coloring from a file or from standard input. */
  public Coloring coloring(String argument, CutProblem problem) {
    if (!argument.equals(GraphOptions.STANDARD_INPUT)) {
      Path file = input(Path.of(argument), Sidecar.COLORING);
      return ColoringFiles.read(file, graph(), problem.colors(), notesOn(file));
    }
    if (batch != null) {
      throw new InputException("a batch cannot read its colorings from standard input");
    }
    if (argument.equals(input.argument())) {
      throw new InputException("standard input can hold the graph or the coloring, but not both");
    }
    String name = "standard input";
    return ColoringFiles.read(System.in, name, graph(), problem.colors(), notesOn(name));
  }

  public Map<Integer, Set<Integer>> allowed(Path given, CutProblem problem) {
    Path file = input(given, Sidecar.ALLOWED);
    return ColoringFiles.readAllowed(file, graph(), problem.colors(), notesOn(file));
  }

  public Map<Integer, Map<Integer, BigDecimal>> costs(Path given, CutProblem problem) {
    problem.refuseCosts();
    Path file = input(given, Sidecar.COSTS);
    return ColoringFiles.readCosts(file, graph(), problem.colors(), notesOn(file));
  }

  /** Returns the file to read: the one given, or in a batch this graph's in a given folder. */
  public Path input(Path given, Sidecar kind) {
    if (batch == null || !Files.isDirectory(given)) {
      return given;
    }
    List<Path> candidates = kind.endings().stream().map(ending -> inside(given, ending)).toList();
    List<Path> found = candidates.stream().filter(Files::exists).toList();
    if (found.size() > 1) {
      throw new InputException(
          "both " + found.get(0) + " and " + found.get(1) + " exist; keep one");
    }
    return found.isEmpty() ? candidates.get(0) : found.get(0);
  }

  /** Returns an output that can be written, and is no input and no other output. */
  public OutputFile output(@Nullable Path given, Sidecar kind) {
    return output(
        given, kind.endings().get(0), kind == Sidecar.COLORING ? "the output" : kind.role(), "");
  }

  /** A coloring may replace the start, as it is never worse. */
  OutputFile coloringOutput(@Nullable Path given, String ending) {
    return output(given, ending, "the coloring", Sidecar.COLORING.role());
  }

  private OutputFile output(@Nullable Path given, String ending, String role, String replaces) {
    Path file = given == null || batch == null ? given : inside(folder(given), ending);
    OutputFile output = OutputFile.check(file);
    if (file != null) {
      guard.writes(file, role, input.stem(), replaces);
    }
    return output;
  }

  /** In a batch, gives a request this graph's share of the threads. */
  public CutRequest withThreads(CutRequest request) {
    return batch == null ? request : request.withThreads(batch.threads);
  }

  /** Says what was read. */
  public void acceptInput() {
    console.err().print(inputNotes);
    console.err().flush();
  }

  public void loadVectors() {
    if (!Jvm.loadVectorModule() && batch == null) {
      note("this JVM has no Vector API, so the search is slower");
    }
  }

  /** Starts the clock. */
  public LongRun start(@Nullable Duration limit, String activity) {
    return batch == null ? LongRun.start(console.err(), limit, activity) : batch.run.part(limit);
  }

  public void note(String line) {
    console.err().println(batch == null ? line : input.label() + ": " + line);
  }

  /** Says that a check has failed. */
  public void fail(String message) {
    Failures.report(console.err(), message, Failures.FAILED);
  }

  public void print(CutResult result) {
    print(result, console.out());
  }

  public void print(ResultSheet sheet) {
    print(sheet, console.out());
  }

  public void print(CutResult result, PrintWriter to) {
    result.notes().forEach(this::note);
    print(result::toJson, result::toString, to);
  }

  void print(ResultSheet sheet, PrintWriter to) {
    print(
        () -> JsonText.of(sheet.fieldsWithColoring()),
        () -> String.join(System.lineSeparator(), sheet.lines()),
        to);
  }

  /** Prints the line of a batch's graph that has no result. */
  void printError(String message) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("status", "error"));
    fields.put("error", message);
    print(() -> JsonText.of(fields), () -> "status: error", console.out());
  }

  Console console() {
    return console;
  }

  private void print(Supplier<String> json, Supplier<String> text, PrintWriter to) {
    String printed = console.json() ? json.get() : text.get();
    to.println(batch == null ? printed : asLine(printed));
    to.flush();
  }

  private String asLine(String printed) {
    if (!console.json()) {
      String parts =
          printed.lines().map(line -> line.replaceFirst(": ", " ")).collect(joining(", "));
      return input.label().replaceAll("\\p{Cc}", " ") + ": " + parts;
    }
    Map<String, Object> origin = new LinkedHashMap<>(Map.of("graph", input.argument()));
    if (input.line() > 0) {
      origin.put("line", input.line());
    }
    String head = JsonText.of(origin);
    return head.substring(0, head.length() - 1) + "," + printed.substring(1);
  }

  private Consumer<String> notesOn(Object file) {
    return note -> new PrintWriter(inputNotes).println(file + ": " + note);
  }

  private Path inside(Path folder, String ending) {
    if (batch != null && batch.sharedName != null) {
      throw new BatchRefusal(
          "two graphs are called "
              + batch.sharedName
              + ", so "
              + folder
              + " cannot tell them apart");
    }
    return folder.resolve(input.stem() + ending);
  }

  private static Path folder(Path given) {
    if (given.toString().equals("-") || (Files.exists(given) && !Files.isDirectory(given))) {
      throw new BatchRefusal(given + " is no folder, and a batch writes a file for each graph");
    }
    try {
      return Files.isDirectory(given) ? given : Files.createDirectories(given);
    } catch (IOException e) {
      throw new BatchRefusal("" + InputException.of("cannot write " + given, e).getMessage());
    }
  }
}
