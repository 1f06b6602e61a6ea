package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import dev.vicinity.solver.internal.search.Verdict;

/**
 * Finds a start for one task, which is in the table but not yet in the engine. Every edit comes
 * down to this. The task goes where it fits as things are. Failing that, its window is taken slice
 * by slice, and each slice that no obstacle rules out gets a {@link SliceRepair} of its own. The
 * cost of a wide window is thus the sum of its slices, and not their product.
 */
final class Placement {
  /** A slice spans the task's duration, or so many other tasks if that is more. */
  private static final int SLICE = 16;

  final Evidence evidence = new Evidence();
  final Obstacles obstacles;
  final Moves moves;

  private final Timetable timetable;
  private final TaskTable tasks;

  Placement(Timetable timetable) {
    this.timetable = timetable;
    tasks = timetable.tasks;
    obstacles = new Obstacles(timetable, evidence);
    moves = new Moves(timetable);
  }

  /**
   * Inserts a task, at its start in the table or else as soon after it as it can, or else earlier.
   * Unless that succeeds, nothing has changed.
   */
  Verdict place(int slot, int[] uses, Work work) {
    evidence.clear();
    long from = timetable.earliest(slot);
    long to = timetable.latest(slot);
    if (from > to) {
      return Verdict.REFUTED;
    }
    long wanted = tasks.start(slot);
    long first = timetable.earliestAmongLinks(slot);
    long last = timetable.latestAmongLinks(slot);
    long duration = tasks.duration(slot);
    long pivot = Limits.clamp(Math.min(wanted, last), first, Long.MAX_VALUE);
    long start = timetable.earliestFit(uses, duration, pivot, last);
    if (start == NEVER) {
      start = timetable.earliestFit(uses, duration, first, Math.min(pivot - 1, last));
    }
    if (start != NEVER) {
      tasks.setStart(slot, start);
      timetable.insert(slot);
      timetable.model.settle();
      return Verdict.SOLVED;
    }
    pivot = Math.min(pivot, to);
    work.beginPlacement();
    Verdict later = makeRoom(slot, uses, pivot, to, work);
    if (later == Verdict.SOLVED || pivot == from) {
      return later;
    }
    Verdict earlier = makeRoom(slot, uses, from, pivot - 1, work);
    return earlier == Verdict.REFUTED ? later : earlier;
  }

  /** Looks for a start in a range, by moving other tasks. */
  private Verdict makeRoom(int slot, int[] uses, long from, long to, Work work) {
    long duration = tasks.duration(slot);
    Verdict verdict = Verdict.REFUTED;
    for (long start = from; start <= to; ) {
      start = obstacles.firstOpening(uses, duration, start, to, work);
      if (start == NEVER) {
        break;
      }
      if (start == Obstacles.UNKNOWN || !work.spend(1)) {
        return Verdict.UNDECIDED;
      }
      RepairRegion region = new RepairRegion(slot, start, sliceEnd(uses, duration, start, to), to);
      SliceRepair repair = new SliceRepair(timetable, region, evidence, work);
      Verdict outcome = repair.run(moves);
      if (outcome == Verdict.SOLVED) {
        return outcome;
      }
      if (outcome == Verdict.UNDECIDED) {
        verdict = outcome;
      } else {
        obstacles.noteOverload(uses, duration, start);
      }
      start = repair.nextStart();
    }
    return verdict;
  }

  private long sliceEnd(int[] uses, long duration, long start, long latest) {
    if (duration == 0 || latest - start <= duration) {
      return latest;
    }
    long next = Long.MAX_VALUE;
    for (int use = 0; use < uses.length; use += 2) {
      next = Math.min(next, timetable.resources.get(uses[use]).reachAfter(start, SLICE));
    }
    return Math.min(latest, Math.max(next, start + duration) - 1);
  }
}
