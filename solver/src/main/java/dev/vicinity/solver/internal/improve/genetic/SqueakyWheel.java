package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * An order that learns to meet deadlines: each task that comes out late moves forward in it (Joslin
 * and Clements, 1999). One pass thus repairs all the late spots of a large schedule at once.
 */
final class SqueakyWheel {
  final int[] priority;

  private final Timing timing;
  private final Plan plan;
  private final SplittableRandom random;

  /** The most by which one pass moves a late task forward: four mean durations. */
  private final long reach;

  /** By latest start, except that a task with slack lets its less flexible neighbours go first. */
  SqueakyWheel(Timing timing, SplittableRandom random) {
    this.timing = timing;
    this.plan = timing.plan;
    this.random = random;
    reach = (long) (4 * Arrays.stream(plan.duration).average().orElse(0)) + 1;
    priority = new int[plan.size];
    for (int task = 0; task < plan.size; task++) {
      long latest =
          Math.min(timing.latestStart(task), (long) Problem.LIMIT - timing.tail(task) - reach);
      long slack = timing.latestStart(task) - timing.earliestStart(task);
      priority[task] = (int) Math.max(-Problem.LIMIT, latest + Math.min(slack, reach));
    }
  }

  void promoteLateTasks(Schedule schedule) {
    for (int task = 0; task < plan.size; task++) {
      if (schedule.start[task] > timing.latestStart(task)) {
        long promoted = priority[task] - 1 - random.nextLong(reach);
        priority[task] = (int) Math.max(-Problem.LIMIT, promoted);
      }
    }
  }
}
