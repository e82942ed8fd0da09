package maxccut.kflip.internal.paper;

import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/** The paper's growing set S', with the weight that each vertex has to it. */
final class CandidateSet {
  private final ColoringState state;
  private final WeightedGraph graph;
  private final IntList members = new IntList();
  private final IntList frontier = new IntList();
  private final boolean[] isMember;
  private final long[] weightInside;
  private final long[] absWeightInside;

  CandidateSet(ColoringState state) {
    this.state = state;
    this.graph = state.graph();
    this.isMember = new boolean[graph.vertexCount()];
    this.weightInside = new long[graph.vertexCount() * state.colorCount()];
    this.absWeightInside = new long[graph.vertexCount()];
  }

  void push(int vertex) {
    members.add(vertex);
    isMember[vertex] = true;
    int color = state.colorOf(vertex);
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbor = graph.head(arc);
      if (absWeightInside[neighbor] == 0) {
        frontier.add(neighbor);
      }
      absWeightInside[neighbor] += Math.abs(graph.weight(arc));
      weightInside[neighbor * state.colorCount() + color] += graph.weight(arc);
    }
  }

  void pop() {
    int vertex = members.pop();
    isMember[vertex] = false;
    int color = state.colorOf(vertex);
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbor = graph.head(arc);
      absWeightInside[neighbor] -= Math.abs(graph.weight(arc));
      weightInside[neighbor * state.colorCount() + color] -= graph.weight(arc);
      if (absWeightInside[neighbor] == 0) {
        frontier.pop();
      }
    }
  }

  int size() {
    return members.size();
  }

  int member(int index) {
    return members.get(index);
  }

  boolean contains(int vertex) {
    return isMember[vertex];
  }

  /** Returns the vertices that have a neighbor in the set, members among them. */
  IntList frontier() {
    return frontier;
  }

  /** Returns the weight from a vertex to the members of one color. */
  long weightInside(int vertex, int color) {
    return weightInside[vertex * state.colorCount() + color];
  }

  /** Returns the weight from a vertex to the non-members of one color. */
  long weightOutside(int vertex, int color) {
    return state.weightTo(vertex, color) - weightInside(vertex, color);
  }

  /** Returns the absolute weight from a vertex to all members. */
  long absWeightInside(int vertex) {
    return absWeightInside[vertex];
  }
}
