package maxccut.io;

/** The formats of graph files. */
public enum GraphFormat {
  /** Detect the format from the file's content and name. */
  AUTO("any format"),
  /** The line {@code n m}, then m lines {@code u v [weight]}: rudy, G-set, Biq Mac, MQLib. */
  RUDY("rudy"),
  /** Lines {@code u v [weight]} with no counts above them. */
  EDGES("edge list"),
  /** An edge list with commas, semicolons or bars between its columns. */
  CSV("CSV"),
  /** An edge list with tabs between its columns. */
  TSV("TSV"),
  /** The line {@code p edge n m}, then m lines {@code e u v [weight]}. */
  DIMACS("DIMACS"),
  /** The line {@code n m [fmt [ncon]]}, then a line of neighbors for each vertex. */
  METIS("METIS"),
  /** A square MatrixMarket matrix. */
  MTX("MatrixMarket"),
  /** GraphML. */
  GRAPHML("GraphML"),
  /** The Graph Modeling Language. */
  GML("GML"),
  /** The language of Graphviz. */
  DOT("DOT");

  private final String title;

  GraphFormat(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
