package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Serial schedule generation (Kolisch, 1996): each task in turn goes to the earliest time at which
 * it fits. Also justification (Valls, Ballestín and Quintanilla, 2005), which is the same pass run
 * backward and then forward. A lower priority goes first, as far as the precedences allow.
 *
 * <p>A schedule may come out late, and is null if it would pass the limit on values.
 */
public final class SerialScheduler {
  /**
   * A task looks for a gap only among the last so many tasks that a resource made wait. This keeps
   * a pass from searching the whole packed past for each task.
   */
  public static final int LOOK_BACK = 256;

  private final Timing timing;
  private final Plan plan;
  private final int[] capacity;
  private final Budget budget;
  private final Gate gate;

  /** The caller may change the capacities between passes. No demand may exceed its capacity. */
  public SerialScheduler(Timing timing, int[] capacity, Budget budget) {
    this(timing, capacity, Gate.OPEN, budget);
  }

  /** The same with a gate, which is asked in forward passes. */
  SerialScheduler(Timing timing, int[] capacity, Gate gate, Budget budget) {
    this.gate = gate;
    this.timing = timing;
    this.plan = timing.plan;
    this.capacity = capacity;
    this.budget = budget;
  }

  /** Schedules every task as early as it fits. */
  public @Nullable Schedule generate(int[] priority) {
    return forward(priority, false, timing.earliestStarts());
  }

  /** Schedules in the order of some times, and no task before its own. */
  @Nullable Schedule generateFrom(int[] times) {
    int[] release = timing.earliestStarts();
    Arrays.setAll(release, task -> Math.max(release[task], times[task]));
    return forward(times, false, release);
  }

  /**
   * Packs a schedule to the right and then to the left, each time in the order of its times.
   * Returns the result, or the given schedule if that is better.
   */
  public Schedule justify(Schedule schedule) {
    int[] mirrored = new int[plan.size];
    Arrays.setAll(mirrored, task -> (int) -Math.min(schedule.makespan, timing.latestEnd(task)));

    SerialPass backward =
        new SerialPass(
            timing,
            /* mirrored= */ true,
            /* justifying= */ true,
            capacity,
            mirrored,
            Gate.OPEN,
            budget);
    Schedule justified =
        backward.run(mirror(schedule.start))
            ? forward(mirror(mirrored), true, timing.earliestStarts())
            : null;
    return justified == null || schedule.beats(justified) ? schedule : justified;
  }

  private int[] mirror(int[] start) {
    int[] mirrored = new int[plan.size];
    Arrays.setAll(mirrored, task -> -(start[task] + plan.duration[task]));
    return mirrored;
  }

  private @Nullable Schedule forward(int[] priority, boolean justifying, int[] start) {
    SerialPass pass =
        new SerialPass(timing, /* mirrored= */ false, justifying, capacity, start, gate, budget);
    return pass.run(priority) ? new Schedule(plan, start) : null;
  }
}
