package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import java.util.Arrays;

/** The boxes of a DIFFN or the objects of a GEOST, as hulls around their origins in a solution. */
abstract class Bodies {
  final int dimensions;

  /** The variables of the origins, body after body. */
  final int[] origins;

  Bodies(int dimensions, int[] origins) {
    this.dimensions = dimensions;
    this.origins = origins;
  }

  /** The body that a position of the scope belongs to. */
  abstract int bodyAt(int position);

  /** Where a body's hull begins, from its origin. */
  long offset(int body, int axis) {
    return 0;
  }

  abstract long length(int body, int axis);

  /** The offset of a hull around every form that an excerpt lets a body take. */
  long leastOffset(int body, int axis, Excerpt excerpt) {
    return 0;
  }

  /** The length of that hull. */
  abstract long longest(int body, int axis, Excerpt excerpt);

  /** Frees the variables that give a body its form. */
  abstract void freeForm(int body, double priority, Excerpt excerpt);

  /** The constraint on some bodies alone, over an excerpt's variables. */
  abstract Constraint among(int[] bodies, Excerpt excerpt);

  final int count() {
    return origins.length / dimensions;
  }

  final int origin(int body, int axis) {
    return origins[body * dimensions + axis];
  }

  /** The excerpt's variables for some bodies' rows of a table by body and axis. */
  final int[] rows(int[] table, int[] bodies, Excerpt excerpt) {
    int[] rows = new int[bodies.length * dimensions];
    Arrays.setAll(
        rows, k -> excerpt.local(table[bodies[k / dimensions] * dimensions + k % dimensions]));
    return rows;
  }
}
