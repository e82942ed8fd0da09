package maxccut.run.store;

import java.io.Serializable;

/** One algorithm on one instance. */
public record Run(GraphEntry graph, int colors, RunKind kind) implements Serializable {
  /** Returns the instance's name in files, such as G22-c3. */
  public String instanceId() {
    return graph.id() + "-c" + colors;
  }

  /** Returns the run's name in files, such as G22-c3-ls. */
  public String id() {
    return instanceId() + "-" + kind.id();
  }

  /** Returns the run that makes this instance's start. */
  public Run start() {
    return new Run(graph, colors, RunKind.MOH);
  }

  @Override
  public String toString() {
    return graph.name() + " c=" + colors + " " + kind.id();
  }
}
