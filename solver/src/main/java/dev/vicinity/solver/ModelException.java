package dev.vicinity.solver;

/** Bad data in a model, or a model that passes a limit. The message is one line for the user. */
public final class ModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  ModelException(String message) {
    super(message);
  }
}
