package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the bodies that touch a region. Each is hashed by the cell of its low corner, and a cell is
 * as long as the longest body, so a query reads the cells of its region and one more on each axis.
 */
final class BodyGrid {
  private static final int MIX = 0x9E3779B1;

  private final Bodies bodies;
  private final int[] values;
  private final long[] cell;

  /** The longest that any body has been. It passes the cell if one takes a longer form. */
  private final long[] longest;

  private final Buckets cells;

  BodyGrid(Bodies bodies, int[] values) {
    this.bodies = bodies;
    this.values = values;
    cell = new long[bodies.dimensions];
    Arrays.setAll(
        cell,
        axis ->
            IntStream.range(0, bodies.count())
                .mapToLong(body -> bodies.length(body, axis))
                .reduce(1, Math::max));
    longest = cell.clone();
    cells = new Buckets(bodies.count());
    IntStream.range(0, bodies.count()).forEach(this::place);
  }

  /** Notes where a body is now. */
  void place(int body) {
    int key = 0;
    for (int axis = 0; axis < cell.length; axis++) {
      key = key * MIX + (int) Math.floorDiv(low(body, axis), cell[axis]);
      longest[axis] = Math.max(longest[axis], bodies.length(body, axis));
    }
    cells.put(body, key);
  }

  long low(int body, int axis) {
    return values[bodies.origin(body, axis)] + bodies.offset(body, axis);
  }

  long high(int body, int axis) {
    return low(body, axis) + bodies.length(body, axis);
  }

  /** Adds the bodies that overlap a region, and returns the work done. */
  long collect(long[] from, long[] to, IntSet found) {
    double count = 1;
    for (int axis = 0; axis < cell.length; axis++) {
      count *= (double) (to[axis] - from[axis] + longest[axis]) / cell[axis] + 1;
    }
    IntArrayList near = new IntArrayList();
    if (count < bodies.count()) {
      visit(0, 0, from, to, near);
    } else {
      IntStream.range(0, bodies.count()).forEach(near::add);
    }
    for (int k = 0; k < near.size(); k++) {
      if (overlaps(near.getInt(k), from, to)) {
        found.add(near.getInt(k));
      }
    }
    return 1 + (long) Math.min(count, bodies.count()) / 2 + near.size() / 8;
  }

  private void visit(int axis, int key, long[] from, long[] to, IntArrayList near) {
    if (axis == cell.length) {
      near.addAll(cells.get(key));
      return;
    }
    long last = Math.floorDiv(to[axis], cell[axis]);
    for (long at = Math.floorDiv(from[axis] - longest[axis], cell[axis]); at <= last; at++) {
      visit(axis + 1, key * MIX + (int) at, from, to, near);
    }
  }

  private boolean overlaps(int body, long[] from, long[] to) {
    for (int axis = 0; axis < cell.length; axis++) {
      if (low(body, axis) >= to[axis] || high(body, axis) <= from[axis]) {
        return false;
      }
    }
    return true;
  }
}
