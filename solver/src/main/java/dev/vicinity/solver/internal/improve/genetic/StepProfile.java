package dev.vicinity.solver.internal.improve.genetic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A profile with an entry for each time at which something changes, whatever the durations. */
final class StepProfile extends PackedProfile {
  private final PackedDemands demands;
  private final int words;

  /** When each step begins, and then a time past all. */
  private final int[] time;

  private final long[] free;
  private int steps;

  // The calendars' rows are appended as a pass reaches them, so a split has few steps to move.
  private @Nullable PackedCalendars calendars;
  private boolean mirrored;
  private int anchor;
  private int nextRow;

  StepProfile(PackedPlan packed) {
    demands = packed.demands;
    words = demands.words;
    time = new int[2 * packed.size + 2 + (packed.calendars == null ? 0 : packed.calendars.rows())];
    free = new long[time.length * words];
    clear(0);
  }

  @Override
  void open(PackedCalendars rows, boolean backward, int end) {
    calendars = rows;
    mirrored = backward;
    anchor = end;
    nextRow = rows.rowAt(backward ? end - 1 : 0);
    steps = 0;
    append();
  }

  private void append() {
    PackedCalendars rows = Objects.requireNonNull(calendars);
    System.arraycopy(rows.free, nextRow * words, free, steps++ * words, words);
    if (mirrored) {
      time[steps] = nextRow == 0 ? Integer.MAX_VALUE : anchor - rows.time[nextRow];
      nextRow--;
    } else {
      time[steps] = rows.time[++nextRow];
    }
    effort += 10;
  }

  @Override
  int book(int task, int from, int duration) {
    while (time[steps] <= from) {
      append();
    }
    int first = stepAt(from);
    int start = from;
    int past = first;
    int began = first;
    for (; time[past] < start + duration; past++) {
      if (past == steps) {
        append();
      }
      if (!fits(task, past)) {
        first = past + 1;
        start = time[first];
      }
    }
    effort += 30 + 3L * (past - began) * words;
    if (time[past] > start + duration) {
      split(past, start + duration);
    }
    if (time[first] < start) {
      split(++first, start);
      past++;
    }
    for (int word = 0; word < words; word++) {
      long need = demands.need[task * words + word];
      for (int step = first; step < past; step++) {
        free[step * words + word] -= need;
      }
    }
    return start;
  }

  @Override
  void clear(int end) {
    steps = 1;
    time[1] = Integer.MAX_VALUE;
    System.arraycopy(demands.idle, 0, free, 0, words);
  }

  private boolean fits(int task, int step) {
    long lack = ~(free[step * words] - demands.need[task * words]) & demands.guards[0];
    for (int word = 1; word < words; word++) {
      long left = free[step * words + word] - demands.need[task * words + word];
      lack |= ~left & demands.guards[word];
    }
    return lack == 0;
  }

  private int stepAt(int moment) {
    int step = 0;
    for (int count = steps; count > 1; count -= count / 2) {
      step += time[step + count / 2] <= moment ? count / 2 : 0;
    }
    return step;
  }

  /** Begins a new step, as a copy of the one before it. */
  private void split(int step, int moment) {
    int moved = ++steps - step;
    System.arraycopy(time, step, time, step + 1, moved);
    System.arraycopy(free, (step - 1) * words, free, step * words, moved * words);
    time[step] = moment;
    effort += 15 + (long) moved * words / 4;
  }
}
