package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Changes one token at a time in a valid file of each format. What was read then changes, or the
 * file is refused. The tokens between « and » are the ones that cannot matter: titles, ids, times,
 * labels and positions, words of a format's syntax that have no alternative, and names of the ends'
 * columns.
 */
class EveryTokenTest {
  private static final Pattern TOKEN = Pattern.compile("«[^»]*»|-?\\d+(?:\\.\\d+)?|\\p{L}[\\w]*");
  private static final List<String> WORDS = List.of("zork", "layer", "q7", "Blue");

  private static final List<String> GRAPHS =
      List.of(
          "4 3\n1 2 5\n2 3 -2\n3 4 1.5\n",
          "«A title»\n# «Edges»: 3\nab bc 5\nbc cd 2\nab cd 4\n",
          "«id,source,target»,weight,«time»\n«1»,ab,bc,5,«17»\n«2»,bc,cd,2,«18»\n",
          "«from\tto»\tweight\t«sign»\nab\tbc\t5\t-1\nbc\tcd\t2\t1\n",
          "1 2 3 «1402040961»\n2 3 4 «1402040999»\n",
          "ab bc {'weight': 5}\nbc cd {'weight': 2, '«color': 'red»'}\n",
          "% bip «unweighted»\n% 3 «2 2»\n1 1\n1 2\n2 1\n",
          "4\n«0» 5 1 2\n5 «0» 3 7\n1 3 «0» 4\n2 7 4 «0»\n",
          "«name»,ab,bc,cd\nab,«0»,5,1\nbc,5,«0»,3\ncd,1,3,«0»\n",
          "ab: bc cd\nbc: cd\ncd: de\n",
          "«c a comment»\np «edge» 3 2\n«e» 1 2 5\n«e» 2 3 4\n",
          "3 2 1\n2 5\n1 5 3 4\n2 4\n",
          "%%MatrixMarket «matrix coordinate real symmetric»\n3 3 2\n2 1 5\n3 2 4\n",
          "*Vertices 3\n1 \"ab\" «0.1 0.2»\n2 \"bc\"\n3 \"cd\"\n*Edges\n1 2 5\n2 3 4\n",
          "<graphml><key id='d' «for='edge' attr».name='weight'/><graph><node id='ab'/><node id='bc'/>"
              + "<edge «id='e1'» source='ab' target='bc'><data key='d'>5</data></edge></graph></graphml>",
          "<gexf><graph><nodes><node id='0' label='ab'/><node id='1' label='bc'/></nodes><edges «count»='1'>"
              + "<edge source='0' target='1' weight='5'/></edges></graph></gexf>",
          "graph [ node [ id 0 label \"ab\" ] node [ id 1 label \"bc\" «x 7» ] edge [ source 0 target 1 weight 5 ] ]",
          "graph «G» { ab -- bc [weight=5]; bc -- cd [weight=2, «color=red»] }",
          "{\"«num_edges»\": 2, \"nodes\": [{\"id\": \"ab\"}, {\"id\": \"bc\"}, {\"id\": \"cd\"}, {\"id\": \"de\"}], \"links\": "
              + "[{\"source\": \"ab\", \"target\": \"bc\", \"weight\": 5}, {\"source\": \"bc\", \"target\": \"cd\", \"weight\": 2}]}",
          "[(1, 2, 5), (2, 3, «np».float64(2.5)), (3, 4, Fraction(1, 2))]",
          "{\"«shape»\": [3, 3], \"row\": [0, 1], \"col\": [1, 2], \"data\": [5, 4]}",
          "Cx\n",
          ":Cdv\n",
          "# vartype=SPIN\n0 0 -1\n0 1 4\n",
          "c offset : 2\np qubo «0» 2 1 1\n0 0 -2\n0 1 8\n",
          "# ObjectiveOffset 3\n2 2\n1 1 -1\n1 2 2\n",
          "Minimize\n «obj»: - x + 2 y + [ 8 x * y ] / 2 + 7\nBinary\n x y\nEnd\n",
          "«tiny\nQBN»\nminimize\n2\n1\n2 1 8\n3\n1\n1 -1\n7.5\n«1E20\n0»\n0\n«0»\n0\n0\n0\n",
          "{\"«variable_ids»\": [3, 8], \"variable_domain\": \"spin\", \"scale\": 2, \"offset\": 1, \"linear_terms\": "
              + "[{\"id\": 3, \"coeff\": 2}], \"quadratic_terms\": [{\"id_tail\": 3, \"id_head\": 8, \"coeff\": 8}]}",
          "{\"variable_type\": \"SPIN\", \"offset\": 1, \"variable_labels\": [\"ab\", \"bc\"], \"linear_biases\": [1, 2], "
              + "\"quadratic_biases\": [4], \"quadratic_head\": [0], \"quadratic_tail\": [1]}");

  private static final List<String> MODELS =
      List.of(
          "# QUBO\n# offset: 7\nab ab -1\nbc bc -2\nab bc 4\nbc cd 1\n",
          "-1 4 1 2\n0 -2 3 1\n0 0 5 2\n0 0 0 6\n",
          "{\"linear\": {\"ab\": 1}, \"quadratic\": {\"ab,bc\": 2}, \"offset\": 3, \"«sense»\": \"max\"}",
          "h = [1, 3]\nJ = {(0, 1): 4}\noffset = 7.5\n");

  @Property(seed = "1", tries = 8)
  void aChangedTokenChangesTheReading(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> unnoticed = new ArrayList<>();
    GRAPHS.forEach(file -> changeEach(file, null, random, unnoticed));
    MODELS.forEach(file -> changeEach(file, Problem.QUBO, random, unnoticed));

    assertThat(unnoticed).isEmpty();
  }

  private static void changeEach(
      String marked, Problem problem, Random random, List<String> unnoticed) {
    String original = describe(marked, problem);
    for (MatchResult token :
        TOKEN.matcher(marked).results().filter(found -> !found.group().startsWith("«")).toList()) {
      String other =
          token.group().matches("\\p{L}.*")
              ? WORDS.get(random.nextInt(WORDS.size()))
              : new BigDecimal(token.group())
                  .add(BigDecimal.valueOf(List.of(1, 2, 11, -1).get(random.nextInt(4))))
                  .toString();
      String changed = marked.substring(0, token.start()) + other + marked.substring(token.end());
      try {
        if (describe(changed, problem).equals(original)) {
          unnoticed.add(token.group() + " in " + changed);
        }
      } catch (InputException refused) {
        assertThat(refused.getMessage()).hasLineCount(1);
      }
    }
  }

  private static String describe(String marked, Problem problem) {
    GraphFile file = Samples.model(marked.replaceAll("[«»]", ""), problem);
    return Samples.names(file) + Samples.meaning(file);
  }
}
