package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.LeftShift;
import dev.vicinity.solver.internal.schedule.ListScheduling;
import dev.vicinity.solver.internal.schedule.LongestPaths;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.ParallelScheduler;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Priorities;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import dev.vicinity.solver.internal.schedule.TimeIndex;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Starts that keep every window and precedence but may overload resources. Lanes read it during a
 * round, and the solving thread changes it between rounds.
 */
final class OverloadedSchedule {
  private static final int SAMPLE = 1024;

  final Timing timing;
  final Plan plan;
  final Timeline timeline;
  final int[] start;
  final TimeIndex index;

  /** Every task stays within [from, to). */
  final int from;

  final int to;

  /** A median duration, which a few very long tasks do not sway. */
  private final long usualDuration;

  /** Whether the tasks with no deadline were put after the others. */
  private final boolean postponed;

  /** Takes a list schedule, and pulls its late tasks back into their windows. */
  OverloadedSchedule(SolveContext context, Budget budget) {
    timing = context.timing();
    plan = timing.plan;
    timeline = context.timeline();
    budget.spend(2L * plan.size);
    long lastDeadline =
        tasks().mapToLong(timing::latestEnd).filter(this::binds).max().orElse(Long.MIN_VALUE);
    postponed =
        lastDeadline > Long.MIN_VALUE
            && !tasks().mapToLong(timing::latestEnd).allMatch(this::binds);
    start = listSchedule(postponed ? postponing(lastDeadline, budget) : timing, context, budget);
    from = (int) tasks().mapToLong(timing::earliestStart).min().orElseThrow();
    to = 1 + Math.max(timeline.horizon, tasks().map(this::end).max().orElseThrow());
    long[] mirrored =
        new LongestPaths(
                plan.backward,
                task -> -((long) Math.min(start[task], latest(task)) + plan.duration[task]),
                budget)
            .start;
    Arrays.setAll(start, task -> (int) -mirrored[task] - plan.duration[task]);
    index = new TimeIndex(plan, start);
    int stride = 1 + plan.size / SAMPLE;
    int[] sample =
        tasks()
            .filter(task -> task % stride == 0)
            .map(task -> plan.duration[task])
            .sorted()
            .toArray();
    usualDuration = Math.max(timeline.step, sample[sample.length / 2]);
  }

  private IntStream tasks() {
    return IntStream.range(0, plan.size);
  }

  private boolean binds(long latestEnd) {
    return latestEnd <= timeline.horizon;
  }

  /** Tasks that can wait for ever would only take the room that the others need. */
  private Timing postponing(long lastDeadline, Budget budget) {
    long after = timeline.after(lastDeadline - 1);
    Timing later =
        timing.within(
            task -> binds(timing.latestEnd(task)) ? Long.MIN_VALUE : after,
            timing::latestEnd,
            budget);
    return later.hasRoom() && later.criticalPath() <= Problem.LIMIT ? later : timing;
  }

  private static int[] listSchedule(Timing windows, SolveContext context, Budget budget) {
    Plan plan = windows.plan;
    int[] priority = new Priorities(windows, new SplittableRandom(context.seed())).latestStart();
    Schedule schedule = ParallelScheduler.generate(windows, priority, plan.capacity, budget);
    if (schedule != null && plan.forward.hasCycle()) {
      schedule = new SerialScheduler(windows, plan.capacity, budget).generate(schedule.start);
    }
    return schedule == null ? context.timing().earliestStarts() : schedule.start;
  }

  int end(int task) {
    return start[task] + plan.duration[task];
  }

  /** A task's first start in any region. */
  int earliest(int task) {
    return (int) timing.earliestStart(task);
  }

  /** A task's last start in any region. */
  int latest(int task) {
    long latestEnd = Math.min(timing.latestEnd(task), to - 1L);
    return (int) Math.max(earliest(task), onGrid(latestEnd - plan.duration[task]));
  }

  /** The last time of the grid that is no later than a given one. */
  long onGrid(long time) {
    return timeline.step == 1 ? time : timeline.before(time + 1);
  }

  /** The time that lies both so many starts and an eighth as many durations before another. */
  int before(int time, long starts) {
    long rank = index.rankAt(time) - starts;
    return rank <= 0
        ? from
        : (int) Math.max(from, onGrid(Math.min(startAt(rank), time - starts * usualDuration / 8)));
  }

  /** The same after it. */
  int after(int time, long starts) {
    long rank = index.rankAt(time) + starts;
    return rank >= plan.size
        ? (int) Math.min(to, onGrid(Math.max(time, index.lastEnd()) + reach(starts)))
        : (int) Math.min(to, onGrid(Math.max(startAt(rank), time + reach(starts))));
  }

  private long reach(long starts) {
    return Math.min(starts / 8, Integer.MAX_VALUE) * usualDuration;
  }

  private int startAt(long rank) {
    return start[index.order[(int) rank]];
  }

  /** How many tasks start in [first, end). */
  int startsIn(int first, int end) {
    return index.rankAt(end) - index.rankAt(first);
  }

  /** Moves tasks within a region, unless that breaks a link to a task that has moved meanwhile. */
  boolean move(Region region, IntList tasks, IntList starts) {
    IntList old = IntArrayList.toList(tasks.intStream().map(task -> start[task]));
    place(tasks, starts);
    if (plan.forward.head.length > 0 && !tasks.intStream().allMatch(this::keepsLinks)) {
      place(tasks, old);
      return false;
    }
    index.reorder(region.from(), region.to());
    return true;
  }

  private void place(IntList tasks, IntList starts) {
    for (int k = 0; k < tasks.size(); k++) {
      start[tasks.getInt(k)] = starts.getInt(k);
    }
  }

  private boolean keepsLinks(int task) {
    return slack(task, true, other -> true) >= 0 && slack(task, false, other -> true) >= 0;
  }

  /** How far a task can move later, or earlier, while some of its linked tasks stay. */
  long slack(int task, boolean later, IntPredicate staying) {
    Network network = later ? plan.forward : plan.backward;
    long least = Long.MAX_VALUE / 2;
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      int other = network.head[arc];
      if (staying.test(other)) {
        long apart = later ? (long) start[other] - start[task] : (long) end(task) - end(other);
        least = Math.min(least, apart - network.lag[arc]);
      }
    }
    return least;
  }

  /** The starts as a solution, once no overload is left. */
  int[] solution(Budget budget) {
    return postponed
        ? ListScheduling.compact(timing, budget, start)
            .orElseGet(() -> LeftShift.of(timing, start, budget).start)
        : start;
  }
}
