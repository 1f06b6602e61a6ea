package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Lane;
import org.jspecify.annotations.Nullable;

/** The fast decoder, for a {@link PackedPlan} whose deadlines cannot bind. */
final class PackedDecoder implements Decoder {
  /** A schedule is dropped if it passes the longest useful one by more than one part in this. */
  private static final int WORTH_JUSTIFYING = 30;

  /** A schedule is not justified again if it passes it by more than one part in this. */
  private static final int WORTH_REPEATING = 200;

  private final SolveContext context;
  private final PackedPlan packed;
  private final Lane lane;
  private final PackedScheduler scheduler;

  PackedDecoder(SolveContext context, PackedPlan packed, Lane lane) {
    this.context = context;
    this.packed = packed;
    this.lane = lane;
    scheduler = new PackedScheduler(packed, lane.budget);
  }

  @Override
  public int directions() {
    return 2;
  }

  @Override
  public @Nullable Individual adopt(int[] starts, long longest) {
    return fromPriorities(starts, longest);
  }

  @Override
  public @Nullable Individual fromPriorities(int[] priority, long longest) {
    scheduler.sortBy(priority);
    return decode(Individual.FORWARD, 0, longest);
  }

  @Override
  public @Nullable Individual fromList(int direction, int[] list, Individual parent, long longest) {
    System.arraycopy(list, 0, scheduler.lists[direction], 0, list.length);
    return decode(direction, parent.makespan, longest);
  }

  /** Schedules a direction's list, and justifies it for as long as that gains and may be of use. */
  private @Nullable Individual decode(int first, int end, long longest) {
    PackedCalendars calendars = packed.calendars;
    int direction = calendars == null ? first : Individual.FORWARD;
    int span = calendars == null ? scheduler.pass(direction) : passUnder(calendars, first, end);
    if (span > longest + 1 + longest / WORTH_JUSTIFYING) {
      return null;
    }
    // On a large plan the next generation justifies again, which keeps a turn short.
    boolean small = packed.size <= PackedScheduler.LOOK_BACK;
    int before;
    do {
      before = span;
      if (calendars == null) {
        direction = 1 - direction;
        span = scheduler.pass(direction);
      } else {
        span = passUnder(calendars, Individual.BACKWARD, span);
      }
    } while (small && span < before && span <= longest + 1 + longest / WORTH_REPEATING);
    boolean valid = calendars == null || span <= calendars.length;
    if (valid && packed.time(span) < lane.incumbent.cost()) {
      lane.budget.spend(2L * packed.size);
      lane.incumbent.offer(context.values(scheduler.starts(direction, span)));
    }
    return span <= longest ? scheduler.individual(span) : null;
  }

  /** A backward schedule cannot slide along a calendar, so a forward pass always follows it. */
  private int passUnder(PackedCalendars calendars, int direction, int end) {
    if (direction == Individual.BACKWARD) {
      scheduler.pass(direction, calendars, end);
    }
    return scheduler.pass(Individual.FORWARD, calendars, 0);
  }
}
