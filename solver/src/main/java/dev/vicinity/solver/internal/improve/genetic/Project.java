package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A plan without its deadlines, laid out for fast passes in either direction of time. Times count
 * grid steps from the origin. What is a release on one side is a wait after the end on the other,
 * so a schedule of either side is a solution. Under a {@link Roster}, only a forward one is.
 */
final class Project {
  static final int FORWARD = 0;
  static final int BACKWARD = 1;

  /** The most steps that a pass may span. */
  static final int LONGEST = Integer.MAX_VALUE - 1;

  private static final int MOST_TASKS = 1 << 17;
  private static final int MOST_WORDS = 8;

  final int size;
  final int[] duration;
  final Demands demands;

  /** By side, as are the releases. */
  final Arcs[] arcs;

  final int[][] release;

  /** No pass ends later. */
  final int horizon;

  /** The calendars, if there are any. */
  final @Nullable Roster roster;

  private final int origin;
  private final int step;

  /** Lays out a plan, of which a solution with some makespan is known. */
  Project(Plan plan, int step, long makespan) {
    this.step = step;
    size = plan.size;
    origin = plan.problem.origin();
    duration = Arrays.stream(plan.duration).map(length -> length / step).toArray();
    demands = new Demands(plan);
    arcs =
        new Arcs[] {
          new Arcs(plan.forward, plan.duration, step), new Arcs(plan.backward, plan.duration, step)
        };
    release = new int[2][size];
    Arrays.setAll(release[FORWARD], task -> (int) steps(plan.release(task)));
    long unhindered = horizon(plan, step);
    if (plan.problem.hasShifts()) {
      // Twice the makespan leaves room to judge the schedules that are worse.
      int length = (int) Math.max(1, Math.min(2 * steps(makespan), LONGEST - unhindered));
      roster = new Roster(plan, demands, step, length);
      horizon = (int) (unhindered + length);
    } else {
      roster = null;
      horizon = (int) unhindered;
    }
  }

  /** Whether a plan has no cycle, and sizes that this layout can hold. */
  static boolean suits(Plan plan, int step) {
    return plan.size > 1
        && plan.size <= MOST_TASKS
        && Demands.words(plan.capacity) <= MOST_WORDS
        && Arrays.stream(plan.forward.ascendingInDegrees()).sum() == plan.forward.head.length
        && horizon(plan, step) + (plan.problem.hasShifts() ? 1 : 0) <= LONGEST;
  }

  /** The time that lies so many steps from the origin. */
  long time(int steps) {
    return origin + (long) steps * step;
  }

  /** How many steps from the origin a time lies. */
  long steps(long time) {
    return (time - origin) / step;
  }

  private static long horizon(Plan plan, int step) {
    long lastRelease = plan.problem.origin();
    long length = 0;
    for (int task = 0; task < plan.size; task++) {
      lastRelease = Math.max(lastRelease, plan.release(task));
      long lag = Math.max(longestLag(plan.forward, task), longestLag(plan.backward, task));
      length += Math.max(plan.duration[task], lag);
    }
    return (lastRelease - plan.problem.origin() + length) / step;
  }

  private static long longestLag(Network network, int task) {
    long longest = 0;
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      longest = Math.max(longest, network.lag[arc]);
    }
    return longest;
  }
}
