package dev.vicinity.minizinc.internal.read;

/** Bad input. The message is one line for the user, with the place and the cause. */
public final class FlatZincException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FlatZincException(String message) {
    super(message);
  }
}
