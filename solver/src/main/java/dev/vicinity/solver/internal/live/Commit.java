package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.Region.SEED;

import dev.vicinity.solver.internal.live.Links.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Makes the solution of a subproblem the schedule, less the moves that it turns out not to need.
 */
final class Commit {
  /** A task that goes back may free the old place of another. */
  private static final int PASSES = 4;

  private Commit() {}

  static void apply(Timetable timetable, Subproblem solved, Moves moves) {
    IntArrayList moved = new IntArrayList();
    for (int task = 1; task < solved.size; task++) {
      if (solved.starts[task] != solved.homes[task]) {
        moves.move(solved.slots[task], solved.starts[task]);
        moved.add(task);
      }
    }
    timetable.tasks.setStart(solved.slots[SEED], solved.starts[SEED]);
    timetable.insert(solved.slots[SEED]);
    timetable.model.settle();
    for (int pass = 0, before = 0; pass < PASSES && moved.size() != before; pass++) {
      before = moved.size();
      moved.removeIf(task -> goesBack(timetable, solved.slots[task], solved.homes[task]));
    }
  }

  private static boolean goesBack(Timetable timetable, int slot, long home) {
    TaskTable tasks = timetable.tasks;
    long start = tasks.start(slot);
    long duration = tasks.duration(slot);
    for (Link link : timetable.links.of(slot)) {
      long gap =
          link.first == slot ? tasks.start(link.second) - home : home - tasks.start(link.first);
      if (gap < timetable.links.offset(link)) {
        return false;
      }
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
