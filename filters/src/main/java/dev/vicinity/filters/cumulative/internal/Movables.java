package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.TaskTable;

/**
 * The tasks of a subset that can move or may be absent, at their least sizes, in order of earliest
 * start in one direction of time. Owned by one thread.
 */
final class Movables {
  int size;
  int[] task = new int[0];
  boolean[] present = new boolean[0];
  long[] start = new long[0];
  long[] length = new long[0];
  long[] height = new long[0];

  /** The length of the compulsory part. */
  long[] compulsory = new long[0];

  /** The area that compulsory parts leave free, from some fixed time to the earliest start. */
  long[] room = new long[0];

  /** The earliest start, as far as it has been raised. */
  long[] deduced = new long[0];

  private long[] latestStart = new long[0];

  /** Makes room for some rows, all of which must then be set. */
  void reset(int rows) {
    size = rows;
    if (task.length < rows) {
      task = new int[rows + rows / 2];
      present = new boolean[task.length];
      start = new long[task.length];
      length = new long[task.length];
      height = new long[task.length];
      compulsory = new long[task.length];
      room = new long[task.length];
      deduced = new long[task.length];
      latestStart = new long[task.length];
    }
  }

  void set(int row, int item, long time, long roomBefore, Demands demands, Domains domains) {
    TaskTable tasks = demands.tasks;
    long shift = tasks.latestStart(domains, item) - tasks.earliestStart(domains, item);
    task[row] = item;
    present[row] = tasks.isPresent(domains, item);
    start[row] = time;
    length[row] = tasks.minDuration(domains, item);
    height[row] = domains.min(demands.height(item));
    compulsory[row] = Math.max(0, length[row] - shift);
    room[row] = roomBefore;
    deduced[row] = time;
    latestStart[row] = time + shift;
  }

  /** How long a row runs before a time if it starts as late as it can. */
  long lateOverlap(int row, long time) {
    return Math.max(0, Math.min(length[row], time - latestStart[row]));
  }
}
