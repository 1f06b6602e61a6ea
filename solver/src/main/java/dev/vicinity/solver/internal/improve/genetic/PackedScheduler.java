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

  /** By direction: the list for its next pass. */
  final int[][] lists;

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

  /** Makes the forward list follow some priorities, lowest first, as far as precedences allow. */
  void sortBy(int[] priority) {
    Network arcs = packed.networks[Individual.FORWARD];
    int[] key = priority.clone();
    arcs.raiseAlongArcs(key);
    Arrays.setAll(pairs, position -> Pair.of(key[arcs.order()[position]], arcs.order()[position]));
    sortPairs(lists[Individual.FORWARD]);
  }

  /** Schedules a direction's list under calendars. The backward one ends at a given time. */
  int pass(int direction, PackedCalendars calendars, int end) {
    profile.open(calendars, direction == Individual.BACKWARD, Math.min(end, calendars.length));
    return pass(direction);
  }

  /** Schedules a direction's list, and returns the makespan. */
  int pass(int direction) {
    Network arcs = packed.networks[direction];
    int[] list = lists[direction];
    int[] wait = packed.release[1 - direction];
    System.arraycopy(packed.release[direction], 0, start, 0, start.length);
    int span = 0;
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
      span = Math.max(span, time + duration + wait[task]);
      for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
        start[arcs.head[arc]] = Math.max(start[arcs.head[arc]], time + (int) arcs.lag[arc]);
      }
    }
    weightedStarts[direction] = sum;
    profile.clear(span);
    listForOppositePass(direction, span);
    profile.effort += (long) NANOS_PER_TASK * list.length + 2L * arcs.head.length;
    pay();
    return span;
  }

  /** The last pass's schedule, in the problem's own time. */
  int[] starts(int direction, int span) {
    int[] starts = new int[start.length];
    for (int task = 0; task < starts.length; task++) {
      int mirrored = span - start[task] - packed.duration[task];
      starts[task] = (int) packed.time(direction == Individual.FORWARD ? start[task] : mirrored);
    }
    return starts;
  }

  /** A copy of what the last two passes left. */
  Individual individual(int span) {
    int[][] listCopies = {lists[0].clone(), lists[1].clone()};
    int[][] timeCopies = {times[0].clone(), times[1].clone()};
    return new Individual(0, span, weightedStarts[0] + weightedStarts[1], listCopies, timeCopies);
  }

  private void pay() {
    budget.spend(profile.effort / NANOS_PER_UNIT);
    profile.effort = 0;
  }

  /** Lists the tasks by falling end. Ties go in reverse order, which keeps the precedences. */
  private void listForOppositePass(int direction, int span) {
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
