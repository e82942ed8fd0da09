package maxccut.io;

/** The formats of graph files. */
public enum GraphFormat {
  /** Detect the format from the file's content and name. */
  AUTO,
  /** The line {@code n m}, then m lines {@code u v [weight]}: rudy, G-set, Biq Mac, MQLib. */
  RUDY,
  /** Lines {@code u v [weight]} with no counts above them. */
  EDGES,
  /** An edge list with commas, semicolons or bars between its columns. */
  CSV,
  /** An edge list with tabs between its columns. */
  TSV,
  /** The line {@code p edge n m}, then m lines {@code e u v [weight]}. */
  DIMACS,
  /** The line {@code n m [fmt [ncon]]}, then a line of neighbors for each vertex. */
  METIS,
  /** A square MatrixMarket matrix. */
  MTX,
  /** GraphML. */
  GRAPHML,
  /** The Graph Modeling Language. */
  GML,
  /** The language of Graphviz. */
  DOT,
  /** An adjacency matrix: full or triangular, with labels or without. */
  MATRIX,
  /** A row for each vertex, with its name and then its neighbors; or NetworkX's multiline form. */
  ADJLIST,
  /** A Pajek network. */
  PAJEK,
  /** Gephi's XML format. */
  GEXF,
  /** One graph in graph6 or sparse6. */
  GRAPH6,
  /** JSON, or a list, array or dict as Python prints it. */
  JSON,
  /** An edge in each column: a row for each end, and perhaps one of weights. */
  TRANSPOSED
}
