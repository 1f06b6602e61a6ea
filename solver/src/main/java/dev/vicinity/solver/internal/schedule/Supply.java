package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Problem;
import java.util.function.IntUnaryOperator;

/** The energy that a calendar has offered by each time, from the least value to the greatest. */
final class Supply {
  private final Calendar calendar;
  private final IntUnaryOperator rate;

  /** What was offered before each step, and then in all. It just fits a long. */
  private final long[] before;

  /** Takes the rate of supply as a function of the capacity. */
  Supply(Calendar calendar, IntUnaryOperator rate) {
    this.calendar = calendar;
    this.rate = rate;
    before = new long[calendar.steps() + 1];
    for (int step = 0; step < calendar.steps(); step++) {
      before[step + 1] = within(step, Math.min(calendar.to(step), Problem.LIMIT));
    }
  }

  long total() {
    return before[calendar.steps()];
  }

  /** The energy offered before a time. */
  long until(int time) {
    return within(calendar.stepAt(time), time);
  }

  /** The first time by which a positive energy, of at most the total, has been offered. */
  long timeOf(long energy) {
    int low = 0;
    for (int high = calendar.steps() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (before[middle + 1] < energy) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return from(low) + 1 + (energy - before[low] - 1) / rate.applyAsInt(calendar.level(low));
  }

  private long within(int step, int time) {
    return before[step] + (time - from(step)) * rate.applyAsInt(calendar.level(step));
  }

  private long from(int step) {
    return Math.max(calendar.from(step), -Problem.LIMIT);
  }
}
