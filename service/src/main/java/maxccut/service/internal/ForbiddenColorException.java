package maxccut.service.internal;

/** A given coloring breaks the list of allowed colors at a vertex. */
public final class ForbiddenColorException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int vertex;

  ForbiddenColorException(int vertex, String message) {
    super(message);
    this.vertex = vertex;
  }

  public int vertex() {
    return vertex;
  }
}
