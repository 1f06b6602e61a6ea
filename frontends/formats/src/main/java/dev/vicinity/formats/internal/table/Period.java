package dev.vicinity.formats.internal.table;

import dev.vicinity.solver.Resource;

/**
 * A stretch of time, [from, to), in which a resource has another capacity than its usual one.
 *
 * @param resource the resource's position among those of the instance's model
 */
public record Period(int resource, int from, int to, int capacity) {
  /** Returns the same stretch and capacity for another resource. */
  public Period of(int other) {
    return new Period(other, from, to, capacity);
  }

  /** Adds the change to a model. */
  public void post(Resource target) {
    target.capacityBetween(from, to, capacity);
  }
}
