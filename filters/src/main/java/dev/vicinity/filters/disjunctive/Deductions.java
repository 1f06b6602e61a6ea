package dev.vicinity.filters.disjunctive;

/** Runs every rule once on some windows, in both directions of time. */
final class Deductions {
  private final DetectablePrecedences precedences = new DetectablePrecedences();
  private final NotLast notLast = new NotLast();
  private final EdgeFinding edges = new EdgeFinding();

  /**
   * Leaves the deduced bounds in the first windows, which are sorted, and their mirror image in the
   * second. Returns false on an overload.
   */
  boolean apply(Windows forward, Windows backward) {
    backward.mirror(forward);
    if (!edges.apply(forward) || !edges.apply(backward)) {
      return false;
    }
    precedences.apply(forward);
    precedences.apply(backward);
    notLast.apply(forward);
    notLast.apply(backward);
    backward.reflectInto(forward);
    return true;
  }
}
