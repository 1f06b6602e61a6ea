package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A constraint that can be cut down to a few of its variables, while the rest keep their values.
 */
public interface Divisible extends Constraint {
  /**
   * The variables whose values it only tells apart, so that they can be renamed. They come first in
   * its scope.
   */
  default IntList labels() {
    return IntList.of();
  }

  /** Indexes a solution, in about linear time. The ledger goes on reading the array. */
  Ledger ledger(int[] values);
}
