package dev.vicinity.filters.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;

/**
 * Finds the bounds of the origins at which an object meets no obstacle: the sweep of Beldiceanu and
 * Carlsson, in the form that their GEOST kernel gives it for k dimensions.
 *
 * <p>An obstacle forbids a box of origins. The sweep visits origins in lexicographic order, and
 * jumps over each forbidden region that it lands in, and over the holes of the domains. A jump is
 * one query of the {@link Obstacles}, whatever its length. With r regions in reach a bound takes at
 * most O(r^k) jumps, and none if it is free. Zero sizes are separated strictly. Few obstacles in
 * two dimensions go to a {@link PlaneSweep}. Owned by one thread.
 */
public final class OriginSweep {
  private final int dimensions;
  private final IntRows origins;
  private final Obstacles obstacles;
  private final PlaneSweep plane;
  private int object;

  // The bounds of the object's origin, and the hull of the free origins found so far.
  private final long[] min;
  private final long[] max;
  private final long[] leastFree;
  private final long[] mostFree;

  private final long[] point;

  /** On each axis, the nearest way out of the regions met since the point last moved along it. */
  private final long[] exit;

  private final long[] start;
  private final long[] end;

  /** Takes the variables of the origins, object by object and then axis by axis. */
  public OriginSweep(int dimensions, IntRows origins, Obstacles obstacles) {
    this.dimensions = dimensions;
    this.origins = origins;
    this.obstacles = obstacles;
    plane = new PlaneSweep(origins);
    min = new long[dimensions];
    max = new long[dimensions];
    leastFree = new long[dimensions];
    mostFree = new long[dimensions];
    point = new long[dimensions];
    exit = new long[dimensions];
    start = new long[dimensions];
    end = new long[dimensions];
  }

  /** Turns to an object, which has no free origin until a shape {@link #fits}. */
  public void begin(int item, Domains domains) {
    object = item;
    for (int axis = 0; axis < dimensions; axis++) {
      min[axis] = domains.min(origin(object, axis));
      max[axis] = domains.max(origin(object, axis));
      leastFree[axis] = Long.MAX_VALUE;
      mostFree[axis] = Long.MIN_VALUE;
    }
  }

  /**
   * Whether a shape has a free origin. If so, {@link #prune} will keep all that it has.
   *
   * @param offsets the shape's boxes, box by box and then axis by axis
   * @param sizes their sizes, in the same order
   */
  public boolean fits(int[] offsets, int[] sizes, Domains domains) {
    if (obstacles.arePlanarAndFew()) {
      return fitsPlane(offsets, sizes, domains);
    }
    if (!sweep(0, false, offsets, sizes, domains)) {
      return false;
    }
    for (int axis = 0; axis < dimensions; axis++) {
      if (axis > 0 && mostFree[axis] < max[axis]) {
        sweep(axis, false, offsets, sizes, domains);
      }
      if (leastFree[axis] > min[axis]) {
        sweep(axis, true, offsets, sizes, domains);
      }
    }
    return true;
  }

  /** Narrows the origin to the hull of the free ones. Some shape must have fitted. */
  public boolean prune(Delta delta) {
    for (int axis = 0; axis < dimensions; axis++) {
      int origin = origin(object, axis);
      if (!delta.removeBelow(origin, leastFree[axis])
          || !delta.removeAbove(origin, mostFree[axis])) {
        return false;
      }
    }
    return true;
  }

  private boolean fitsPlane(int[] offsets, int[] sizes, Domains domains) {
    plane.begin(object, min[0], max[0], min[1], max[1]);
    for (int box = 0; box < sizes.length; box += 2) {
      long x = offsets[box];
      long y = offsets[box + 1];
      long near =
          obstacles.meetingAll(
              object, min[0] + x, max[0] + x + sizes[box], min[1] + y, max[1] + y + sizes[box + 1]);
      for (; near != 0; near &= near - 1) {
        int obstacle = Long.numberOfTrailingZeros(near);
        plane.forbid(
            obstacles.owner(obstacle),
            obstacles.latestStart(obstacle, 0) - x - sizes[box] + 1,
            obstacles.earliestEnd(obstacle, 0) - x - 1,
            obstacles.latestStart(obstacle, 1) - y - sizes[box + 1] + 1,
            obstacles.earliestEnd(obstacle, 1) - y - 1);
      }
    }
    if (!plane.fits(domains)) {
      return false;
    }
    for (int axis = 0; axis < 2; axis++) {
      leastFree[axis] = Math.min(leastFree[axis], plane.least(axis));
      mostFree[axis] = Math.max(mostFree[axis], plane.most(axis));
    }
    return true;
  }

  /**
   * Looks for the free origin that is least, or greatest, on one axis. The other axes always
   * descend, because searches fill space from the low corner and leave the high one free.
   */
  private boolean sweep(int main, boolean rising, int[] offsets, int[] sizes, Domains domains) {
    int risingAxis = rising ? main : -1;
    for (int axis = 0; axis < dimensions; axis++) {
      point[axis] = axis == risingAxis ? min[axis] : max[axis];
      exit[axis] = axis == risingAxis ? max[axis] + 1 : min[axis] - 1;
    }
    while (isForbidden(risingAxis, offsets, sizes)) {
      if (!jump(main, rising, domains)) {
        return false;
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      leastFree[axis] = Math.min(leastFree[axis], point[axis]);
      mostFree[axis] = Math.max(mostFree[axis], point[axis]);
    }
    return true;
  }

  /** Whether the point is in a forbidden region, whose exits it then notes. */
  private boolean isForbidden(int risingAxis, int[] offsets, int[] sizes) {
    for (int box = 0; box < sizes.length; box += dimensions) {
      for (int axis = 0; axis < dimensions; axis++) {
        start[axis] = point[axis] + offsets[box + axis];
        end[axis] = start[axis] + sizes[box + axis];
      }
      int obstacle = obstacles.meeting(object, start, end);
      if (obstacle != Obstacles.NONE) {
        noteExits(obstacle, risingAxis);
        return true;
      }
    }
    return false;
  }

  private void noteExits(int obstacle, int risingAxis) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (origin(obstacles.owner(obstacle), axis) == origin(object, axis)) {
        // The obstacle moves with the object, and would be chased along the axis wave after wave.
        continue;
      }
      if (axis == risingAxis) {
        long ahead = obstacles.earliestEnd(obstacle, axis) - start[axis];
        exit[axis] = Math.min(exit[axis], point[axis] + ahead);
      } else {
        long behind = end[axis] - obstacles.latestStart(obstacle, axis);
        exit[axis] = Math.max(exit[axis], point[axis] - behind);
      }
    }
  }

  /** Moves the point like an odometer whose slowest wheel is the main axis. */
  private boolean jump(int main, boolean rising, Domains domains) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (axis != main) {
        if (descend(axis, domains)) {
          return true;
        }
        point[axis] = max[axis];
      }
    }
    if (!rising) {
      return descend(main, domains);
    }
    point[main] = domains.next(origin(object, main), exit[main] - 1);
    exit[main] = max[main] + 1;
    return point[main] <= max[main];
  }

  private boolean descend(int axis, Domains domains) {
    point[axis] = domains.previous(origin(object, axis), exit[axis] + 1);
    exit[axis] = min[axis] - 1;
    return point[axis] >= min[axis];
  }

  private int origin(int item, int axis) {
    return origins.get(item * dimensions + axis);
  }
}
