package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import java.util.Arrays;

/**
 * Area reasoning in any number of dimensions: the partial energy rule of section 4.2 of
 * "Self-decomposable Global Constraints", along each axis and in both directions.
 *
 * <p>With every box at its least size, the boxes that lie wholly on one side of a plane must fit
 * their volume into the hull of their placements. That takes O(k log k) on k boxes. Empty space
 * hides crowding, so the rule is stronger on a neighbourhood. A box with a zero size is left out.
 * Volumes saturate at 2⁶³ − 1, so a hull that large holds anything.
 */
final class VolumeCheck implements Filter {
  private final BoxTable boxes;
  private final int dimensions;
  private final SortBuffer order = new SortBuffer();
  private final long[] hullLow;
  private final long[] hullHigh;
  private int count;
  private long[] volumes = new long[0];
  private long[] lows = new long[0];
  private long[] highs = new long[0];

  // Of the last overfull hull: how many boxes of the order it holds, and their volume less its own.
  private int crowd;
  private long excess;

  VolumeCheck(BoxTable boxes) {
    this.boxes = boxes;
    dimensions = boxes.dimensions();
    hullLow = new long[dimensions];
    hullHigh = new long[dimensions];
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    return !read(subset, domains) || fitsEveryWay();
  }

  /** Keeps the boxes of the overfull hull within it, but for small ones that it can spare. */
  @Override
  public boolean explain(Reason reason) {
    Subset items = reason.items();
    makeRoom(items.size());
    int[] boxOf = new int[items.size()];
    for (int i = 0; i < items.size(); i++) {
      long volume = 1;
      for (int axis = 0; axis < dimensions; axis++) {
        int origin = boxes.origin(items.item(i), axis);
        long length = reason.min(boxes.length(items.item(i), axis));
        lows[count * dimensions + axis] = reason.min(origin);
        highs[count * dimensions + axis] = reason.max(origin) + length;
        volume = times(volume, length);
      }
      boxOf[count] = items.item(i);
      volumes[count] = volume;
      count += volume > 0 ? 1 : 0;
    }
    if (fitsEveryWay()) {
      return false;
    }
    for (int i = 0; i < crowd; i++) {
      if (volumes[order.index(i)] < excess) {
        excess -= volumes[order.index(i)];
      } else {
        confine(reason, boxOf[order.index(i)]);
      }
    }
    return true;
  }

  private void confine(Reason reason, int box) {
    boxes.stateSize(reason, box);
    for (int axis = 0; axis < dimensions; axis++) {
      reason.atLeast(boxes.origin(box, axis), hullLow[axis]);
      reason.atMost(boxes.origin(box, axis), hullHigh[axis] - reason.min(boxes.length(box, axis)));
    }
  }

  private void makeRoom(int size) {
    if (volumes.length < size) {
      volumes = new long[size + size / 2];
      lows = new long[Math.multiplyExact(volumes.length, dimensions)];
      highs = new long[lows.length];
    }
    count = 0;
  }

  private boolean fitsEveryWay() {
    for (int axis = 0; axis < dimensions; axis++) {
      if (!fits(axis, true) || !fits(axis, false)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns false if no hull can be overfull. Fixed boxes alone are left to the sweep, so a hull
   * that matters holds all the placements of some box that can move.
   */
  private boolean read(Subset subset, Domains domains) {
    makeRoom(subset.size());
    long total = 0;
    long leastRoom = Long.MAX_VALUE;
    for (int i = 0; i < subset.size(); i++) {
      long volume = 1;
      long room = 1;
      for (int axis = 0; axis < dimensions; axis++) {
        int origin = boxes.origin(subset.item(i), axis);
        long length = domains.min(boxes.length(subset.item(i), axis));
        int slot = count * dimensions + axis;
        lows[slot] = domains.min(origin);
        highs[slot] = domains.max(origin) + length;
        volume = times(volume, length);
        room = times(room, highs[slot] - lows[slot]);
      }
      if (volume > 0) {
        volumes[count++] = volume;
        total = plus(total, volume);
        leastRoom = room > volume ? Math.min(leastRoom, room) : leastRoom;
      }
    }
    return total > leastRoom;
  }

  private boolean fits(int along, boolean forward) {
    order.clear();
    for (int box = 0; box < count; box++) {
      order.add(forward ? highs[box * dimensions + along] : -lows[box * dimensions + along], box);
    }
    order.sort();
    Arrays.fill(hullLow, Long.MAX_VALUE);
    Arrays.fill(hullHigh, Long.MIN_VALUE);
    long total = 0;
    for (int i = 0; i < count; i++) {
      int box = order.index(i);
      total = plus(total, volumes[box]);
      long room = 1;
      for (int axis = 0; axis < dimensions; axis++) {
        hullLow[axis] = Math.min(hullLow[axis], lows[box * dimensions + axis]);
        hullHigh[axis] = Math.max(hullHigh[axis], highs[box * dimensions + axis]);
        room = times(room, hullHigh[axis] - hullLow[axis]);
      }
      // Judging between ties would make the result depend on the order of the subset.
      if (total > room && (i + 1 == count || order.key(i + 1) != order.key(i))) {
        crowd = i + 1;
        excess = total - room;
        return false;
      }
    }
    return true;
  }

  private static long plus(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  private static long times(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? Long.MAX_VALUE : a * b;
  }
}
