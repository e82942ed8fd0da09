package maxccut.io.internal.table;

import java.util.List;
import java.util.function.Function;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;

/**
 * Decides whether a full square of numbers is a matrix, or a short list of edges that happens to be
 * as long as it is wide. The rules are asked in order, and the first that applies decides.
 */
final class MatrixRules {
  /** What a rule says. */
  enum Ruling {
    MATRIX,
    EDGES,
    /** Edges, but the user should hear that a matrix fits too. */
    PROBABLY_EDGES,
    /** The user must choose. */
    BOTH,
    /** The rule does not apply. */
    PASS
  }

  private static final List<Function<MatrixRules, Ruling>> IN_ORDER =
      List.of(
          MatrixRules::headerOfAnEdgeList,
          MatrixRules::indexOnOneSide,
          MatrixRules::twoByTwo,
          MatrixRules::tooWideOrTooRegularForEdges,
          MatrixRules::endsThatAreNoVertices,
          MatrixRules::bothReadingsAreAsOdd,
          MatrixRules::theTidierReading);

  private final MatrixLayout layout;
  private final List<TextRow> body;
  private final boolean terms;
  private final int n;
  private final boolean zeroDiagonal;

  /** Symmetric or triangular. */
  private final boolean patterned;

  /** Patterned with a zero diagonal, as a graph's matrix is. */
  private final boolean typical;

  /** With {@code terms}, the rows are those of a model, whose diagonal is rarely zero. */
  MatrixRules(MatrixLayout layout, SquareMatrix matrix, List<TextRow> body, boolean terms) {
    this.layout = layout;
    this.body = body;
    this.terms = terms;
    this.n = layout.size();
    this.zeroDiagonal = matrix.hasZeroDiagonal();
    this.patterned = matrix.isSymmetricOrTriangular();
    this.typical = patterned && zeroDiagonal;
  }

  Ruling decide() {
    return IN_ORDER.stream()
        .map(rule -> rule.apply(this))
        .filter(ruling -> ruling != Ruling.PASS)
        .findFirst()
        .orElseThrow();
  }

  /** Under {@code from,to,weight} stand edges. A typical matrix may have vertices u, v and x. */
  private Ruling headerOfAnEdgeList() {
    boolean namesEnds = Columns.namesBothEnds(new TextRow(layout.header(), 0));
    return namesEnds && (!typical || Columns.isWeight(layout.header().get(n - 1)))
        ? Ruling.EDGES
        : Ruling.PASS;
  }

  /**
   * A column or row that counts up is weak evidence, as an edge list's first ends may do so too.
   */
  private Ruling indexOnOneSide() {
    if (!layout.labelColumn() && layout.header().stream().noneMatch(Numbers::isNumber) && n > 1) {
      return Ruling.PASS;
    }
    boolean loneZero = n == 1 && typical && !layout.labelColumn();
    return matrixIf(
        n > EdgeEvidence.WIDEST_EDGE || (typical && n > 2) || (patterned && n > 3) || loneZero);
  }

  /** Two rows of two are also two edges, or two linear terms. */
  private Ruling twoByTwo() {
    if (n != 2) {
      return Ruling.PASS;
    }
    if (terms) {
      return patterned || !endsAreVertices() ? Ruling.MATRIX : Ruling.BOTH;
    }
    if (!typical) {
      return Ruling.EDGES;
    }
    if (!endsAreVertices() || isAnnounced()) {
      return Ruling.MATRIX;
    }
    // "0 1" above "1 0" is one edge of weight 1 either way.
    return body.get(0).get(1).equals("1") && body.get(1).get(0).equals("1")
        ? Ruling.EDGES
        : Ruling.BOTH;
  }

  /** Edges rarely have four or five columns, and then they form no pattern by chance. */
  private Ruling tooWideOrTooRegularForEdges() {
    boolean matrix =
        n > EdgeEvidence.WIDEST_EDGE || typical || (n > 3 && (terms || patterned || zeroDiagonal));
    return matrix ? Ruling.MATRIX : Ruling.PASS;
  }

  /**
   * Fractions or negative numbers in the first two columns speak for a matrix, if anything else
   * does.
   */
  private Ruling endsThatAreNoVertices() {
    if (endsAreVertices()) {
      return Ruling.PASS;
    }
    return terms || patterned || zeroDiagonal || n > 3 ? Ruling.MATRIX : Ruling.BOTH;
  }

  /**
   * A model's rows look right both ways or in neither. A graph's are odd edges, and half a matrix.
   */
  private Ruling bothReadingsAreAsOdd() {
    boolean tidy = EdgeEvidence.isTidy(body, terms);
    boolean open = terms ? patterned == tidy : !tidy && (n > 3 || patterned || zeroDiagonal);
    return open ? Ruling.BOTH : Ruling.PASS;
  }

  /** What is left is a model's patterned matrix that makes untidy triplets, or else edges. */
  private Ruling theTidierReading() {
    if (terms && patterned) {
      return Ruling.MATRIX;
    }
    return isAnnounced() ? Ruling.EDGES : Ruling.PROBABLY_EDGES;
  }

  private boolean isAnnounced() {
    return layout.counted() || !layout.header().isEmpty();
  }

  private boolean endsAreVertices() {
    return body.stream()
        .allMatch(row -> Numbers.whole(row.get(0)) >= 0 && Numbers.whole(row.get(1)) >= 0);
  }

  private static Ruling matrixIf(boolean evidence) {
    return evidence ? Ruling.MATRIX : Ruling.EDGES;
  }
}
