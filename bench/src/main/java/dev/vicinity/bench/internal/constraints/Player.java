package dev.vicinity.bench.internal.constraints;

/** A solver that holds an {@link Instance}, propagated at the root, and takes decisions on it. */
public interface Player extends AutoCloseable {
  /** Opens a level, fixes a variable and propagates. Returns false if that fails. */
  boolean decide(int variable, int value);

  /** Takes back the last decision. */
  void undo();

  /** The number of values that a variable has left. */
  long size(int variable);

  @Override
  default void close() {}
}
