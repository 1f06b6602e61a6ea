package dev.vicinity.filters.internal;

import dev.vicinity.engine.Trail;

/**
 * A profile with a cell for each point in time, for short tasks over a short horizon, where a scan
 * beats the descent of a tree. Heights must fit an int.
 */
public final class PointProfile extends Load {
  private final int[] heights;

  /** A profile whose ranges all lie between two times. */
  public PointProfile(long from, long to, Trail trail) {
    super(from, trail);
    heights = new int[Math.toIntExact(to - from)];
  }

  @Override
  public long addAside(long from, long to, long amount) {
    int end = cell(to);
    int reached = 0;
    for (int cell = cell(from); cell < end; cell++) {
      heights[cell] += (int) amount;
      reached = Math.max(reached, heights[cell]);
    }
    return reached;
  }

  @Override
  public int slabBits(int preferred) {
    return preferred;
  }

  @Override
  public long max(long from, long to) {
    int end = cell(to);
    int max = 0;
    for (int cell = cell(from); cell < end; cell++) {
      max = Math.max(max, heights[cell]);
    }
    return max;
  }

  @Override
  public long endOfLastAbove(long from, long to, long limit) {
    int first = cell(from);
    for (int cell = cell(to) - 1; cell >= first; cell--) {
      if (heights[cell] > limit) {
        return origin() + cell + 1;
      }
    }
    return Long.MIN_VALUE;
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    int end = cell(to);
    for (int cell = cell(from); cell < end; cell++) {
      if (heights[cell] > limit) {
        return origin() + cell;
      }
    }
    return Long.MAX_VALUE;
  }

  private int cell(long time) {
    return (int) (time - origin());
  }
}
