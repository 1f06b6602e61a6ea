package dev.vicinity.solver.internal.schedule;

/** Starts that respect releases and capacities, and how far they are from a good solution. */
public final class Schedule {
  public final int[] start;

  /** By how much deadlines and precedences are missed in all. A solution has 0. */
  public final long lateness;

  public final int makespan;

  /** Judges starts, and keeps the array. */
  public Schedule(Plan plan, int[] start) {

    this.start = start;
    Network network = plan.forward;
    long late = 0;
    int last = Integer.MIN_VALUE;
    for (int task = 0; task < plan.size; task++) {
      int end = start[task] + plan.duration[task];
      last = Math.max(last, end);
      late += Math.max(0, (long) end - plan.deadline(task));
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        late += Math.max(0, start[task] + network.lag[arc] - start[network.head[arc]]);
      }
    }
    lateness = late;
    makespan = last;
  }

  /** Whether it meets every deadline and precedence. */
  public boolean isValid() {
    return lateness == 0;
  }

  /** Whether it is less late than another, or as late and shorter. */
  public boolean beats(Schedule other) {
    return lateness != other.lateness ? lateness < other.lateness : makespan < other.makespan;
  }
}
