package dev.vicinity.filters.internal;

import java.util.Arrays;

/**
 * The boxes that others must avoid during one call of a filter, under a tree of hulls.
 *
 * <p>On each axis an obstacle is a latest start and an earliest end. The end may come first: such a
 * box has no compulsory part, yet it still blocks a box that is long enough to span the gap.
 * Building takes O(m log m) on m obstacles. Owned by one thread.
 */
public final class Obstacles {
  /** What {@link #meeting} returns if nothing is in the way. */
  public static final int NONE = -1;

  private static final int LEAF = 12;

  /** Up to so many obstacles need no tree. */
  private static final int FEW = 63;

  private static final int INDEX_BITS = 29;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  private final int dimensions;
  private final int stride;
  private int size;
  private int[] owners = new int[0];

  /** For each obstacle and axis, a start and an end. */
  private long[] bounds = new long[0];

  /** The same for each node. The root is 1, and the children of n are 2n and 2n + 1. */
  private long[] hulls = new long[0];

  /** The obstacles in the order of the leaves, each under the key that last split it. */
  private long[] order = new long[0];

  /** Of few obstacles, a bit for each that is in {@link #focus}. */
  private long near;

  public Obstacles(int dimensions) {
    this.dimensions = dimensions;
    stride = 2 * dimensions;
  }

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an obstacle whose coordinates lie within ±2³³. */
  public void add(int owner, long[] latestStart, long[] earliestEnd) {
    if (size == owners.length) {
      int capacity = 2 * size + 4;
      owners = Arrays.copyOf(owners, capacity);
      order = Arrays.copyOf(order, capacity);
      bounds = Arrays.copyOf(bounds, Math.multiplyExact(capacity, stride));
    }
    for (int axis = 0; axis < dimensions; axis++) {
      bounds[size * stride + 2 * axis] = latestStart[axis];
      bounds[size * stride + 2 * axis + 1] = earliestEnd[axis];
    }
    order[size] = size;
    owners[size++] = owner;
  }

  /** Whether {@link #meetingAll} applies. */
  boolean arePlanarAndFew() {
    return dimensions == 2 && size <= FEW;
  }

  /** Of few obstacles in two dimensions, a bit for each of another owner that meets a box. */
  long meetingAll(int owner, long startX, long endX, long startY, long endY) {
    long[] all = bounds;
    long met = 0;
    for (int obstacle = size - 1, at = 4 * obstacle; obstacle >= 0; obstacle--, at -= 4) {
      long x = (all[at] - endX) & (startX - all[at + 1]);
      long y = (all[at + 2] - endY) & (startY - all[at + 3]);
      long other = -(long) (owners[obstacle] ^ owner);
      met = (met << 1) | ((x & y & other) >>> (Long.SIZE - 1));
    }
    return met;
  }

  /** Readies {@link #meeting}, after the last addition. */
  public void index() {
    near = (1L << size) - 1;
    if (size > FEW) {
      int length = Math.multiplyExact(4 * Integer.highestOneBit(size / LEAF), stride);
      if (hulls.length < length) {
        hulls = new long[length];
      }
      build(1, 0, size);
    }
  }

  public int owner(int obstacle) {
    return owners[obstacle];
  }

  public long latestStart(int obstacle, int axis) {
    return bounds[obstacle * stride + 2 * axis];
  }

  public long earliestEnd(int obstacle, int axis) {
    return bounds[obstacle * stride + 2 * axis + 1];
  }

  /** Some obstacle of another owner that, on every axis, a box is neither before nor after. */
  public int meeting(int owner, long[] start, long[] end) {
    if (size > FEW) {
      return search(1, 0, size, owner, start, end);
    }
    for (long rest = near; rest != 0; rest &= rest - 1) {
      int obstacle = Long.numberOfTrailingZeros(rest);
      if (meets(bounds, obstacle * stride, start, end) && owners[obstacle] != owner) {
        return obstacle;
      }
    }
    return NONE;
  }

