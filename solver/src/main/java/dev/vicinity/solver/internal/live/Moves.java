package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Where the tasks that one call has moved were before it. */
final class Moves {
  /** A task that goes back may free the old place of another. */
  private static final int PASSES = 8;

  private final Timetable timetable;
  private final Long2LongOpenHashMap oldStarts = new Long2LongOpenHashMap();

  Moves(Timetable timetable) {
    this.timetable = timetable;
  }

  /** Notes where a task was, unless an earlier start of it is known. */
  void note(int slot, long oldStart) {
    oldStarts.putIfAbsent(timetable.tasks.handle(slot), oldStart);
  }

  /** Moves every task back, and begins anew. */
  void undo() {
    for (long handle : handles()) {
      timetable.move(TaskTable.slotOf(handle), oldStarts.remove(handle));
    }
  }

  /**
   * Takes back the moves that turned out to be needless, returns the others as an {@link Answer}
   * has them, and begins anew.
   */
  long[] finish() {
    if (oldStarts.isEmpty()) {
      return Answer.NO_MOVES;
    }
    LongArrayList moved = LongArrayList.wrap(handles());
    for (int pass = 0, before = 0; pass < PASSES && moved.size() != before; pass++) {
      before = moved.size();
      moved.removeIf(handle -> goesBack(TaskTable.slotOf(handle), oldStarts.get(handle)));
    }
    long[] moves = new long[3 * moved.size()];
    for (int k = 0; k < moved.size(); k++) {
      long handle = moved.getLong(k);
      moves[3 * k] = handle;
      moves[3 * k + 1] = oldStarts.get(handle);
      moves[3 * k + 2] = timetable.start(handle);
    }
    oldStarts.clear();
    oldStarts.trim(Hash.DEFAULT_INITIAL_SIZE);
    return moves;
  }

  private long[] handles() {
    long[] handles = oldStarts.keySet().toLongArray();
    Arrays.sort(handles);
    return handles;
  }

  private boolean goesBack(int slot, long home) {
    TaskTable tasks = timetable.tasks;
    long start = tasks.start(slot);
    long duration = tasks.duration(slot);
    if (start == home) {
      return true;
    }
    if (home < timetable.earliestAmongLinks(slot) || home > timetable.latestAmongLinks(slot)) {
      return false;
    }
    // Where the two places overlap, the profile already has the task.
    long from = home < start ? home : Math.max(home, start + duration);
    long to = home < start ? Math.min(home + duration, start) : home + duration;
    for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
      SharedResource resource = timetable.resources.get(tasks.resource(slot, use));
      if (resource.free(from, to) < tasks.demand(slot, use)) {
        return false;
      }
    }
    timetable.move(slot, home);
    timetable.model.settle();
    return true;
  }
}
