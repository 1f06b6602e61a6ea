package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Where the tasks that one call has moved were before it. */
final class Moves {
  private final Timetable timetable;
  private final Long2LongOpenHashMap oldStarts = new Long2LongOpenHashMap();

  Moves(Timetable timetable) {
    this.timetable = timetable;
  }

  /** Notes where a task was, unless an earlier start of it is known. */
  void note(int slot, long oldStart) {
    oldStarts.putIfAbsent(timetable.tasks.handle(slot), oldStart);
  }

  /** Moves every task back. */
  void undo() {
    long[] moves = drain();
    for (int k = 0; k < moves.length; k += 3) {
      timetable.move(TaskTable.slotOf(moves[k]), moves[k + 1]);
    }
  }

  /** Returns the moves as an {@link Answer} has them, and begins anew. */
  long[] drain() {
    if (oldStarts.isEmpty()) {
      return Answer.NO_MOVES;
    }
    long[] handles = oldStarts.keySet().toLongArray();
    Arrays.sort(handles);
    LongArrayList moves = new LongArrayList(3 * handles.length);
    for (long handle : handles) {
      long from = oldStarts.remove(handle);
      if (from != timetable.start(handle)) {
        moves.add(handle);
        moves.add(from);
        moves.add(timetable.start(handle));
      }
    }
    return moves.toLongArray();
  }
}
