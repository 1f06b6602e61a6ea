package dev.vicinity.filters.disjunctive;

import dev.vicinity.filters.internal.OptionalRule;
import java.util.Set;

/** Runs every rule once on some windows, in both directions of time. */
final class Deductions {
  private final DetectablePrecedences precedences = new DetectablePrecedences();
  private final NotLast notLast = new NotLast();
  private final EdgeFinding edges = new EdgeFinding();
  private final boolean findsEdges;
  private final boolean detects;
  private final boolean excludes;

  Deductions(Set<OptionalRule> omitted) {
    findsEdges = !omitted.contains(OptionalRule.EDGE_FINDING);
    detects = !omitted.contains(OptionalRule.PRECEDENCES);
    excludes = !omitted.contains(OptionalRule.NOT_LAST);
  }

  /**
   * Leaves the deduced bounds in the first windows, which are sorted, and their mirror image in the
   * second. Returns false on an overload.
   */
  boolean apply(Windows forward, Windows backward) {
    backward.mirror(forward);

    // Precedences go first, because edge finding skips what could not improve on them.
    if (detects) {
      precedences.apply(forward);
      precedences.apply(backward);
    }
    if (findsEdges && (!edges.apply(forward) || !edges.apply(backward))) {
      return false;
    }
    if (excludes) {
      notLast.apply(forward);
      notLast.apply(backward);
    }
    backward.reflectInto(forward);
    return true;
  }
}
