package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A constraint that can be cut down to a few of its variables, while the rest keep their values. A
 * position is a place in its scope.
 */
public interface Divisible extends Constraint {
  /**
   * The variables whose values it only tells apart, so that they can be renamed. They come first in
   * its scope.
   */
  default IntList labels() {
    return IntList.of();
  }

  /** A value near a wished one for its labels, that it allows whatever the other variables are. */
  default int nearestAllowed(int value) {
    return value;
  }

  /**
   * Frees what keeps the variable at a position from a lower value, until about so many are freed.
   */
  default void freeRelated(int position, int size, Excerpt excerpt) {}

  /** Frees the variables that follow from its freed labels, such as loads. */
  default void freeDependent(Excerpt excerpt) {}

  /** Adds what it asks of the freed positions, given the values of the others. */
  void restrict(IntList positions, Excerpt excerpt);
}
