package dev.vicinity.filters.binpacking;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Martello and Toth's lower bound L2 on the number of bins, applied to a partial packing as Shaw
 * does: every bin is raised to the greatest capacity, and gets one item for what it cannot take.
 * O(k log k) for k items and bins.
 */
final class BinBound {
  private final BinTable table;
  private final LongArrayList sizes = new LongArrayList();

  BinBound(BinTable table) {
    this.table = table;
  }

  /** Whether the bound allows a block's items to fit its bins. */
  boolean allows(int from, int to) {
    long capacity = 0;
    for (int bin = from; bin < to; bin++) {
      capacity = Math.max(capacity, table.most[bin]);
    }
    sizes.clear();
    for (int bin = from; bin < to; bin++) {
      sizes.add(table.packed[bin] + capacity - table.most[bin]);
      for (int item = table.firstItem[bin];
          item != BinTable.NONE;
          item = table.nextItem.getInt(item)) {
        sizes.add(table.weights.getInt(item));
      }
    }
    if (isRoomy(to - from, capacity)) {
      return true;
    }
    long[] sorted = sizes.elements();
    LongArrays.quickSort(sorted, 0, sizes.size());
    int firstLarge = sizes.size();
    while (firstLarge > 0 && 2 * sorted[firstLarge - 1] > capacity) {
      firstLarge--;
    }
    // No two large items share a bin. A small one goes beside those that leave it room, or alone.
    long emptyBins = (long) to - from - (sizes.size() - firstLarge);
    long room = emptyBins * capacity;
    int large = firstLarge;
    for (int small = firstLarge - 1; small >= 0 && room >= 0; small--) {
      while (large < sizes.size() && sorted[large] + sorted[small] <= capacity) {
        room += capacity - sorted[large++];
      }
      room -= sorted[small];
    }
    return emptyBins >= 0 && room >= 0;
  }

  /**
   * True, with no sorting, if the small items all fit the room that the greatest of them can use.
   */
  private boolean isRoomy(int bins, long capacity) {
    long[] all = sizes.elements();
    long greatestSmall = 0;
    long emptyBins = bins;
    long room = 0;
    for (int i = 0; i < sizes.size(); i++) {
      if (2 * all[i] > capacity) {
        emptyBins--;
      } else {
        greatestSmall = Math.max(greatestSmall, all[i]);
        room -= all[i];
      }
    }
    for (int i = 0; i < sizes.size(); i++) {
      room += 2 * all[i] > capacity && all[i] + greatestSmall <= capacity ? capacity - all[i] : 0;
    }
    return emptyBins >= 0 && room + emptyBins * capacity >= 0;
  }
}
