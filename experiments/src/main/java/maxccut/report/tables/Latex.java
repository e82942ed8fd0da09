package maxccut.report.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import maxccut.report.tables.Grid.Cell;
import maxccut.run.store.RunFolder;

/** Writes grids as LaTeX macros that need no package, and a document that shows them. */
public final class Latex {
  /** Letters outside ASCII that pdflatex can set in its default font encoding. */
  private static final String SAFE_LETTERS =
      "[\u00c0-\u00ff&&[^\u00d0\u00d7\u00de\u00f0\u00f7\u00fe]]";

  private static final String DOCUMENT =
      """
      \\documentclass{article}
      \\usepackage[a4paper,margin=15mm]{geometry}
      \\usepackage{longtable}
      %s
      %% Sets a tabular across pages if need be, and repeats on each what is above its first rule.
      \\makeatletter
      \\newcommand{\\pagedtable}[1]{\\longtable{#1}%%
        \\noalign{\\gdef\\hline{\\noalign{\\global\\let\\hline\\LT@hline}\\LT@hline\\endhead}}}
      %% A trial setting finds the widths of the columns, which would otherwise take a second run.
      \\newcommand{\\alignedtable}[1]{\\setbox0\\vbox{#1}\\global\\advance\\c@LT@tables-1
        \\expandafter\\let\\csname LT@\\romannumeral\\numexpr\\c@LT@tables+1\\endcsname\\LT@save@row#1}
      \\makeatother
      %% Shows a table under its caption.
      \\newcounter{shown}
      \\newcommand{\\showtable}[3]{\\par\\bigskip\\stepcounter{shown}%%
        \\ifdim\\dimexpr\\pagegoal-\\pagetotal\\relax<24\\baselineskip\\newpage\\fi
        \\noindent\\textbf{Table \\theshown} (\\texttt{\\string#1}). #2 #3\\par
        {\\scriptsize\\def\\arraystretch{1.15}\\let\\tabular\\pagedtable\\let\\endtabular\\endlongtable\\alignedtable#1}}
      \\newcommand{\\provenance}{%s}
      \\begin{document}
      \\section*{Max $c$-Cut: results}
      %s\\end{document}
      """;

  private Latex() {}

  /** Returns the name of a macro with a number, such as tabThree. TeX allows no digits there. */
  public static String macroFor(String prefix, int number) {
    String[] digits = "Zero One Two Three Four Five Six Seven Eight Nine".split(" ", -1);
    return prefix
        + Integer.toString(number).chars().mapToObj(d -> digits[d - '0']).collect(joining());
  }

  /** Writes files of macros, and the document {@code tables.tex} that shows them. */
  public static void write(Path folder, Map<String, List<Grid>> files, String provenance)
      throws IOException {
    for (Map.Entry<String, List<Grid>> file : files.entrySet()) {
      RunFolder.write(folder.resolve(file.getKey()), macros(file.getValue(), provenance));
    }
    RunFolder.write(folder.resolve("tables.tex"), document(files, provenance));
  }

  /** Returns a file that defines a macro for each grid. */
  public static String macros(List<Grid> grids, String provenance) {
    return "% " + escape(provenance) + "\n" + grids.stream().map(Latex::macro).collect(joining());
  }

  /** Returns a document that shows the grids of all the files, each under its caption. */
  private static String document(Map<String, List<Grid>> files, String provenance) {
    StringBuilder inputs = new StringBuilder();
    StringBuilder body = new StringBuilder();
    files.forEach(
        (file, grids) -> {
          inputs.append("\\input{").append(file).append("}\n");
          for (Grid grid : grids) {
            if (!grid.isEmpty()) {
              // Deep flips make a histogram too wide for the usual 6 points between columns.
              int padding = Math.max(1, Math.min(6, 100 / grid.header().size()));
              body.append("\\tabcolsep=").append(padding).append("pt");
              body.append("\\showtable{\\").append(grid.macro()).append("}{");
              body.append(escape(grid.caption())).append("}{\\provenance}\n");
            }
          }
        });
    return DOCUMENT.formatted(inputs, escape(provenance), body);
  }

  private static String macro(Grid grid) {
    String body =
        grid.blocks().stream()
            .map(block -> block.stream().map(Latex::line).collect(joining()))
            .collect(joining("\\hline\n"));
    return """

        %% %s
        \\newcommand{\\%s}{
        \\begin{tabular}{%s}
        %s%s \\\\\\hline
        %s\\end{tabular}
        }
        """
        .formatted(
            grid.caption(),
            grid.macro(),
            grid.columns(),
            spans(grid),
            String.join(" & ", grid.header()),
            body);
  }

  private static String spans(Grid grid) {
    List<String> titles = new ArrayList<>();
    for (Grid.Span span : grid.spans()) {
      String rule = titles.size() < grid.spans().size() - 1 ? "|" : "";
      titles.add("\\multicolumn{%d}{c%s}{%s}".formatted(span.width(), rule, escape(span.title())));
    }
    return titles.isEmpty() ? "" : String.join(" & ", titles) + " \\\\\n";
  }

  private static String line(List<Cell> cells) {
    return cells.stream()
        .map(cell -> (cell.bold() ? "\\bfseries " : "") + cell.latex())
        .collect(joining(" & ", "", " \\\\\n"));
  }

  /** Returns LaTeX that prints a text. Characters that pdflatex lacks print as their code. */
  public static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int codePoint) {
    String character = Character.toString(codePoint);
    return switch (codePoint) {
      case '#', '%', '&', '_' -> "\\" + character;
      // The default text font has other glyphs in these places.
      case '\\', '{', '}', '$', '^', '~', '|', '"', '`' -> "\\texttt{\\char" + codePoint + "}";
      case '<', '>' -> "$" + character + "$";
      // At the start of a line, these would be read as part of the preceding \\.
      case '[', '*' -> "{" + character + "}";
      default ->
          (codePoint >= ' ' && codePoint < 127) || character.matches(SAFE_LETTERS)
              ? character
              : String.format(Locale.ROOT, "(U+%04X)", codePoint);
    };
  }
}
