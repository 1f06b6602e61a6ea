package dev.vicinity.solver.internal.model;

/** A stretch of time, [from, to), in which a resource has another capacity than its usual one. */
public record CapacityPeriod(int resource, int from, int to, int capacity) {
  /** When the capacity last changes on its account. One that reaches the limit holds for ever. */
  int lastChange() {
    return to == Problem.LIMIT ? from : to;
  }
}
