package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;

import dev.vicinity.solver.internal.live.RegionBounds.Arc;
import java.util.ArrayList;
import java.util.List;

/**
 * The tasks of a region that one search takes, with their ranges of starts. The seed is the first.
 *
 * <p>To find a schedule, it leaves every other task where it is. To prove that there is none, it is
 * <em>relaxed</em>: every other task counts only with its compulsory part. Ranges are cut down to
 * the region's reach, and no proof may rest on such a cut.
 */
final class RegionProblem {
  final boolean relaxed;
  final int[] slots;
  final long[] earliest;
  final long[] latest;
  final long[] durations;

  /** Each task's present start, which for the seed is the first of its slice. */
  final long[] homes;

  final List<Arc> arcs = new ArrayList<>();

  /** Where a search leaves its solution. */
  final long[] starts;

  /** How many of the tasks are taken. The arrays may be longer. */
  int size;

  /** Whether the reach cut a range. */
  boolean beyondReach;

  private final RepairRegion region;

  /** By place in the region: a task's number here, or none. */
  private final int[] numbers;

  /**
   * Takes a region's tasks.
   *
   * @param narrow whether to leave out those whose ranges the reach or the engine would cut
   */
  RegionProblem(
      Timetable timetable, RepairRegion region, RegionBounds bounds, boolean narrow, Work work) {
    this.region = region;
    relaxed = bounds.relaxed;
    int most = region.size();
    numbers = new int[most];
    slots = new int[most];
    earliest = new long[most];
    latest = new long[most];
    durations = new long[most];
    homes = new long[most];
    starts = new long[most];
    for (int place = 0; place < most; place++) {
      int slot = region.slot(place);
      slots[size] = slot;
      earliest[size] = bounds.earliest[place];
      latest[size] = bounds.latest[place];
      durations[size] = timetable.tasks.duration(slot);
      homes[size] = place == SEED ? region.from : timetable.tasks.start(slot);
      boolean cut = place != SEED && cutToReach(timetable, size, work);
      boolean taken = place == SEED || !narrow || (!cut && width(size) <= 2 * EngineModel.RANGE);
      beyondReach |= cut && taken;
      numbers[place] = taken ? size++ : TaskTable.NONE;
    }
    for (Arc arc : bounds.arcs) {
      if (numbers[arc.first()] >= 0 && numbers[arc.second()] >= 0) {
        arcs.add(new Arc(numbers[arc.first()], numbers[arc.second()], arc.offset()));
      }
    }
  }

  boolean contains(int slot) {
    int place = region.place(slot);
    return place >= 0 && numbers[place] >= 0;
  }

  long width(int task) {
    return latest[task] - earliest[task];
  }

  /** Whether every range fits a variable of the engine. */
  boolean fitsEngine() {
    for (int task = 0; task < size; task++) {
      if (width(task) > 2 * EngineModel.RANGE) {
        return false;
      }
    }
    return true;
  }

  /** The start that the region wants for a task, within the task's range. */
  long wanted(int task) {
    long start = region.wanted.getLong(region.place(slots[task]));
    return Limits.clamp(start, earliest[task], latest[task]);
  }

  /** Makes the solution what the region wants. */
  void suggest() {
    for (int task = 0; task < size; task++) {
      region.wanted.set(region.place(slots[task]), starts[task]);
    }
  }

  private boolean cutToReach(Timetable timetable, int task, Work work) {
    long width = width(task);
    long home = Limits.clamp(homes[task], earliest[task], latest[task]);
    earliest[task] = timetable.reachBack(slots[task], earliest[task], home, region.reach, work);
    latest[task] = timetable.reachOn(slots[task], home, latest[task], region.reach, work);
    return width(task) < width;
  }
}
