package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.IntRows;

/** The boxes of one DIFFN. Two are neighbours while they may overlap on every axis. */
final class BoxTable implements Scope {
  final IntRows origins;
  final boolean strict;
  private final int dimensions;
  private final IntRows sizes;

  /** The variables come box by box, and then axis by axis. */
  BoxTable(int dimensions, int[] origins, int[] sizes, boolean strict) {
    this.dimensions = dimensions;
    this.origins = new IntRows(dimensions, origins);
    this.sizes = new IntRows(dimensions, sizes);
    this.strict = strict;
  }

  void put(int box, int[] origin, int[] size) {
    origins.put(box, origin);
    sizes.put(box, size);
  }

  int origin(int box, int axis) {
    return origins.get(box * dimensions + axis);
  }

  int length(int box, int axis) {
    return sizes.get(box * dimensions + axis);
  }

  /** Where a box ends if it starts first and is as short as can be. */
  long earliestEnd(Domains domains, int box, int axis) {
    return (long) domains.min(origin(box, axis)) + domains.min(length(box, axis));
  }

  boolean mayBeEmpty(Domains domains, int box) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (domains.min(length(box, axis)) <= 0) {
        return true;
      }
    }
    return false;
  }

  /** States that a box is no smaller than it was, or would be if the claim were false. */
  void stateSize(Reason reason, int box) {
    for (int axis = 0; axis < dimensions; axis++) {
      Contrary.atLeast(reason, length(box, axis), Contrary.min(reason, length(box, axis)));
    }
  }

  @Override
  public int size() {
    return origins.size();
  }

  @Override
  public int arity(int item) {
    return 2 * dimensions;
  }

  @Override
  public int variable(int item, int slot) {
    return slot < dimensions ? origin(item, slot) : length(item, slot - dimensions);
  }

  @Override
  public int dimensions() {
    return dimensions;
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    return domains.min(origin(item, axis));
  }

  /** A strict box of size 0 counts as of size 1: any box that it cuts into covers that cell. */
  @Override
  public long high(Domains domains, int item, int axis) {
    int longest = domains.max(length(item, axis));
    return longest <= 0 && !strict
        ? Long.MIN_VALUE
        : domains.max(origin(item, axis)) + Math.max(1L, longest) - 1;
  }
}
