package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import java.util.Arrays;

/**
 * Serial schedule generation (Kolisch, 1996) from a list in which each task follows its
 * predecessors. A pass leaves the list for the opposite pass that justifies it (Valls, Ballestín
 * and Quintanilla, 2005).
 */
final class PackedScheduler {
  /**
   * A task starts no earlier than the one so many places before it, which keeps a pass near-linear.
   * Its old place stays open in a list that follows time, so justifying still loses nothing.
   */
  static final int LOOK_BACK = 384;

  private static final int NANOS_PER_UNIT = 100;
  private static final int NANOS_PER_TASK = 45;

  /** The makespan of the last schedule, and by how much it misses deadlines in all. */
  int span;

  long lateness;

  /** The direction of the last pass. */
  private int direction;

  /** By direction: the list for its next pass. */
  private final int[][] lists;

  /** By direction and task: the times by which that list is sorted. */
  private final int[][] times;

  /** By direction: the sum over its last pass of each task's start times its energy. */
  private final double[] weightedStarts = new double[2];

  private final PackedPlan packed;
  private final Budget budget;
  private final PackedProfile profile;
  private final int[] start;
  private final int[] counts;
  private final long[] pairs;

  PackedScheduler(PackedPlan packed, Budget budget) {
    this.packed = packed;
    this.budget = budget;
    profile = PackedProfile.of(packed);
    lists = new int[2][packed.size];
    times = new int[2][packed.size];
    start = new int[packed.size];
    counts = new int[8 * packed.size];
    pairs = new long[packed.size];
  }

  /** Schedules forward by priority, the lowest first, as far as precedences allow. */
  void schedule(int[] priority) {
    Network arcs = packed.networks[Individual.FORWARD];
    int[] key = priority.clone();
    arcs.raiseAlongArcs(key);
    Arrays.setAll(pairs, position -> Pair.of(key[arcs.order()[position]], arcs.order()[position]));
    sortPairs(lists[Individual.FORWARD]);
    pass(Individual.FORWARD, 0);
  }

  /** Schedules a list in a direction. On an anchored plan, a backward pass ends at a given time. */
  void schedule(int[] list, int listDirection, int end) {
    System.arraycopy(list, 0, lists[listDirection], 0, list.length);
    passAndTurnForward(listDirection, end);
  }

  /** Packs the last schedule towards its other end. Returns whether that made it better. */
  boolean justify() {
    int spanBefore = span;
    long latenessBefore = lateness;
    passAndTurnForward(1 - direction, span);
    return lateness == latenessBefore ? span < spanBefore : lateness < latenessBefore;
  }

  /** A backward schedule of an anchored plan is no solution, so a forward pass follows it. */
  private void passAndTurnForward(int first, int end) {
    pass(first, Math.min(end, packed.lastAnchor));
    if (packed.anchored && first == Individual.BACKWARD) {
      pass(Individual.FORWARD, 0);
    }
  }

  private void pass(int passDirection, int anchor) {
    direction = passDirection;
    System.arraycopy(packed.release[direction], 0, start, 0, start.length);
    if (packed.calendars != null) {
      profile.open(packed.calendars, direction == Individual.BACKWARD, anchor);
    }
    for (int task = 0; direction == Individual.BACKWARD && task < packed.due.length; task++) {
      start[task] = Math.max(0, anchor - packed.due[task]);
    }
    placeAll();
    profile.clear(span);
    listForOppositePass();
    lateness = 0;
    for (int task = 0; direction == Individual.FORWARD && task < packed.due.length; task++) {
      lateness += Math.max(0, start[task] + packed.duration[task] - packed.due[task]);
    }
    pay();
  }

  private void placeAll() {
    Network arcs = packed.networks[direction];
    int[] list = lists[direction];
    int[] wait = packed.release[1 - direction];
    int end = 0;
    double sum = 0;
    for (int position = 0; position < list.length; position++) {
      int task = list[position];
      int duration = packed.duration[task];
      int time = start[task];
      if (position >= LOOK_BACK) {
        time = Math.max(time, start[list[position - LOOK_BACK]]);
        if (position % LOOK_BACK == 0) {
          pay();
        }
      }
      time = duration == 0 ? time : profile.book(task, time, duration);
      start[task] = time;
      sum += (double) time * packed.energy[task];
      end = Math.max(end, time + duration + wait[task]);
      for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
        start[arcs.head[arc]] = Math.max(start[arcs.head[arc]], time + (int) arcs.lag[arc]);
      }
    }
    span = end;
    weightedStarts[direction] = sum;
    profile.effort += (long) NANOS_PER_TASK * list.length + 2L * arcs.head.length;
  }

  /** Whether the last schedule meets its deadlines and lies within the packed calendars. */
  boolean isValid() {
    return lateness == 0 && (packed.calendars == null || span <= packed.calendars.length);
  }

  /** The last pass's schedule, in the problem's own time. */
  int[] starts() {
    int[] starts = new int[start.length];
    for (int task = 0; task < starts.length; task++) {
      int mirrored = span - start[task] - packed.duration[task];
      starts[task] = (int) packed.time(direction == Individual.FORWARD ? start[task] : mirrored);
    }
    return starts;
  }

  /** A copy of what the last two passes left. */
  Individual individual() {
    int[][] listCopies = {lists[0].clone(), lists[1].clone()};
    int[][] timeCopies = {times[0].clone(), times[1].clone()};
    return new Individual(
        lateness, span, weightedStarts[0] + weightedStarts[1], listCopies, timeCopies);
  }

  private void pay() {
    budget.spend(profile.effort / NANOS_PER_UNIT);
    profile.effort = 0;
  }

  /** Lists the tasks by falling end. Ties go in reverse order, which keeps the precedences. */
  private void listForOppositePass() {
    int[] list = lists[direction];
    int[] opposite = lists[1 - direction];
    int[] key = times[1 - direction];
    for (int task = 0; task < key.length; task++) {
      key[task] = span - start[task] - packed.duration[task];
    }
    if (packed.hasNegativeLag[1 - direction]) {
      packed.networks[1 - direction].raiseAlongArcs(key);
    }
    if (span >= counts.length) {
      for (int position = 0; position < list.length; position++) {
        pairs[list.length - 1 - position] = Pair.of(key[list[position]], list[position]);
      }
      sortPairs(opposite);
      return;
    }
    Arrays.fill(counts, 0, span + 1, 0);
    for (int time : key) {
      counts[time]++;
    }
    for (int time = 0, sum = 0; time <= span; time++) {
      sum += counts[time];
      counts[time] = sum;
    }
    for (int task : list) {
      opposite[--counts[key[task]]] = task;
    }
  }

  private void sortPairs(int[] list) {
    KeySort.sort(pairs, 0, pairs.length);
    Arrays.setAll(list, position -> Pair.second(pairs[position]));
    profile.effort += 20L * list.length;
  }
}
