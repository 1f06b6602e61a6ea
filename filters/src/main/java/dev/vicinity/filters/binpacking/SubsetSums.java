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

  private final int[] weights;
  private int size;
  private long total;

  SubsetSums(int mostWeights) {
    weights = new int[mostWeights];
  }

  void clear() {
    size = 0;
    total = 0;
  }

  /** Appends a weight that is above 0, and no more than the last. */
  void add(int weight) {
    weights[size++] = weight;
    total += weight;
  }

  /** Whether the range is shown to lie in a gap between two totals. */
  boolean misses(long low, long high) {
    if (low <= 0 || high >= total) {
      return false;
    }
    int edge = size - 1;
    long lightest = 0;
    while (lightest + weights[edge] < low) {
      lightest += weights[edge--];
    }
    // The lightest few lie after the edge, and the row ends at it.
    long row = weights[edge];
    long heaviest = 0;
    for (int taken = 1; row <= high; taken++) {
      heaviest += weights[taken - 1];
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
