package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Ranking;
import java.util.Arrays;

/** Boxes sorted by one side and then by the other. Never changes. */
final class SizeOrder {
  final int[] boxes;
  final int[] places;
  private final long[] keys;

  SizeOrder(int[] major, int[] minor) {
    long[] unsorted = new long[major.length];
    Arrays.setAll(unsorted, box -> (long) major[box] << 32 | minor[box]);
    boxes = Ranking.rising(unsorted);
    places = new int[boxes.length];
    keys = new long[boxes.length];
    for (int place = 0; place < boxes.length; place++) {
      places[boxes[place]] = place;
      keys[place] = unsorted[boxes[place]];
    }
  }

  /** How many boxes sort no later than a box with these sides. */
  int upTo(int major, int minor) {
    long key = (long) major << 32 | minor;
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[middle] <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
