package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.model.Groups;
import java.util.Arrays;

/** The precedences on one side of each task, each with a least gap between an end and a start. */
final class Arcs {
  /** A task's arcs run from its entry here to the next. */
  final int[] first;

  final int[] other;
  final int[] gap;

  /** Each task's first neighbour, or the number of tasks if it has none. */
  final int[] firstNeighbour;

  /** Whether {@link #firstNeighbour} says it all, as in a job shop. */
  private final boolean chains;

  Arcs(int tasks, int[] owners, int[] others, int[] gaps) {
    Groups rows = new Groups(owners, tasks);
    first = rows.first;
    other = new int[owners.length];
    gap = new int[owners.length];
    Arrays.setAll(other, arc -> others[rows.members[arc]]);
    Arrays.setAll(gap, arc -> gaps[rows.members[arc]]);
    firstNeighbour = new int[tasks];
    boolean plain = true;
    for (int task = 0; task < tasks; task++) {
      int count = rows.size(task);
      firstNeighbour[task] = count == 0 ? tasks : other[first[task]];
      plain &= count == 0 || (count == 1 && gap[first[task]] == 0);
    }
    chains = plain;
  }

  /** The greatest of a neighbour's time plus the gap, or 0. Times have one last entry, of 0. */
  int reach(int[] time, int task) {
    if (chains) {
      return time[firstNeighbour[task]];
    }
    int reach = 0;
    for (int arc = first[task]; arc < first[task + 1]; arc++) {
      reach = Math.max(reach, time[other[arc]] + gap[arc]);
    }
    return reach;
  }

  /** About what a pass over so many tasks reads, counting a task of a job shop as 1. */
  long steps(int tasks) {
    return chains ? tasks : tasks + (long) tasks * other.length / firstNeighbour.length;
  }
}
