package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A schedule with an index by time. It is immutable, so that lanes can share it. */
final class Survey {
  final Wiring wiring;
  final int[] values;
  final long cost;

  /** The present tasks by their starts. A task's place here is its rank. */
  final int[] order;

  /** Where the peak is reached; null when the makespan is the objective. */
  final @Nullable PeakIntervals crests;

  /** The first rank at which a change can shorten the schedule. */
  final int focus;

  /** Each task's {@link Slack}; empty when the peak is the objective. */
  final int[] slack;

  /** The latest end under each node of a binary tree over the ranks. */
  private final int[] lastEnd;

  private Survey(Wiring wiring, int[] values, int focusTime, Budget budget) {
    this.wiring = wiring;
    this.values = values;
    order = wiring.byStart(values);
    int leaves = Integer.highestOneBit(2 * Math.max(1, order.length) - 1);
    lastEnd = new int[2 * leaves];
    Arrays.fill(lastEnd, Integer.MIN_VALUE);
    for (int rank = 0; rank < order.length; rank++) {
      lastEnd[leaves + rank] = end(order[rank]);
    }
    for (int node = leaves - 1; node > 0; node--) {
      lastEnd[node] = Math.max(lastEnd[2 * node], lastEnd[2 * node + 1]);
    }
    boolean levelling = wiring.problem.objective.kind() == Objective.Kind.PEAK;
    crests = levelling ? new PeakIntervals(wiring, values, order) : null;
    cost = crests != null ? crests.peak : Math.max(wiring.problem.origin(), lastEnd[1]);
    focus = rankAt(focusTime);
    slack = levelling ? new int[0] : Slack.of(wiring, values, (int) cost, budget);
  }

  /** Indexes a solution, after shifting it if the makespan is the objective. */
  static Survey of(Wiring wiring, int[] values, Budget budget) {
    budget.spend(fee(wiring.problem));
    if (wiring.problem.objective.kind() == Objective.Kind.PEAK) {
      return new Survey(wiring, values, Integer.MIN_VALUE, budget);
    }
    LeftShift shift = new LeftShift(wiring, values, budget);
    return new Survey(wiring, shift.values, shift.focus, budget);
  }

  /** About what a survey costs. */
  static long fee(Problem problem) {
    return 5L * problem.tasks()
        + 3L * problem.useTask.length
        + problem.linkFrom.length / 2
        + problem.min.length / 16;
  }

  int start(int task) {
    return wiring.start(task, values);
  }

  int end(int task) {
    return wiring.end(task, values);
  }

  int duration(int task) {
    return wiring.duration(task, values);
  }

  /** The mean share that a task takes of the resources that it uses. */
  double demand(int task) {
    Problem problem = wiring.problem;
    double sum = 0;
    for (int k = wiring.uses.first[task]; k < wiring.uses.first[task + 1]; k++) {
      int use = wiring.uses.members[k];
      int resource = problem.useResource[use];
      long capacity =
          problem.objective.isPeakOf(resource)
              ? cost
              : Term.value(problem.capacity[resource], values);
      sum += (double) wiring.height(use, values) / Math.max(1, capacity);
    }
    return sum / Math.max(1, wiring.uses.size(task));
  }

  /** The first rank that starts at a time or later. */
  int rankAt(long time) {
    int low = 0;
    for (int high = order.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (start(order[middle]) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The ranks, ascending, of the tasks that touch a closed span. O(log n) for each. */
  IntArrayList touching(int from, int to) {
    IntArrayList ranks = new IntArrayList();
    collect(1, 0, lastEnd.length / 2, from, rankAt(to + 1L), ranks);
    return ranks;
  }

  private void collect(int node, int first, int width, int from, int limit, IntArrayList ranks) {
    if (first >= limit || lastEnd[node] < from) {
      return;
    }
    if (width == 1) {
      ranks.add(first);
    } else {
      collect(2 * node, first, width / 2, from, limit, ranks);
      collect(2 * node + 1, first + width / 2, width / 2, from, limit, ranks);
    }
  }
}
