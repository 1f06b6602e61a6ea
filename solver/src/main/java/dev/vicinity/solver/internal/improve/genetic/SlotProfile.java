package dev.vicinity.solver.internal.improve.genetic;

import java.util.Arrays;

/** A calendar with one long for each unit of time. */
final class SlotProfile extends PackedProfile {
  private final long[] free;
  private final long[] needs;
  private final long guards;
  private final long idle;

  SlotProfile(Project project) {
    needs = project.demands.need;
    guards = project.demands.guards[0];
    idle = project.demands.idle[0];
    free = new long[project.horizon];
    Arrays.fill(free, idle);
  }

  @Override
  void open(Roster roster, boolean mirrored, int anchor) {
    int end = mirrored ? anchor : roster.length;
    for (int row = 1; roster.time[row] < end; row++) {
      int from = roster.time[row];
      int to = Math.min(end, roster.time[row + 1]);
      Arrays.fill(free, mirrored ? end - to : from, mirrored ? end - from : to, roster.free[row]);
    }
    Arrays.fill(free, end, roster.length, idle);
    effort += roster.length / 2 + 4L * roster.rows();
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
