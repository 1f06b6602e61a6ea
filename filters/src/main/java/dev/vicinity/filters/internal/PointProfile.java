package dev.vicinity.filters.internal;

import dev.vicinity.engine.Trail;

/**
 * A profile with a cell for each point in time, for short tasks over a short horizon, where a scan
 * beats the descent of a tree. Heights must fit an int, and it may be lowered only by a pop. One
 * thread writes; between writes, any thread may read.
 */
public final class PointProfile implements Load, Trail.Undo {
  private final long origin;
  private final int[] heights;
  private final Trail trail;
  private final int handle;
  private int peak;

  /** A profile whose ranges all lie between two times. */
  public PointProfile(long from, long to, Trail trail) {
    origin = from;
    heights = new int[Math.toIntExact(to - from)];
    this.trail = trail;
    handle = trail.register(this);
  }

  @Override
  public long add(long from, long to, long amount) {
    long reached = addToCells(from, to, amount);
    if (amount > 0) {
      reach(reached);
    }
    return amount == 0 ? 0 : reached;
  }

  /**
   * Adds as {@link #add} does, but leaves the peak to {@link #reach}. Threads may call it at once
   * on ranges that do not overlap.
   */
  public long addToCells(long from, long to, long amount) {
    int end = cell(to);
    int reached = 0;
    for (int cell = cell(from); cell < end; cell++) {
      heights[cell] += (int) amount;
      reached = Math.max(reached, heights[cell]);
    }
    return reached;
  }

  /** Takes note of a height that some cell has. */
  public void reach(long height) {
    if (height > peak) {
      trail.record(handle, 0, peak);
      peak = (int) height;
    }
  }

  @Override
  public void undo(int slot, long old) {
    peak = (int) old;
  }

  @Override
  public long peak() {
    return peak;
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
        return origin + cell + 1;
      }
    }
    return Long.MIN_VALUE;
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    int end = cell(to);
    for (int cell = cell(from); cell < end; cell++) {
      if (heights[cell] > limit) {
        return origin + cell;
      }
    }
    return Long.MAX_VALUE;
  }

  private int cell(long time) {
    return (int) (time - origin);
  }
}
