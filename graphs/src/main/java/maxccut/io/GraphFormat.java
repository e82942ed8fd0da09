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
  DIMACS("DIMACS", "DimacsReader", "col|clq|dimacs"),
  /** The line {@code n m [fmt [ncon]]}, then a line of neighbors for each vertex. */
  METIS("METIS"),
  /** A square MatrixMarket matrix. */
  MTX("MatrixMarket", "MatrixMarketReader", "mtx"),
  /** GraphML. */
  GRAPHML("GraphML", "XmlGraphReader", "graphml"),
  /** The Graph Modeling Language. */
  GML("GML", "GmlReader", "gml"),
  /** The language of Graphviz. */
  DOT("DOT", "DotReader", "dot|gv"),
  /** An adjacency matrix: full or triangular, with labels or without. */
  MATRIX("matrix"),
  /** A row for each vertex, with its name and then its neighbors; or NetworkX's multiline form. */
  ADJLIST("adjacency list", "", "adjlist"),
  /** A Pajek network. */
  PAJEK("Pajek", "PajekReader", ""),
  /** Gephi's XML format. */
  GEXF("GEXF", "XmlGraphReader", "gexf"),
  /** One graph in graph6 or sparse6. */
  GRAPH6("graph6 or sparse6", "Graph6Lines", "g6|s6"),
  /** JSON, or a list, array or dict as Python prints it. */
  JSON("JSON or Python data"),
  /** An edge in each column: a row for each end, and perhaps one of weights. */
  TRANSPOSED("an edge in each column");

  private final String title;
  private final String reader;
  private final String extensions;

  GraphFormat(String title) {
    this(title, "", "");
  }

  GraphFormat(String title, String reader, String extensions) {
    this.title = title;
    this.reader = reader;
    this.extensions = extensions;
  }

  /** Returns what people call it. */
  public String title() {
    return title;
  }

  /** Returns the name of the internal class with its syntax; empty for bare rows and for JSON. */
  public String reader() {
    return reader;
  }

  /** Returns whether a file with this extension and without marks is taken to have it. */
  public boolean hasExtension(String extension) {
    return !extension.isEmpty() && extension.matches(extensions);
  }
}
