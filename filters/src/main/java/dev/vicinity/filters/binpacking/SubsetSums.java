package dev.vicinity.filters.binpacking;

/**
 * Shaw's test that no subset of some weights totals within a range. It looks for two subsets whose
 * totals are neighbours and lie on either side: the heaviest few with the lightest few, and one
 * more than the heaviest few in a row. Linear in the number of weights, whatever their size. It
 * misses some gaps, but reports no false one.
 */
final class SubsetSums {
  /** After a gap is found: the nearest totals on each side. */
  long below;

  long above;

  private int[] weights = new int[0];
  private int from;
  private int to;
  private long total;

  /**
   * Turns to a stretch of weights, which are above 0 and descend, and their total. It is not
   * copied.
   */
  void use(int[] array, int first, int end, long sum) {
    weights = array;
    from = first;
    to = end;
    total = sum;
  }

  /** Whether the range is shown to lie in a gap between two totals. */
  boolean misses(long low, long high) {
    if (low <= 0 || high >= total) {
      return false;
    }
    int edge = to - 1;
    long lightest = 0;
    while (lightest + weights[edge] < low) {
      lightest += weights[edge--];
    }
    // The lightest few lie after the edge, and the row ends at it.
    long row = weights[edge];
    long heaviest = 0;
    for (int taken = 1; row <= high; taken++) {
      heaviest += weights[from + taken - 1];
      if (heaviest >= low) {
        return false;
      }
      lightest -= weights[++edge];
      row += weights[edge];
      while (heaviest + lightest >= low) {
        lightest -= weights[++edge];
        row += weights[edge] - weights[edge - taken - 1];
      }
    }
    below = heaviest + lightest;
    above = row;
    return true;
  }
}
