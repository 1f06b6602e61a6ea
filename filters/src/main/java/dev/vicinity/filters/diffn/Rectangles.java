package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Subset;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A small subset of plain rectangles, read once into flat arrays. Plain means that the sizes are
 * positive constants, that no two origins share an open variable, and that every coordinate is
 * within ±2²⁴, so that one fits an int beside a position. Owned by one thread.
 */
final class Rectangles {
  /** The most that a subset may have: a bit for each fits a long. */
  static final int MOST = Long.SIZE;

  /** No coordinate is this far from 0. */
  static final int FAR = 1 << 24;

  private static final int FIELDS = 4;

  int count;
  final int[] items = new int[MOST];
  final int[] minX = new int[MOST];
  final int[] maxX = new int[MOST];
  final int[] minY = new int[MOST];
  final int[] maxY = new int[MOST];
  final int[] width = new int[MOST];
  final int[] height = new int[MOST];

  private final int[] table;

  /** Takes the result of {@link #tabulate}. */
  Rectangles(int[] table) {
    this.table = table;
  }

  /** The two variables and the two sizes of each box, side by side. Null unless all are plain. */
  static int @Nullable [] tabulate(BoxTable boxes, Domains root) {
    if (boxes.dimensions() != 2 || boxes.size() > Integer.MAX_VALUE / FIELDS) {
      return null;
    }
    int[] table = new int[FIELDS * boxes.size()];
    BitSet seen = new BitSet();
    for (int box = 0; box < boxes.size(); box++) {
      for (int axis = 0; axis < 2; axis++) {
        int origin = boxes.origin(box, axis);
        int length = root.min(boxes.length(box, axis));
        if (length <= 0
            || !root.isFixed(boxes.length(box, axis))
            || root.min(origin) <= -FAR
            || (long) root.max(origin) + length >= FAR
            || (seen.get(origin) && !root.isFixed(origin))) {
          return null;
        }
        seen.set(origin);
        table[FIELDS * box + axis] = origin;
        table[FIELDS * box + 2 + axis] = length;
      }
    }
    return table;
  }

  void read(Subset subset, Domains domains) {
    count = subset.size();
    for (int i = 0; i < count; i++) {
      int box = subset.item(i);
      int x = table[FIELDS * box];
      int y = table[FIELDS * box + 1];
      items[i] = box;
      width[i] = table[FIELDS * box + 2];
      height[i] = table[FIELDS * box + 3];
      minX[i] = domains.min(x);
      maxX[i] = domains.max(x);
      minY[i] = domains.min(y);
      maxY[i] = domains.max(y);
    }
  }
}
