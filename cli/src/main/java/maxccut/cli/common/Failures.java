package maxccut.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import maxccut.io.InputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a line on standard error and an exit status. */
public final class Failures {
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final String PREFIX = "maxccut: ";

  private Failures() {}

  public static int badUsage(ParameterException e, PrintWriter err) {
    String hint = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched) {
      List<String> similar = unmatched.getSuggestions();
      hint = similar.isEmpty() ? hint : "did you mean '" + similar.get(0) + "'?";
    }
    return report(err, e.getMessage() + " (" + hint + ")", BAD_INPUT);
  }

  /** An {@link IllegalArgumentException} is the user's mistake; the unforeseen keeps its trace. */
  public static int failed(Throwable e, PrintWriter err) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return report(err, tooLittleHeap(), BAD_INPUT);
      }
    }
    if (e instanceof IllegalArgumentException) {
      return report(err, String.valueOf(e.getMessage()), BAD_INPUT);
    }
    Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
    if (cause instanceof FileSystemException system && system.getFile() != null) {
      return report(err, "" + InputException.of(system.getFile(), system).getMessage(), FAILED);
    }
    if (cause instanceof IOException) {
      return report(err, String.valueOf(cause.getMessage()), FAILED);
    }
    report(err, "internal error: " + e, FAILED);
    e.printStackTrace(err);
    return FAILED;
  }

  public static int outputLost(PrintWriter err) {
    return report(err, "could not write to standard output", FAILED);
  }

  public static int report(PrintWriter err, String message, int status) {
    err.println(PREFIX + message.replaceAll("\\p{Cc}+", " "));
    return status;
  }

  private static String tooLittleHeap() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long suggested = Math.max(2, (4 * megabytes + 1023) / 1024);
    return "out of memory in a heap of %d MB; raise it, as in MAXCCUT_OPTS=-Xmx%dg maxccut ..."
        .formatted(megabytes, suggested);
  }
}
