package maxccut.cli.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.service.CutResult;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;

/** Where a command's coloring goes: to a file, to standard output, or nowhere. */
public final class ColoringOutput {
  private final GraphJob job;
  private final ColoringFormat format;

  /** Null for standard output, which the result then leaves to the coloring. */
  private final @Nullable OutputFile file;

  private ColoringOutput(GraphJob job, ColoringFormat format, @Nullable OutputFile file) {
    this.job = job;
    this.format = format;
    this.file = file;
    format.check(job.graph());
  }

  public static ColoringOutput piped(GraphJob job, ColoringFormat format) {
    return new ColoringOutput(job, format, null);
  }

  /** Checks that the file, if any, can be written. */
  public static ColoringOutput to(@Nullable Path file, GraphJob job, ColoringFormat format) {
    return new ColoringOutput(
        job, format, job.coloringOutput(file, ".coloring." + format.extension()));
  }

  /** Writes the coloring, and prints the result even if that fails. */
  public void finish(CutResult result) throws IOException {
    try {
      write(result.coloring());
    } finally {
      job.print(result, resultWriter());
    }
  }

  public void finish(ResultSheet sheet) throws IOException {
    try {
      write(sheet.coloring());
    } finally {
      job.print(sheet, resultWriter());
    }
  }

  private void write(Optional<Coloring> coloring) throws IOException {
    if (coloring.isEmpty()) {
      return;
    }
    if (file == null) {
      format.write(job.graph(), coloring.get(), job.console().out());
      job.console().out().flush();
    } else {
      file.write(out -> format.write(job.graph(), coloring.get(), out));
    }
  }

  private PrintWriter resultWriter() {
    return file == null ? job.console().err() : job.console().out();
  }
}
