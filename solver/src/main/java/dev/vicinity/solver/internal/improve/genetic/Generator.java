package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;

/**
 * Serial schedule generation (Kolisch, 1996) from a list in which each task follows its
 * predecessors. A pass leaves the list for the opposite pass that justifies it (Valls, Ballestín
 * and Quintanilla, 2005).
 */
final class Generator {
  /**
   * A task starts no earlier than the one so many places before it, which keeps a pass near-linear.
   * Its old place stays open in a list that follows time, so justifying still loses nothing.
   */
  static final int LOOK_BACK = 384;

  private static final int NANOS_A_UNIT = 100;
  private static final int NANOS_A_TASK = 45;

  /** By side: the list for its next pass. */
  final int[][] lists;

  /** By side and task: the times by which that list is sorted. */
  final int[][] times;

  /** By side: the sum over its last pass of each task's start times its energy. */
  final double[] moment = new double[2];

  private final Project project;
  private final Budget budget;
  private final PackedProfile calendar;
  private final int[] start;
  private final int[] counts;
  private final long[] pairs;

  Generator(Project project, Budget budget) {
    this.project = project;
    this.budget = budget;
    calendar = PackedProfile.of(project);
    lists = new int[2][project.size];
    times = new int[2][project.size];
    start = new int[project.size];
    counts = new int[8 * project.size];
    pairs = new long[project.size];
  }

  /** Makes the forward list follow some priorities, lowest first, as far as precedences allow. */
  void follow(int[] priority) {
    Arcs arcs = project.arcs[Project.FORWARD];
    int[] key = priority.clone();
    arcs.level(key);
    Arrays.setAll(pairs, position -> Pair.of(key[arcs.order[position]], arcs.order[position]));
    sortPairs(lists[Project.FORWARD]);
  }

  /** Schedules a side's list under a roster. The backward side ends at an anchor. */
  int pass(int side, Roster roster, int anchor) {
    calendar.open(roster, side == Project.BACKWARD, Math.min(anchor, roster.length));
    return pass(side);
  }

  /** Schedules a side's list, and returns the makespan. */
  int pass(int side) {
    Arcs arcs = project.arcs[side];
    int[] list = lists[side];
    int[] wait = project.release[1 - side];
    System.arraycopy(project.release[side], 0, start, 0, start.length);
    int span = 0;
    double sum = 0;
    for (int position = 0; position < list.length; position++) {
      int task = list[position];
      int duration = project.duration[task];
      int time = start[task];
      if (position >= LOOK_BACK) {
        time = Math.max(time, start[list[position - LOOK_BACK]]);
        if (position % LOOK_BACK == 0) {
          pay();
        }
      }
      time = duration == 0 ? time : calendar.book(task, time, duration);
      start[task] = time;
      sum += (double) time * project.demands.energy[task];
      span = Math.max(span, time + duration + wait[task]);
      for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
        start[arcs.head[arc]] = Math.max(start[arcs.head[arc]], time + arcs.lag[arc]);
      }
    }
    moment[side] = sum;
    calendar.clear(span);
    turn(side, span);
    calendar.effort += (long) NANOS_A_TASK * list.length + 2L * arcs.head.length;
    pay();
    return span;
  }

  /** The last pass's schedule, in the problem's own time. */
  int[] starts(int side, int span) {
    int[] starts = new int[start.length];
    for (int task = 0; task < starts.length; task++) {
      int mirrored = span - start[task] - project.duration[task];
      starts[task] = (int) project.time(side == Project.FORWARD ? start[task] : mirrored);
    }
    return starts;
  }

  private void pay() {
    budget.spend(calendar.effort / NANOS_A_UNIT);
    calendar.effort = 0;
  }

  /** Lists the tasks by falling end. Ties go in reverse order, which keeps the precedences. */
  private void turn(int side, int span) {
    int[] list = lists[side];
    int[] turned = lists[1 - side];
    int[] key = times[1 - side];
    for (int task = 0; task < key.length; task++) {
      key[task] = span - start[task] - project.duration[task];
    }
    if (project.arcs[1 - side].overtaking) {
      project.arcs[1 - side].level(key);
    }
    if (span >= counts.length) {
      for (int position = 0; position < list.length; position++) {
        pairs[list.length - 1 - position] = Pair.of(key[list[position]], list[position]);
      }
      sortPairs(turned);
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
      turned[--counts[key[task]]] = task;
    }
  }

  private void sortPairs(int[] list) {
    KeySort.sort(pairs, 0, pairs.length);
    Arrays.setAll(list, position -> Pair.second(pairs[position]));
    calendar.effort += 20L * list.length;
  }
}
