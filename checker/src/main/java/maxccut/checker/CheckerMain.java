package maxccut.checker;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import maxccut.checker.internal.check.CertificateCheck;
import maxccut.checker.internal.json.CertificateReader;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalText;
import maxccut.checker.internal.proof.Refusal;

/** The command line of the checker that stands alone. */
final class CheckerMain {
  private static final String USAGE =
      """
      Usage: java -jar maxccut-checker.jar GRAPH CERTIFICATE [--decimals D] [--margin M] [--time S]
      Checks that no coloring of a graph is worth more than a certificate claims.

        GRAPH         The graph's canonical text, as 'maxccut convert' writes it.
        CERTIFICATE   Plain or packed with gzip. Either file may be -, for standard input.
        --decimals D  The text's weights are the original ones times 10^D (default: 0).
        --margin M    Rounding them changed no value by more than M, in the original units
                      (default: 0). 'maxccut convert' prints D and M.
  --time S      Give up after S seconds (default: never).

      Exit status: 0 proved, 1 refused, 2 bad input, or too little time or heap.
      """;

  private static final int REFUSED = 1;
  private static final int NO_VERDICT = 2;

  private final InputStream stdin;
  private final List<String> files = new ArrayList<>();
  private int decimals;
  private BigDecimal margin = BigDecimal.ZERO;
  private double seconds = Double.POSITIVE_INFINITY;

  /** What a message is about. */
  private String subject = "maxccut-checker";

  private CheckerMain(InputStream stdin) {
    this.stdin = stdin;
  }

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.in, System.out, System.err));
  }

  static int run(List<String> args, InputStream stdin, PrintStream out, PrintStream err) {
    if (args.contains("--help") || args.contains("-h")) {
      out.print(USAGE);
      return 0;
    }
    CheckerMain main = new CheckerMain(stdin);
    String reason;
    int status = NO_VERDICT;
    try {
      main.parse(args);
      out.println(main.check());
      return 0;
    } catch (Refusal refusal) {
      reason = refusal.getMessage();
      status = refusal.obstacle().isFault() ? REFUSED : NO_VERDICT;
    } catch (OutOfMemoryError e) {
      reason = Refusal.outOfMemory().getMessage();
    } catch (NoSuchFileException e) {
      reason = "no such file";
    } catch (IOException e) {
      reason = "cannot be read (" + e + ")";
    } catch (IllegalArgumentException e) {
      reason = e.getMessage();
    }
    err.println(main.subject + ": " + (status == REFUSED ? "refused: " : "") + reason);
    return status;
  }

  private void parse(List<String> args) {
    for (int i = 0; i < args.size(); i++) {
      String arg = args.get(i);
      if (arg.equals("--decimals")) {
        decimals = Integer.parseInt(valueOf(args, i++, "-?[0-9]{1,4}", "2"));
      } else if (arg.equals("--margin")) {
        margin =
            new BigDecimal(valueOf(args, i++, "[0-9]+(\\.[0-9]+)?([eE]-?[0-9]{1,4})?", "0.001"));
      } else if (arg.equals("--time")) {
        seconds = Double.parseDouble(valueOf(args, i++, "[0-9]+(\\.[0-9]+)?", "60"));
      } else if (arg.startsWith("--")) {
        throw new IllegalArgumentException("unknown option " + arg + "; see --help");
      } else {
        files.add(arg);
      }
    }
    if (files.size() != 2) {
      throw new IllegalArgumentException("name a graph and a certificate; see --help");
    }
  }

  private static String valueOf(List<String> args, int option, String pattern, String example) {
    String text = option + 1 < args.size() ? args.get(option + 1) : "";
    if (!text.matches(pattern)) {
      throw new IllegalArgumentException(args.get(option) + " needs a number such as " + example);
    }
    return text;
  }

  /** Returns the statement that is proved. */
  private String check() throws IOException, Refusal {
    long start = System.nanoTime();
    BooleanSupplier timeIsUp = () -> (double) (System.nanoTime() - start) >= 1e9 * seconds;
    CanonicalGraph graph;
    try (InputStream in = open(files.get(0))) {
      graph = CanonicalText.read(in);
    }
    try (InputStream in = open(files.get(1))) {
      CertificateReader reader = new CertificateReader(in, timeIsUp);
      try {
        CertificateCheck.check(graph, reader, decimals, margin, timeIsUp);
      } catch (Refusal refusal) {
        boolean unscaled =
            decimals == 0 && String.valueOf(refusal.getMessage()).contains("claims more");
        throw unscaled
            ? new Refusal(refusal.getMessage() + " (if the weights were scaled, give --decimals)")
            : refusal;
      }
      return "proved: no "
          + reader.colorCount()
          + "-coloring is worth more than "
          + reader.claim().toPlainString();
    }
  }

  private InputStream open(String file) throws IOException {
    subject = file.equals("-") ? "standard input" : file;
    InputStream in =
        new BufferedInputStream(file.equals("-") ? stdin : Files.newInputStream(Path.of(file)));
    in.mark(2);
    int signature = in.read() | in.read() << 8;
    in.reset();
    if (signature == ('B' | 'Z' << 8) || signature == (0xFD | '7' << 8)) {
      in.close();
      throw new IllegalArgumentException("unpack it with bzcat or xzcat, and pipe it in as -");
    }
    return signature == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in, 1 << 16) : in;
  }
}
