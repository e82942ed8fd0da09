package maxccut.gset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The three graph families of the G-set, as Rinaldi's generator rudy draws them. Each returns its
 * edges in file order, on which the signs and the checksum depend.
 */
final class Families {
  /** An edge with {@code low < high}. */
  record Edge(int low, int high) {
    static Edge between(int u, int v) {
      return new Edge(Math.min(u, v), Math.max(u, v));
    }
  }

  private record Face(int a, int b, int c) {}

  private Families() {}

  static List<Edge> random(int vertexCount, int edgeCount, int seed) {
    GraphBaseRandom random = new GraphBaseRandom(seed);
    Set<Edge> edges = new LinkedHashSet<>();
    while (edges.size() < edgeCount) {
      int u = random.below(vertexCount);
      int v = random.below(vertexCount);
      if (u != v) {
        edges.add(Edge.between(u, v));
      }
    }
    return inFileOrder(edges);
  }

  static List<Edge> torus(int vertexCount, int rows) {
    int columns = vertexCount / rows;
    List<Edge> edges = new ArrayList<>();
    for (int v = 0; v < vertexCount; v++) {
      edges.add(Edge.between(v, v - v % columns + (v + 1) % columns));
    }
    for (int v = 0; v < vertexCount; v++) {
      edges.add(Edge.between(v, (v + columns) % vertexCount));
    }
    return inFileOrder(edges);
  }

  static List<Edge> planarUnion(int vertexCount, int percent, int seed, int secondSeed) {
    Set<Edge> edges = new LinkedHashSet<>(planar(vertexCount, percent, seed));
    edges.addAll(planar(vertexCount, percent, secondSeed));
    return inFileOrder(edges);
  }

  /** Puts each new vertex into a random triangle, then thins the edges out to the percentage. */
  private static List<Edge> planar(int vertexCount, int percent, int seed) {
    GraphBaseRandom random = new GraphBaseRandom(seed);
    List<Edge> edges = new ArrayList<>(List.of(new Edge(0, 1), new Edge(0, 2), new Edge(1, 2)));
    List<Face> faces = new ArrayList<>(List.of(new Face(0, 1, 2)));
    for (int x = 3; x < vertexCount; x++) {
      int index = random.below(faces.size());
      Face face = faces.get(index);
      edges.add(new Edge(face.a(), x));
      edges.add(new Edge(face.b(), x));
      edges.add(new Edge(face.c(), x));
      faces.set(index, new Face(face.a(), face.b(), x));
      faces.add(new Face(face.a(), face.c(), x));
      faces.add(new Face(face.b(), face.c(), x));
    }
    while (100L * edges.size() > 3L * percent * (vertexCount - 2)) {
      int last = edges.size() - 1;
      edges.set(random.below(edges.size()), edges.get(last));
      edges.remove(last);
    }
    return inFileOrder(edges);
  }

  /** Orders by the smaller end, and among equals puts the latest inserted first. */
  private static List<Edge> inFileOrder(Collection<Edge> inserted) {
    List<Edge> edges = new ArrayList<>(inserted);
    Collections.reverse(edges);
    edges.sort(Comparator.comparingInt(Edge::low));
    return edges;
  }
}
