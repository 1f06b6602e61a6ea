package dev.vicinity.solver.internal.improve.genetic;

import java.util.Arrays;

/** A profile with one long for each unit of time. */
final class SlotProfile extends PackedProfile {
  private final long[] free;
  private final long[] needs;
  private final long guards;
  private final long idle;

  SlotProfile(PackedPlan packed) {
    needs = packed.demands.need;
    guards = packed.demands.guards[0];
    idle = packed.demands.idle[0];
    free = new long[packed.horizon];
    Arrays.fill(free, idle);
  }

  @Override
  void open(PackedCalendars calendars, boolean mirrored, int anchor) {
    int end = mirrored ? anchor : calendars.length;
    for (int row = 1; calendars.time[row] < end; row++) {
      int from = calendars.time[row];
      int to = Math.min(end, calendars.time[row + 1]);
      Arrays.fill(
          free, mirrored ? end - to : from, mirrored ? end - from : to, calendars.free[row]);
    }
    Arrays.fill(free, end, calendars.length, idle);
    effort += calendars.length / 2 + 4L * calendars.rows();
  }

  @Override
  int book(int task, int from, int duration) {
    long need = needs[task];
    // The count of slots in a row that have room is kept without a branch, which would mispredict.
    int end = from;
    for (int run = 0; run < duration; end++) {
      long lack = ~(free[end] - need) & guards;
      run = (run + 1) & (int) ((~lack & (lack - 1)) >> 63);
    }
    int start = end - duration;
    for (int slot = start; slot < end; slot++) {
      free[slot] -= need;
    }
    effort += 3L * (end - from) / 2;
    return start;
  }

  @Override
  void clear(int end) {
    Arrays.fill(free, 0, end, idle);
    effort += end / 2;
  }
}
