package maxccut.cli.job;

import java.io.PrintWriter;

/**
 * Where a command prints.
 *
 * @param json whether results are for programs
 */
public record Console(PrintWriter out, PrintWriter err, boolean json) {}
