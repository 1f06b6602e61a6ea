package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.Region.SEED;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Makes the solution of a subproblem the schedule, less the moves that it turns out not to need.
 */
final class Commit {
  /** A task that goes back may free the old place of another. */
  private static final int PASSES = 4;

  private Commit() {}

  static void apply(Timetable timetable, Subproblem solved, Moves moves) {
    Int2LongMap homes = new Int2LongLinkedOpenHashMap(solved.size);
    for (int task = 1; task < solved.size; task++) {
      if (solved.starts[task] != solved.homes[task]) {
        homes.put(solved.slots[task], solved.homes[task]);
        timetable.move(solved.slots[task], solved.starts[task]);
      }
    }
    timetable.tasks.setStart(solved.slots[SEED], solved.starts[SEED]);
    timetable.insert(solved.slots[SEED]);
    timetable.model.settle();
    keep(timetable, homes, moves);
  }

  /** Keeps the moves that have been made from some starts, by slot, unless they can be undone. */
  static void keep(Timetable timetable, Int2LongMap homes, Moves moves) {
    IntArrayList moved = new IntArrayList(homes.keySet());
    moved.forEach(slot -> moves.note(slot, homes.get(slot)));
    for (int pass = 0, before = 0; pass < PASSES && moved.size() != before; pass++) {
      before = moved.size();
      moved.removeIf(slot -> goesBack(timetable, slot, homes.get(slot)));
    }
  }

  private static boolean goesBack(Timetable timetable, int slot, long home) {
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
