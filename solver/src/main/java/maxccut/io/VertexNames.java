package maxccut.io;

record VertexNames(int first, int count) {
  static VertexNames range(int first, int count) {
    return new VertexNames(first, count);
  }

  String nameOf(int vertex) {
    return Integer.toString(first + vertex);
  }
}
