package maxccut.cli.job;

/** A mistake that every graph of a batch would run into, so that it ends the whole batch. */
final class BatchRefusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BatchRefusal(String message) {
    super(message);
  }
}