  /**
   * Promises that, until the next focus, queries are for this owner and lie within this box.
   *
   * @return false if none of them can meet anything
   */
  public boolean focus(int owner, long[] start, long[] end) {
    if (arePlanarAndFew()) {
      near = meetingAll(owner, start[0], end[0], start[1], end[1]);
      return near != 0;
    }
    near = 0;
    for (int obstacle = 0; obstacle < size && size <= FEW; obstacle++) {
      long gap = owners[obstacle] == owner ? -1 : 0;
      for (int axis = 0; axis < dimensions; axis++) {
        gap |= end[axis] - 1 - latestStart(obstacle, axis);
        gap |= earliestEnd(obstacle, axis) - 1 - start[axis];
      }
      near |= (~gap >>> (Long.SIZE - 1)) << obstacle;
    }
    return size > FEW || near != 0;
  }

  private int search(int node, int from, int to, int owner, long[] start, long[] end) {
    if (!meets(hulls, node * stride, start, end)) {
      return NONE;
    }
    if (to - from <= LEAF) {
      return scan(from, to, owner, start, end);
    }
    int middle = (from + to) >>> 1;
    int found = search(2 * node, from, middle, owner, start, end);
    return found != NONE ? found : search(2 * node + 1, middle, to, owner, start, end);
  }

  private int scan(int from, int to, int owner, long[] start, long[] end) {
    for (int i = from; i < to; i++) {
      int obstacle = at(i);
      if (meets(bounds, obstacle * stride, start, end) && owners[obstacle] != owner) {
        return obstacle;
      }
    }
    return NONE;
  }

  private boolean meets(long[] boxes, int first, long[] start, long[] end) {
    if (dimensions == 2) {
      long x = (boxes[first] - end[0]) & (start[0] - boxes[first + 1]);
      return (x & (boxes[first + 2] - end[1]) & (start[1] - boxes[first + 3])) < 0;
    }
    for (int axis = 0; axis < dimensions; axis++) {
      if (boxes[first + 2 * axis] >= end[axis] || boxes[first + 2 * axis + 1] <= start[axis]) {
        return false;
      }
    }
    return true;
  }

  /** Splits at the median of the axis along which the obstacles lie the most lengths apart. */
  private void build(int node, int from, int to) {
    int best = 0;
    double bestSpread = -1;
    for (int axis = 0; axis < dimensions; axis++) {
      long first = Long.MAX_VALUE;
      long last = Long.MIN_VALUE;
      long end = Long.MIN_VALUE;
      long lengths = 0;
      for (int i = from; i < to; i++) {
        long start = latestStart(at(i), axis);
        long finish = earliestEnd(at(i), axis);
        first = Math.min(first, start);
        last = Math.max(last, start);
        end = Math.max(end, finish);
        lengths += Math.max(1, finish - start);
      }
      hulls[node * stride + 2 * axis] = first;
      hulls[node * stride + 2 * axis + 1] = end;
      double spread = (double) (last - first) / (double) lengths;
      if (spread > bestSpread) {
        bestSpread = spread;
        best = axis;
      }
    }
    if (to - from > LEAF) {
      for (int i = from; i < to; i++) {
        order[i] = (latestStart(at(i), best) << INDEX_BITS) | at(i);
      }
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection. Pivots are scattered, as rows and columns of boxes defeat a fixed one. */
  private void select(int first, int last, int rank) {
    int low = first;
    int high = last;
    long scatter = last;
    while (low < high) {
      scatter = (scatter + 1) * 0x9E3779B97F4A7C15L;
      long pivot = order[low + (int) (scatter >>> 33) % (high - low + 1)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (order[left] < pivot) {
          left++;
        }
        while (order[right] > pivot) {
          right--;
        }
        if (left <= right) {
          long swapped = order[left];
          order[left++] = order[right];
          order[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
  }

  private int at(int position) {
    return (int) (order[position] & INDEX_MASK);
  }
}
