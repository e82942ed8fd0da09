package maxccut.io.internal.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TokenTable;
import maxccut.io.internal.text.Wording;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Reads the DOT language through JGraphT. */
public final class DotReader {
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\s\\h]++|(?://|#)[^\\n]*+|/\\*.*?(?:\\*/|\\z))"
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|<(?:[^<>]++|<[^<>]*+>)*+>|--|->"
              + "|[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+\\w*+|[\\w\\P{ASCII}&&[^\\h]]++|.",
          Pattern.DOTALL);
  private static final Set<String> SYNTAX =
      Set.of("strict graph digraph subgraph node edge { } [ ] = ; , : -- ->".split(" ", -1));

  private final Source source;
  private final TokenTable tokens;
  private boolean strict;
  private boolean ended;
  private boolean valueDue;

  private DotReader(Source source) {
    this.source = source;
    this.tokens = new TokenTable(source);
  }

  public static Listing read(Source source, ReadOptions options) throws IOException {
    return new DotReader(source).read(options);
  }

  private Listing read(ReadOptions options) throws IOException {
    String rewritten = tokens.rewrite(source.document(), TOKEN, this::replace);
    AttributedGraph graph = new AttributedGraph(source, tokens::firstLineOf);
    DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
    importer.addVertexConsumer(id -> graph.addVertex(text(id)));
    importer.addEdgeConsumer(edge -> graph.addEdge(text(edge.getFirst()), text(edge.getSecond())));
    importer.addEdgeAttributeConsumer(
        (owner, value) -> {
          if (value != null) {
            graph.addAttribute(text(owner.getSecond()), text(value.getValue()));
          }
        });
    tokens.parse(importer, rewritten, GraphFormat.DOT);
    Listing listing = graph.toListing(GraphFormat.DOT, options);
    return new Listing(listing.format(), listing.names(), listing.edges(), strict);
  }

  /** While it unwinds from a syntax error, the parser may report an empty name. */
  private String text(String index) {
    return index.isEmpty() ? "" : tokens.text(index);
  }

  private String replace(String token) {
    String word = token.toLowerCase(Locale.ROOT);
    if (ended && !word.equals(";")) {
      throw tokens.error("text follows the graph; give one graph to a file");
    }
    if (valueDue && SYNTAX.contains(word)) {
      throw tokens.error("a value must follow '='");
    }
    valueDue = word.equals("=");
    if (SYNTAX.contains(word)) {
      strict = word.equals("strict") || (strict && !word.equals("digraph"));
      tokens.nest(word.equals("{") ? 1 : word.equals("}") ? -1 : 0);
      ended |= word.equals("}") && tokens.depth() == 0;
      return word;
    }
    char first = token.charAt(0);
    if (token.length() == 1 && first < 0x80 && first != '_' && !Character.isLetterOrDigit(first)) {
      throw tokens.error(Wording.quote(token) + " is not closed or is no DOT");
    }
    boolean enclosed = first == '"' || first == '<';
    String text = enclosed ? token.substring(1, token.length() - 1) : token;
    return Integer.toString(tokens.indexOf(text.replace("\\\n", "").replace("\\\"", "\"")));
  }
}
