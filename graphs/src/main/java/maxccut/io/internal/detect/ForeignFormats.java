package maxccut.io.internal.detect;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import maxccut.io.internal.model.VariableChecks;
import maxccut.io.internal.text.Source;

/** Names the formats that we do not read, so that none of them passes for an edge list. */
final class ForeignFormats {
  private record Sign(Pattern pattern, String message) {
    Sign(String regex, String message) {
      this(Pattern.compile(regex), message);
    }
  }

  private static final String CONVERT = ", which maxccut does not read; convert it to an edge list";

  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "dat-s",
          "an SDPA file",
          "mesh",
          "a mesh",
          "ele",
          "a mesh",
          "off",
          "a mesh",
          "hgr",
          "a hypergraph",
          "cnf",
          "a SAT formula",
          "wcnf",
          "a MaxSAT formula");
  private static final int MOST_OTHER_WORDS = 6;
  private static final Pattern TWO_ENDS =
      Pattern.compile(
          "(?m)^[\\h\"'(]*+(?:\\p{L}++[\\h,;|\"']++[IXYZ]{2,}|[IXYZ]{2,}[\\h,;|\"']++\\p{L}++)\\b(?![.(])");
  private static final Pattern WORD = Pattern.compile("(?<![\\w.])\\p{L}\\w*+");

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "(?m)^\\h*+(NODE_COORD_SECTION|EDGE_(WEIGHT|DATA)_SECTION|EDGE_WEIGHT_TYPE\\h*+:|TYPE\\h*+:\\h*+(A?TSP|HCP|CVRP|SOP))",
              "a TSPLIB file" + CONVERT),
          new Sign(
              "(?im)^\\h*+(33D32945\\b|SECTION\\h++(Graph|Comment)\\h*+$)",
              "a SteinLib (STP) file" + CONVERT),
          new Sign("(?im)^\\h*+\\d++\\h*+=\\h*+(mDIM|nBLOCK)", "an SDPA file" + CONVERT),
          new Sign(
              "\\A(?:[\"*].*+\\n)*+\\h*+\\d++\\h*+\\n\\h*+\\d++\\h*+\\n[-\\d\\h,(){}]++\\n[-+.\\deE\\h,(){}]++\\n(?:\\h*+\\d++\\h++1\\h++\\d++\\h++\\d++\\h++\\S++\\h*+\\n){3}",
              "an SDPA file" + CONVERT),
          new Sign(
              "(?ims)^\\h*+(max|min)(imi[sz]e|imum)?\\h*+$.*^\\h*+(subject to|such that|s\\.?t\\.?|binar(y|ies)|bounds)\\h*+$",
              "an LP file with text above its objective; begin those lines with a backslash"),
          new Sign(
              "(?m)^\\h*+(min|max):.*;\\h*+$", "an lp_solve or OPB file" + CONVERT + " or a QUBO"),
          new Sign(
              "(?ms)^ROWS\\h*+$.*^COLUMNS\\h*+$",
              "an MPS file, which maxccut does not read; save a model without constraints as an LP file"),
          new Sign(
              "(?m)^\\h*+[LDCQ][CBMIG][NBLDCQ]\\b.*+\\n\\h*+(?i:m(in|ax)imize)",
              "a QPLIB file without its name on the first line, or with text above that"),
          new Sign(
              "(?m)\\A(QubitOperator.*+\\n)?(\\h*+\\(?[-+.\\dej]++\\)?\\h++\\[([XYZ]\\d++ ?)*+]\\h*+\\+?\\n){2}",
              VariableChecks.PAULI),
          new Sign("\\([\"'][XYZ]++[\"'],\\h*+\\[\\d[\\d,\\h]*+],", VariableChecks.PAULI),
          new Sign(
              "\\A(?=(?s:.*)\\h-\\d)(?:c\\h.*+\\n)*+(?:\\h*+(?:h|-?\\d++)(?:\\h++-?[1-9]\\d*+)++\\h++0\\h*+\\n){2,}+\\z",
              "a list of clauses" + CONVERT),
          new Sign("\\A\\s*+LEDA\\.GRAPH", "a LEDA file" + CONVERT),
          new Sign("(?i)\\A\\s*+dl\\b[\\s,]*+n[rc]?\\h*+[=\\d]", "a UCINET DL file" + CONVERT),
          new Sign("(?i)\\A\\s*+nodedef>", "a GDF file" + CONVERT),
          new Sign("(?i)\\A\\s*+\\(tlp\\h", "a Tulip file" + CONVERT),
          new Sign("(?i)\\A\\s*+(\\*node data|\\*tie data)", "a Netdraw VNA file" + CONVERT),
          new Sign(
              "\\A.*+\\n[\\d\\h]++\\n[RPI][SUR]A[\\d\\h]++\\n",
              "a Harwell-Boeing file; convert it to MatrixMarket"),
          new Sign(
              "\\A\\s*+IGRAPH\\h",
              "a summary that igraph printed; save the graph with write_graph"),
          new Sign(
              "\\A\\s*+(graph|flowchart)\\h++(TD|TB|LR|RL|BT)\\h*+;?\\n(?!\\s*+[{\\[])",
              "a Mermaid diagram" + CONVERT),
          new Sign("\\A\\s*+(&[?-~]++\\s*+\\z|>>digraph6<<)", "a digraph6 file" + CONVERT),
          new Sign(
              "(?i)\\A\\s*+(<\\?xml[^>]*+>\\s*+)?<(!DOCTYPE\\s++)?html",
              "a web page, not a graph; download the raw file"),
          new Sign(
              "\\Aversion https://git-lfs",
              "a Git LFS pointer, not a graph; download the file itself"));

  private ForeignFormats() {}

  /**
   * Refuses a file whose opening, without its comments, is that of a format which we do not read.
   */
  static void refuse(Source source, String opening) {
    String kind = BY_EXTENSION.get(source.extension());
    if (kind != null) {
      throw source.error("this is " + kind + CONVERT);
    }
    if (arePauliStrings(opening)) {
      throw source.error("this is " + VariableChecks.PAULI);
    }
    for (Sign sign : SIGNS) {
      if (sign.pattern.matcher(opening).find()) {
        throw source.error("this is " + sign.message);
      }
    }
  }

  /**
   * Most words are different strings of one length over I, X, Y and Z. Two on a row are the ends of
   * an edge, and without a number they may be graph6.
   */
  private static boolean arePauliStrings(String opening) {
    List<String> words = WORD.matcher(opening).results().map(MatchResult::group).toList();
    List<String> strings = words.stream().filter(word -> word.matches("[IXYZ]{2,}")).toList();
    long others = words.stream().filter(word -> !word.matches("[IXYZ]{2,}")).distinct().count();
    return strings.stream().anyMatch(word -> word.contains("Z"))
        && strings.stream().map(String::length).distinct().count() == 1
        && strings.stream().distinct().count() == strings.size()
        && strings.size() > (others > 0 ? 1 : 0)
        && others <= MOST_OTHER_WORDS
        && opening.chars().anyMatch(Character::isDigit)
        && !TWO_ENDS.matcher(opening).find();
  }
}
