package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;

/** Starts that respect releases and capacities, and how far they are from a good solution. */
final class Schedule {
  final int[] start;

  /** By how much deadlines and precedences are missed in all. A solution has 0. */
  final long lateness;

  final int makespan;
  private final int hash;

  Schedule(Plan plan, int[] start) {
    this(plan, start, 0);
  }

  /** Starts that are known to be late by some more than deadlines and precedences show. */
  Schedule(Plan plan, int[] start, long overdue) {
    this.start = start;
    Network network = plan.forward;
    long late = overdue;
    int last = Integer.MIN_VALUE;
    for (int task = 0; task < plan.size; task++) {
      int end = start[task] + plan.duration[task];
      last = Math.max(last, end);
      late += Math.max(0, (long) end - plan.deadline(task));
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        late += Math.max(0, start[task] + network.lag[arc] - start[network.head[arc]]);
      }
    }
    lateness = late;
    makespan = last;
    hash = Arrays.hashCode(start);
  }

  boolean beats(Schedule other) {
    return lateness != other.lateness ? lateness < other.lateness : makespan < other.makespan;
  }

  boolean repeats(Schedule other) {
    return hash == other.hash && Arrays.equals(start, other.start);
  }
}
