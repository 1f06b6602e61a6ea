package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns wished starts, which need not be valid, into the starts of a valid schedule. */
public final class ListScheduling {
  private ListScheduling() {}

  /** A schedule in the order of the wishes and, if it can be, with no task before its wish. */
  public static Optional<int[]> near(Timing timing, Budget budget, int[] wishes) {
    SerialScheduler scheduler = new SerialScheduler(timing, timing.plan.capacity, budget);
    return validStarts(scheduler.generateFrom(wishes))
        .or(() -> validStarts(scheduler.generate(wishes)));
  }

  /** A schedule in the order of the wishes, with each task as early as it fits, justified once. */
  public static Optional<int[]> compact(Timing timing, Budget budget, int[] wishes) {
    SerialScheduler scheduler = new SerialScheduler(timing, timing.plan.capacity, budget);
    Schedule schedule = scheduler.generate(wishes);
    return schedule == null ? Optional.empty() : validStarts(scheduler.justify(schedule));
  }

  private static Optional<int[]> validStarts(@Nullable Schedule schedule) {
    return Optional.ofNullable(schedule).filter(Schedule::isValid).map(valid -> valid.start);
  }
}
