package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.LeftShift;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import dev.vicinity.solver.internal.schedule.TimeIndex;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** A schedule with an index by time. It is immutable, so that lanes can share it. */
final class IndexedSchedule {
  final Timing timing;
  final Plan plan;
  final int[] starts;
  final long cost;

  /** The tasks by their starts. A task's place here is its rank. */
  final int[] order;

  /** Where the peak is reached; null when the makespan is the objective. */
  final @Nullable PeakIntervals peaks;

  /** The first rank at which a change can shorten the schedule. */
  final int focus;

  /**
   * How much later each task could start at no cost to the makespan; empty when the peak is the
   * objective.
   */
  final int[] slack;

  private final TimeIndex index;

  private IndexedSchedule(Timing timing, int[] starts, int focusTime, Budget budget) {
    this.timing = timing;
    this.starts = starts;
    plan = timing.plan;
    index = new TimeIndex(plan, starts);
    order = index.order;
    boolean levelling = plan.problem.objective.kind() == Objective.Kind.PEAK;
    peaks = levelling ? new PeakIntervals(plan, starts) : null;
    cost = peaks != null ? peaks.peak : Math.max(plan.problem.origin(), index.lastEnd());
    focus = rankAt(focusTime);
    slack = levelling ? new int[0] : LeftShift.slack(timing, starts, (int) cost, budget);
  }

  /** Indexes a solution, after shifting it if the makespan is the objective. */
  static IndexedSchedule of(Timing timing, int[] starts, Budget budget) {
    budget.spend(indexingWork(timing.plan));
    if (timing.plan.problem.objective.kind() == Objective.Kind.PEAK) {
      return new IndexedSchedule(timing, starts, Integer.MIN_VALUE, budget);
    }
    LeftShift shift = LeftShift.of(timing, justified(timing, starts, budget), budget);
    return new IndexedSchedule(timing, shift.start, shift.lastCriticalRelease(timing), budget);
  }

  /**
   * Under calendars a shift mostly stops at the next break. Justification lets later tasks pass
   * others to fill the room that a window has gained before it.
   */
  private static int[] justified(Timing timing, int[] starts, Budget budget) {
    Plan plan = timing.plan;
    return plan.problem.hasShifts()
        ? new SerialScheduler(timing, plan.capacity, budget)
            .justify(new Schedule(plan, starts))
            .start
        : starts;
  }

  /** About the work of shifting and indexing a schedule. */
  static long indexingWork(Plan plan) {
    return 5L * plan.size + 3L * plan.useTask.length + plan.forward.head.length / 2;
  }

  int start(int task) {
    return starts[task];
  }

  int end(int task) {
    return starts[task] + plan.duration[task];
  }

  /** A task's uses and links, as a measure of the work of handling it. */
  int degree(int task) {
    int uses = plan.firstUse[task + 1] - plan.firstUse[task];
    int successors = plan.forward.first[task + 1] - plan.forward.first[task];
    return uses + successors + plan.backward.first[task + 1] - plan.backward.first[task];
  }

  /** The mean share that a task takes of the resources that it uses. */
  double demand(int task) {
    double sum = 0;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      long capacity = plan.problem.objective.isPeakOf(resource) ? cost : plan.capacity[resource];
      sum += (double) plan.useHeight[use] / Math.max(1, capacity);
    }
    return sum / Math.max(1, plan.firstUse[task + 1] - plan.firstUse[task]);
  }

  /** The first rank that starts at a time or later. */
  int rankAt(long time) {
    return index.rankAt(time);
  }

  /** The ranks, ascending, of the tasks that touch a closed span. */
  IntArrayList touching(int from, int to) {
    return index.touching(from, to);
  }
}
