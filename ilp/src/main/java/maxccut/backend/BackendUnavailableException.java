package maxccut.backend;

/** Says in one line why the chosen solver cannot be used on this machine, or for this model. */
public final class BackendUnavailableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BackendUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
