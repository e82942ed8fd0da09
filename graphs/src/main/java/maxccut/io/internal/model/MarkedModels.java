package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.Problem;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.GraphRules;
import maxccut.io.internal.model.Statements.Counting;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the text files that show in their first lines that they hold a model, and reads them.
 */
public final class MarkedModels {
  private static final Pattern VARTYPE =
      Pattern.compile("(?i)\\s*\"?#.*vartype\\s*[=:]\\s*(?:Vartype\\.)?(SPIN|BINARY)\\b.*");
  private static final Pattern QBSOLV = Pattern.compile("(?i)\\s*p\\s+qubo\\s.*");
  private static final Pattern ZIMPL =
      Pattern.compile("(?i)\\W*c?\\W+(ObjectiveOffset\\W+\\d.*|Vars\\W+Non-zeros\\W*)");
  private static final Pattern SPIN_GLASS_TYPE =
      Pattern.compile("(?i)\\s*type\\s*:\\s*(pm3?|gauss3?|sk)\\s*");
  private static final Pattern SPIN_GLASS_KEY = Pattern.compile("(?i)\\s*(type|size|name)\\s*:.*");
  private static final Pattern COMMENT =
      Pattern.compile("(?i)[\\s,;]*(|\"?[#%\\\\].*|//.*|c(\\W.*)?)");
  private static final int FIRST_LINES = 5;

  private final Source source;

  /** The comments above the data. Of a long run of them, only those that may be marks are kept. */
  private final List<String> comments = new ArrayList<>();

  /** The first lines that are no comments, by their numbers. */
  private final Map<Long, String> data = new LinkedHashMap<>();

  public MarkedModels(Source source) {
    this.source = source;
    try (Lines lines = source.lines()) {
      int passed = 0;
      for (String line = lines.next();
          line != null && data.size() < FIRST_LINES && passed < 1000;
          line = lines.next()) {
        String start = line.substring(0, Math.min(line.length(), TextRows.LONGEST_SAMPLE_LINE));
        if (!COMMENT.matcher(start).matches()) {
          data.put(lines.number(), start);
        } else if (data.values().stream().noneMatch(text -> text.matches(".*\\d\\W*"))) {
          keep(start);
        }
        passed += data.isEmpty() ? 0 : 1;
      }
    }
  }

  private void keep(String comment) {
    if (comments.size() < 1000
        && (VARTYPE.matcher(comment).matches()
            || ZIMPL.matcher(comment).matches()
            || statesSetting(comment)
            || comment.matches("(?i)\\W*(qubo|ising)( (model|matrix|problem|instance))?\\W*"))) {
      comments.add(comment);
    }
  }

  private static boolean statesSetting(String comment) {
    return Remarks.isSetting(comment.replaceFirst("^\\s*//", ""));
  }

  /** Returns the model, or null if the file has no mark of one. */
  public @Nullable Terms read(Statements statements) {
    List<String> first = List.copyOf(data.values());
    boolean open = source.options().format() == GraphFormat.AUTO || source.isModel();
    Optional<Matcher> vartype =
        comments.stream().map(VARTYPE::matcher).filter(Matcher::matches).findFirst();
    if (vartype.isPresent()) {
      statements.format(
          requireNonNull(Statements.problemCalled(vartype.get().group(1))), Counting.ONCE);
      return readCoo(Remarks.readAroundRows(source, statements, Remarks.COMMENT));
    }
    if (first.stream().anyMatch(QBSOLV.asMatchPredicate())) {
      statements.format(Problem.QUBO, Counting.ONCE);
      statements.scaleMultiplies();
      return new Terms(
          QbsolvReader.read(Remarks.readAroundRows(source, statements, Remarks.C_COMMENT)),
          "qbsolv");
    }
    if (open && LpReader.opens(first, source.extension())) {
      return LpReader.read(source, statements);
    }
    if (open && QplibReader.opens(first, source.extension())) {
      return QplibReader.read(source, statements);
    }
    if (open
        && (source.extension().equals("qs")
            || comments.stream().anyMatch(ZIMPL.asMatchPredicate()))) {
      statements.format(Problem.QUBO, Counting.MIRRORED);
      return new Terms(
          TripletReader.readCounted(Remarks.readAroundRows(source, statements, Remarks.C_COMMENT)),
          "QS");
    }
    return source.isModel() && isSpinGlass() ? readSpinGlass(statements) : null;
  }

  /** Refuses a file that is to be read as a graph, but has signs of being a model. */
  public void refuseAsGraph() {
    if (isSpinGlass()) {
      throw GraphRules.likeModel(source, "this is the format of a spin glass");
    }
    if (source.extension().matches("coo|qubo|ising|bqm|bqp?")) {
      throw GraphRules.likeModel(source, "its name ends in ." + source.extension());
    }
    if (!comments.isEmpty()) {
      throw GraphRules.likeModel(source, "it says " + quote(comments.get(0)));
    }
  }

  private Terms readCoo(Source entries) {
    return new Terms(
        EdgeTableReader.read(entries.with(ReadFlag.HEADER, "no").with(ReadFlag.FORMAT, "edges")),
        "dimod COO");
  }

  private boolean isSpinGlass() {
    return source.extension().matches("g?sg")
        || data.values().stream().anyMatch(SPIN_GLASS_TYPE.asMatchPredicate());
  }

  /**
   * The Spin Glass Server and McGroundstate define the energy as −Σ J·sᵢ·sⱼ. Whoever maximizes has
   * allowed for that already.
   */
  private Terms readSpinGlass(Statements statements) {
    statements.format(Problem.ISING, Counting.ONCE);
    if (!source.has(ReadFlag.MAXIMIZE)) {
      statements.scaleMultiplies();
      statements.scale(BigDecimal.ONE.negate(), 1);
    }
    Map<Long, String> blanks = new HashMap<>();
    data.forEach(
        (number, line) -> {
          if (SPIN_GLASS_KEY.matcher(line).matches()) {
            blanks.put(number, "");
          }
        });
    Source rows = Remarks.readAroundRows(source.withLines(blanks), statements, Remarks.COMMENT);
    return new Terms(
        TripletReader.read(blanks.isEmpty() ? rows : rows.with(ReadFlag.HEADER, "no")),
        "spin glass");
  }
}
