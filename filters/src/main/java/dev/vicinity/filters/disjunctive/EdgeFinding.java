package dev.vicinity.filters.disjunctive;

/**
 * The tasks that are due by some time must be able to end by then: that is the overload check. If
 * they cannot once another task joins them, that one comes after them all. O(k log k), from Vilím,
 * Barták and Čepek, "Unary Resource Constraint with Optional Activities" (2004).
 *
 * <p>A row that is not sure and would cause an overload is pushed out of its window. A row of zero
 * length takes its turn like any other.
 */
final class EdgeFinding {
  private final ThetaLambdaTree due = new ThetaLambdaTree();

  /** Returns false on an overload. */
  boolean apply(Windows windows) {
    due.fill(windows);
    for (int i = windows.size - 1; i >= 0; i--) {
      int row = windows.byLatestEnd[i];
      if (!windows.sure[row]) {
        continue;
      }
      long deadline = windows.latestEnd[row];
      if (due.end() > deadline) {
        return false;
      }
      while (due.greyEnd() > deadline) {
        windows.raiseStart(due.removeWorstGrey(), due.end());
      }
      due.makeGrey(row);
    }
    return true;
  }
}
