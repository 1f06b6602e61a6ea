package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns preferred starts, which need not be valid, into the starts of a valid schedule. */
public final class ListScheduling {
  private ListScheduling() {}

  /** A schedule in the order of the given starts and, if possible, with no task before its own. */
  public static Optional<int[]> near(Timing timing, Budget budget, int[] preferred) {
    SerialScheduler scheduler = new SerialScheduler(timing, timing.plan.capacity, budget);
    return validStarts(scheduler.generateFrom(preferred))
        .or(() -> validStarts(scheduler.generate(preferred)));
  }

  /** A schedule in the order of the given starts, with each task as early as it fits, justified. */
  public static Optional<int[]> compact(Timing timing, Budget budget, int[] preferred) {
    SerialScheduler scheduler = new SerialScheduler(timing, timing.plan.capacity, budget);
    Schedule schedule = scheduler.generate(preferred);
    return schedule == null ? Optional.empty() : validStarts(scheduler.justify(schedule));
  }

  /** A schedule in the order of the given starts, with each task as early as a gate admits it. */
  public static Optional<int[]> through(Gate gate, Timing timing, Budget budget, int[] preferred) {
    return validStarts(
        new SerialScheduler(timing, timing.plan.capacity, gate, budget).generate(preferred));
  }

  private static Optional<int[]> validStarts(@Nullable Schedule schedule) {
    return Optional.ofNullable(schedule).filter(Schedule::isValid).map(valid -> valid.start);
  }
}
